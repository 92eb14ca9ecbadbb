package stringent.roster;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a file came from, as told by its header and first rows. */
public enum RosterFormat {
    CANVAS("Canvas"),
    MOODLE("Moodle"),
    MOODLE_WORKSHEET("a Moodle grading worksheet"),
    BLACKBOARD("Blackboard"),
    BRIGHTSPACE("Brightspace"),
    TABLE("a table"),
    LIST("a list");

    private static final Pattern BLACKBOARD_GRADE = Pattern.compile("\\] *\\| *\\d+$");

    private static final List<String> MOODLE_STAMPS = Stream.of(
                    "Last downloaded from this course",
                    "Zuletzt aus diesem Kurs geladen",
                    "Dernier téléchargement depuis ce cours",
                    "Última descarga de este curso")
            .map(Cells::key)
            .toList();

    private final String label;

    RosterFormat(String label) {
        this.label = label;
    }

    /** Fits after "read as". */
    public String label() {
        return label;
    }

    static RosterFormat of(Table table) {
        List<String> header = table.header();
        List<String> keys = header.stream().map(Cells::key).toList();
        if (keys.contains("orgdefinedid") || keys.contains("endoflineindicator")) {
            return BRIGHTSPACE;
        }
        if (keys.contains("sisloginid")
                || keys.contains("sisuserid")
                || startsWith(keys, "student", "id", "section")
                || startsWith(keys, "lastname", "firstname", "id", "section")) {
            return CANVAS;
        }
        if (keys.stream().anyMatch(MOODLE_STAMPS::contains)
                || keys.containsAll(List.of("idnumber", "institution", "department"))
                || keys.containsAll(List.of("idnummer", "institution", "abteilung"))
                || endsWithStamp(table)) {
            return MOODLE;
        }
        if (MoodleWorksheet.suits(table)) {
            return MOODLE_WORKSHEET;
        }
        if (keys.containsAll(List.of("username", "lastaccess"))
                || header.stream()
                        .anyMatch(cell -> BLACKBOARD_GRADE.matcher(cell).find())) {
            return BLACKBOARD;
        }
        return TABLE;
    }

    /** In any language, Moodle's last grade column such as "… (Real)" is followed by the time of the export in seconds. */
    private static boolean endsWithStamp(Table table) {
        int last = table.header().size() - 1;
        if (last < 2
                || !table.heading(last - 1).matches(".+[)）]")
                || ColumnKind.named(table.heading(last)).isPresent()) {
            return false;
        }
        List<String> stamps = table.sample(last);
        return !stamps.isEmpty()
                && stamps.stream().allMatch(stamp -> stamp.matches("[12]\\d{9}"))
                && stamps.stream().distinct().count() <= (stamps.size() + 1) / 2;
    }

    /** Whether it is either of Moodle's files. */
    public boolean isMoodle() {
        return this == MOODLE || this == MOODLE_WORKSHEET;
    }

    private static boolean startsWith(List<String> keys, String... first) {
        return keys.size() >= first.length && keys.subList(0, first.length).equals(List.of(first));
    }
}
