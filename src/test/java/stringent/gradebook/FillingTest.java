package stringent.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.gradebook.LmsExportTest.export;
import static stringent.gradebook.LmsExportTest.fill;
import static stringent.gradebook.LmsExportTest.fillNew;
import static stringent.gradebook.LmsExportTest.filled;
import static stringent.gradebook.LmsExportTest.lines;
import static stringent.roster.Workbooks.row;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.course.Member;
import stringent.roster.Exports;
import stringent.roster.RosterFormat;
import stringent.roster.RosterReader;
import stringent.roster.Workbooks;

/** What a grade is scaled to and how it is written. José has 12.5 of 50 points. */
class FillingTest {
    private static List<String> warnings(String file, int index, int outOf, boolean scale) {
        return export(file)
                .filling(new GradeColumn(index, "Borders", BigDecimal.valueOf(outOf)), scale)
                .warnings();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "; | 1.202,00 | \"300,5\"",
                "; | 1\u00A0202,00 | \"300,5\"",
                "; | 1’202.00 | 300.5",
                "; | 1202 | \"300,5\"",
                ", | 1,202.00 | 300.5",
                ", | 10,00 | \"2,5\"",
                ", | 0.125 | 0.03",
                ", | 8,000.00 | 2000"
            })
    void scalesToCanvassPointsHoweverTheyAreWritten(String separator, String possible, String written) {
        String file = "Student,ID,SIS Login ID,Section,Borders (1)\nPoints Possible,,,,\"%s\"\nJosé,12,jose,1,"
                .replace(",", separator)
                .formatted(possible);

        assertThat(filled(file).get(2)).endsWith("1" + separator + written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Student,ID,SIS Login ID,Section,Borders (1)/Points Possible,,,,1.200/José,12,jose,1, ~ 4",
                "Student,ID,SIS Login ID,Section,Borders (1)/Points Possible,,,,0.00/José,12,jose,1, ~ 4",
                "Student,ID,SIS Login ID,Section,Lab [week 3] (1)/José,12,jose,1, ~ 4",
                "Email address,Quiz: Lab [part 2] (Real),Last downloaded from this course/jose@example.edu,-,1 ~ 1",
                "Username,Total [Total Pts: up to 90 Score] |1/jose, ~ 1",
                "Username,Lab [Total Pts: 10 Percentage] |1/jose, ~ 1",
                "Username,Lab [2]/jose, ~ 1"
            })
    void neverScalesToAGuess(String file, int column) {
        LmsExport export = export(file.replace('/', '\n'));

        assertThatThrownBy(() -> fill(export, column, true)).hasMessageContaining("does not say what");
        assertThat(lines(fill(export, column, false))).last().asString().contains("12.5");
    }

    /** Ada's student id is 0042. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ID,Email,Lab/42,jose@example.edu,/57,ada@example.edu, | jose ada",
                "ID,Username,Lab/42,jose,/57,ada, | jose",
                "ID,Username,Lab/42,zed,/57,jose, | jose",
                "ID,Email,Lab/42,zed@example.edu,/57,jose@example.edu, | jose",
                "ID,Name,Lab/42,Zed Stranger,/20260001,Cy, | cy",
                "ID,Name,Lab/42,Lovelace Ada, | ada"
            })
    void anotherSystemsNumberGivesNobodyAClassmatesGrade(String file, String matched) {
        assertThat(new TreeMap<>(export(file.replace('/', '\n')).matching().byRow()).values())
                .extracting(Member::username)
                .containsExactly(matched.split(" ", -1));
    }

    @Test
    void columnsThatWereMovedAreFoundByTheirHeadings() {
        assertThat(filled("Identifier,Grade,Email address,Status,Maximum grade,Grade can be changed\n"
                        + "Participant 7,,jose@example.edu,Submitted,10.00,Yes"))
                .endsWith("Participant 7,2.5,jose@example.edu,Submitted,10.00,Yes");
        assertThat(filled("SIS Login ID,Student,Borders (1)\n,Points Possible,10.00\njose,José,"))
                .endsWith("jose,José,2.5");
    }

    @Test
    void aWorksheetIsScaledToItsMaximumAndTakesNoOtherColumn() {
        LmsExport export = export(Exports.MOODLE_WORKSHEET);

        assertThat(export.columns()).containsExactly(new GradeColumn(4, "Grade", new BigDecimal("20.00")));
        assertThat(filled(Exports.MOODLE_WORKSHEET))
                .endsWith("Participant 8,José Müller,jose@example.edu,Submitted,5,20.00,No,-,- see me");
        assertThat(export.newColumn()).isEmpty();
    }

    @Test
    void aWorksheetIsKnownByItsLayoutAndGoesBackWithCommasAndPoints() {
        String file = """
                Tunniste;Nimi;Email;Arviointi;Maksimi;Voi muuttaa;Muokattu (arviointi)
                Osallistuja 7;Ada;ada@example.edu;10,00;10,00;Kyllä;-
                Osallistuja 8;José;jose@example.edu;10,00;10,00;Kyllä;-
                """;

        assertThat(filled(file)).endsWith("Osallistuja 8,José,jose@example.edu,2.5,\"10,00\",Kyllä,-");
    }

    @Test
    void aWorksheetWithAScaleOfWordsHasNoColumnForPoints() {
        String file = Exports.MOODLE_WORKSHEET.replace("Maximum grade", "Scale").replace("20.00", "\"Fail\nPass\"");

        assertThat(export(file).columns()).isEmpty();
    }

    @Test
    void moodleOffersOnlyColumnsOfPointsInAnyLanguage() {
        String unknown = """
                Email,Osasto,Paikka (kampus),Tehtävä: Running total (Arvo),Tehtävä: Lab (Osuus),Ladattu (aika),Viimeksi
                jose@example.edu,,,-,50.00 %,eilen,1790000000
                """;

        assertThat(export(Exports.MOODLE_GERMAN).format()).isEqualTo(RosterFormat.MOODLE);
        assertThat(export(Exports.MOODLE_GERMAN).columns()).containsExactly(new GradeColumn(6, "Borders", null));
        assertThat(export(unknown).columns()).containsExactly(new GradeColumn(3, "Running total", null));
    }

    @Test
    void readsTheMaximaOfGradescopeAndOfTranslatedHeadings() {
        assertThat(export("Email,Borders,Borders - Max Points\njose@example.edu,,10.0")
                        .columns())
                .containsExactly(new GradeColumn(1, "Borders", new BigDecimal("10.0")));
        assertThat(filled("Username\tBorders [Puntos totales: 2,4 Puntuación] |7\njose\t")
                        .toString()
                        .replace("\0", ""))
                .contains("\"0,6\"");
        assertThat(filled(Exports.BRIGHTSPACE.replace("MaxPoints:50", "MaxPoints:10 Weight:16.5")))
                .endsWith("#0043,#jose,2.5,#");
    }

    @Test
    void offersNoTotalOfCanvasAndPicksNeitherOfTwoLikeColumns() {
        LmsExport export = export(Exports.CANVAS.replace("Essay", "Borders").replace("Score", "Score (2026)"));

        assertThat(export.columns()).extracting(GradeColumn::index).containsExactly(5, 6);
        assertThat(export.likeliestColumn()).isEmpty();
    }

    @Test
    void warnsOfWhatTheLmsWillNotTake() {
        assertThat(warnings(Exports.MOODLE_GERMAN, 6, 100, true)).isEmpty();
        assertThat(warnings(Exports.MOODLE_GERMAN, 6, 200, true))
                .singleElement()
                .asString()
                .contains("above 100 aborts", "Rows: 2.");
        assertThat(warnings(Exports.MOODLE_WORKSHEET, 4, 20, false))
                .containsExactly(
                        "The grades are out of 50 and the column is out of 20, and they are not scaled.",
                        "Moodle skips a grade that is below 0 or above the maximum. Rows: 2.",
                        "Moodle skips a grade that is locked or overridden there. Rows: 3.");
        assertThat(warnings(Exports.CANVAS, 5, 50, true))
                .singleElement()
                .asString()
                .contains("N/A", "Rows: 5.");
        assertThat(warnings(Exports.CANVAS, 6, 10, true))
                .singleElement()
                .asString()
                .contains("replaced. Rows: 5.");
        assertThat(warnings(Exports.CANVAS, 6, 30, true)).isEmpty();
    }

    @Test
    void cellsGoBackAsTheyCame() {
        String header = "Student,ID,SIS Login ID,Section,Notes,+1 Bonus (2),Borders (1)";
        String jose = "\"=\"\"=José\"\"\",12,jose,@1,- needs help ,\"1,100.00\",";

        assertThat(lines(fill(export(header + "\n" + jose), 6, false))).containsExactly(header, jose + "12.5");
        assertThat(lines(fillNew(export("Autumn\nemail,note\njose@example.edu,+2 days,by mail"))))
                .containsExactly("\uFEFFAutumn", "email,note,,Borders", "jose@example.edu,+2 days,by mail,12.5");
    }

    @Test
    void aHeadingThatWeWriteStaysText() {
        LmsExport export = export("username,note\njose,");

        assertThat(lines(export.write(export.filling(new GradeColumn(2, "=Borders", null), false))))
                .startsWith("\uFEFFusername,note,'=Borders");
    }

    @Test
    void aWorkbooksTextDoesNotBecomeAFormula() {
        byte[] book =
                Workbooks.of(row(1, "username", "a", "b", "c") + row(2, "jose", "=A1", "+SUM(A1)", "- needs help"));
        LmsExport export =
                new LmsExport(RosterReader.read(book, Map.of()), SampleWork.withThirdStudent("Cy"), SampleWork.BORDERS);

        assertThat(lines(fillNew(export))).endsWith("jose,'=A1,'+SUM(A1),- needs help,12.5");
    }

    @Test
    void refusesARowThatHoldsTwoStudents() {
        assertThatThrownBy(() -> export("login,Borders,login,Borders\nada,,jose,"))
                .hasMessageContaining("side by side");
    }
}
