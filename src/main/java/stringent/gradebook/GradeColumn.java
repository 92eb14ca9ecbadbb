package stringent.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stringent.roster.Question;
import stringent.roster.Roster;
import stringent.roster.RosterFormat;
import stringent.roster.Table;

/**
 * A column of an LMS export that can take grades.
 *
 * @param index from 0
 * @param title the heading without the LMS's markings
 * @param outOf its points possible, where the export says
 */
public record GradeColumn(int index, String title, @Nullable BigDecimal outOf) {
    private static final Pattern CANVAS = Pattern.compile("(.*) \\(\\d+\\)");
    private static final Pattern MOODLE = Pattern.compile("(?!.* total \\()(?:[^:]*: )?(.*) \\(Real\\)");
    private static final Pattern BLACKBOARD = Pattern.compile("(.*?) *(?:\\[[^\\[]*\\])? *\\| *\\d+");
    private static final Pattern BRIGHTSPACE = Pattern.compile("(.*) Points Grade(?: <.*>)?");
    private static final Pattern STATED_MAXIMUM =
            Pattern.compile("(?:\\[[^\\[\\d]*|MaxPoints:)(\\d[\\d.,]{0,20}+)[^\\[<]*$");
    private static final Pattern WITH_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

    static List<GradeColumn> of(Roster export) {
        Table.Row header = new Table.Row(0, export.table().header());
        List<String> identity =
                export.questions().stream().map(Question::chosen).toList();
        List<GradeColumn> columns = new ArrayList<>();
        for (int i = 0; i < header.cells().size(); i++) {
            String heading = header.text(i);
            Optional<String> title = title(export.format(), heading);
            if (title.isPresent() && !identity.contains(String.valueOf(i + 1))) {
                columns.add(new GradeColumn(i, title.get(), outOf(export, i, heading)));
            }
        }
        return columns;
    }

    private static Optional<String> title(RosterFormat format, String heading) {
        Matcher matcher = switch (format) {
            case CANVAS -> CANVAS.matcher(heading);
            case MOODLE -> MOODLE.matcher(heading);
            case BLACKBOARD -> BLACKBOARD.matcher(heading);
            case BRIGHTSPACE -> BRIGHTSPACE.matcher(heading);
            case TABLE, LIST -> Pattern.compile("(.+)").matcher(heading);
        };
        return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
    }

    private static @Nullable BigDecimal outOf(Roster export, int index, String heading) {
        Matcher stated = STATED_MAXIMUM.matcher(heading);
        String text =
                pointsPossibleRow(export).map(row -> row.text(index)).orElse(stated.find() ? stated.group(1) : "");
        if (WITH_THOUSANDS.matcher(text).matches()) {
            text = text.replace(",", "");
        }
        if (!text.matches("\\d{1,9}([.,]\\d{1,2}|\\.\\d{1,9})?")) {
            return null;
        }
        BigDecimal points = new BigDecimal(text.replace(',', '.'));
        return points.signum() > 0 ? points : null;
    }

    static Optional<Table.Row> pointsPossibleRow(Roster export) {
        return export.table().rows().stream()
                .limit(3)
                .filter(row -> row.text(0).equalsIgnoreCase("Points Possible"))
                .findFirst();
    }
}
