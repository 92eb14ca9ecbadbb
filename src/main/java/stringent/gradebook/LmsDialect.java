package stringent.gradebook;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stringent.course.grade.Points;
import stringent.files.UserError;
import stringent.roster.Roster;
import stringent.roster.RosterFormat;

/** The form in which each LMS takes a gradebook back. */
final class LmsDialect {
    private static final String BRIGHTSPACE_END = "End-of-Line Indicator";

    /** A sign makes a formula that can do something only before a call or a reference. */
    private static final Pattern RUNS = Pattern.compile("(?s)[\\s\\p{Z}]*+(?:[=＝]|[+\\-@＋－＠].*[(|!])");

    private final RosterFormat format;
    private final char separator;
    private final boolean decimalComma;
    private final boolean fromWorkbook;

    LmsDialect(Roster export, Numerals numerals) {
        format = export.format();
        char given = export.table().separator();
        separator = switch (format) {
            case BRIGHTSPACE, MOODLE_WORKSHEET -> ',';
            case CANVAS -> given == ';' ? ';' : ',';
            case BLACKBOARD -> given == '\t' ? '\t' : ',';
            case MOODLE, TABLE, LIST -> given;
        };
        // Moodle takes a point in every language, and a comma only in some, and never for a new grade item.
        decimalComma = !format.isMoodle()
                && (numerals == Numerals.COMMA || (numerals == Numerals.UNKNOWN && separator == ';'));
        fromWorkbook = export.table().fromWorkbook();
    }

    /** Blackboard would make a text column worth no points of a heading that lacks its own column number. */
    boolean takesNewColumn() {
        return format != RosterFormat.BLACKBOARD && format != RosterFormat.MOODLE_WORKSHEET;
    }

    String newHeading(String title) {
        return switch (format) {
            case BRIGHTSPACE -> title + " Points Grade";
            // Canvas drops a column with these words in its heading, and takes "(2)" for an assignment's id.
            case CANVAS ->
                title.replaceAll("(Current|Final|Override) (Score|Points|Grade)", "$1-$2")
                        .replaceFirst("\\((\\d+)\\)$", "[$1]");
            case MOODLE, MOODLE_WORKSHEET, BLACKBOARD, TABLE, LIST -> title;
        };
    }

    /** With no mark for thousands: Canvas would read "1,050" as 1.05. */
    String number(BigDecimal points) {
        return decimalComma ? Points.text(points).replace('.', ',') : Points.text(points);
    }

    /** The LMS would store any mark that we added. But a workbook's text must not start to run by becoming CSV. */
    String handedBack(String cell) {
        return fromWorkbook && RUNS.matcher(cell).lookingAt() ? Spreadsheet.text(cell) : cell;
    }

    String extension() {
        if (separator != '\t') {
            return ".csv";
        }
        return format == RosterFormat.BLACKBOARD ? ".xls" : ".tsv";
    }

    /** The header and the rows are all of one length. An LMS takes nothing above its header. */
    byte[] write(List<List<String>> titles, List<String> header, List<List<String>> rows, int gradeColumn) {
        List<List<String>> all = new ArrayList<>(format == RosterFormat.TABLE ? titles : List.of());
        all.add(header);
        all.addAll(rows);
        List<List<String>> kept = format == RosterFormat.BRIGHTSPACE ? forBrightspace(all, gradeColumn) : all;
        String text = Spreadsheet.join(kept, separator, format == RosterFormat.BLACKBOARD);
        return switch (format) {
            case BLACKBOARD -> (Spreadsheet.BYTE_ORDER_MARK + text).getBytes(separator == '\t' ? UTF_16LE : UTF_8);
            case TABLE, LIST -> (Spreadsheet.BYTE_ORDER_MARK + text).getBytes(UTF_8);
            // These compare the first heading letter for letter, so a mark before it can hide it.
            case CANVAS, MOODLE, MOODLE_WORKSHEET, BRIGHTSPACE -> text.getBytes(UTF_8);
        };
    }

    /** It takes the ids, grade columns without their markings, and an end marker, and no names. */
    private static List<List<String>> forBrightspace(List<List<String>> rows, int gradeColumn) {
        List<String> header = rows.get(0);
        List<Integer> ids = IntStream.range(0, header.size())
                .filter(i -> header.get(i).toLowerCase(Locale.ROOT).matches("org ?defined ?id|username"))
                .boxed()
                .toList();
        if (ids.isEmpty()) {
            throw new UserError(
                    "Brightspace needs its Org Defined ID or Username. Export again with either as the key.");
        }
        List<List<String>> reduced = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>(ids.stream().map(row::get).toList());
            boolean isHeader = reduced.isEmpty();
            cells.add(isHeader ? row.get(gradeColumn).replaceFirst(" <[^<]*>$", "") : row.get(gradeColumn));
            cells.add(isHeader ? BRIGHTSPACE_END : "#");
            reduced.add(cells);
        }
        return reduced;
    }
}
