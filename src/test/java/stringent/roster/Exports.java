package stringent.roster;

/** One invented class, as each LMS exports its gradebook. */
public final class Exports {
    public static final String CANVAS = """
            Student,ID,SIS User ID,SIS Login ID,Section,Borders (123),Essay (124),Current Score
            ,,,,,Manual Posting,,
                Points Possible,,,,,50.00,10.00,(read only)
            "Lovelace, Ada",11,0042,ada,Lab 1,,EX,90
            "Müller, José",12,0043,jose,Lab 2,N/A,7.50,75
            "Student, Test",99,,0123456789abcdef0123456789abcdef01234567,Lab 1,,,
            """;

    public static final String MOODLE = """
            "First name","Last name","ID number",Institution,Department,"Email address","Assignment: Borders (Real)","Course total (Real)","Last downloaded from this course"
            Ada,Lovelace,0042,,,ada@example.edu,-,-,1790000000
            José,Müller,0043,,,jose@example.edu,-,7.50,1790000000
            """;

    public static final String MOODLE_GERMAN = """
            Vorname,Nachname,ID-Nummer,Institution,Abteilung,E-Mail-Adresse,"Aufgabe: Borders (Punkte)","Aufgabe: Borders (Prozentsatz)","Aufgabe: Borders (Feedback)","Kurs gesamt (Punkte)","Zuletzt aus diesem Kurs geladen"
            Ada,Lovelace,0042,,,ada@example.edu,-,-,,-,1790000000
            José,Müller,0043,,,jose@example.edu,-,-,,-,1790000000
            """;

    public static final String MOODLE_WORKSHEET = """
            Identifier,"Full name","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (grade)","Feedback comments"
            "Participant 7","Ada Lovelace",ada@example.edu,Submitted,,20.00,Yes,-,
            "Participant 8","José Müller",jose@example.edu,Submitted,,20.00,No,-,- see me
            """;

    public static final String BLACKBOARD = """
            \uFEFF"Last Name","First Name","Username","Student ID","Last Access","Availability","Borders [Total Pts: 50 Score] |123","Essay [Total Pts: 10 Score] |124"
            "Lovelace","Ada","ada","0042","2026-09-01 10:00:00","Yes","",""
            "Müller","José","jose","0043","","Yes","","7.50"
            "Knuth_PreviewUser","Don","dk_previewuser","","","Yes","",""
            """;

    public static final String BRIGHTSPACE = """
            OrgDefinedId,Username,Last Name,First Name,Email,Borders Points Grade <Numeric MaxPoints:50>,Essay Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator
            #0042,#ada,Lovelace,Ada,ada@example.edu,,,#
            #0043,#jose,Müller,José,jose@example.edu,,7.5,#
            """;

    private Exports() {}
}
