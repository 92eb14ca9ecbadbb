package stringent.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import stringent.course.grade.Points;
import stringent.gradebook.Filling.Entry;
import stringent.roster.MoodleWorksheet;
import stringent.roster.Roster;
import stringent.roster.RosterFormat;

/** Says beforehand where an LMS will not take a grade as it is written, which it often does without a word. */
final class FillingWarnings {
    private static final BigDecimal MOODLE_MOST = BigDecimal.valueOf(100);
    private static final int ROWS_NAMED = 10;
    private static final Set<String> NO_GRADE = Set.of("", "-", "N/A");

    private final List<Entry> entries;
    private final List<String> warnings = new ArrayList<>();

    private FillingWarnings(List<Entry> entries) {
        this.entries = entries;
    }

    /** {@code outOf} is what the grades are written out of. */
    static List<String> of(
            Roster export, Numerals numerals, GradeColumn column, BigDecimal outOf, List<Entry> entries) {
        FillingWarnings found = new FillingWarnings(entries);
        BigDecimal most = column.outOf() == null ? outOf : column.outOf();
        if (most.compareTo(outOf) != 0) {
            found.warnings.add("The grades are out of %s and the column is out of %s, and they are not scaled."
                    .formatted(Points.text(outOf), Points.text(most)));
        }
        found.checkLimits(export, most);
        found.warn(
                "The file already has another grade, which is replaced. Rows: %s.",
                entry -> !NO_GRADE.contains(entry.before())
                        && numerals.read(entry.before())
                                .filter(before -> before.compareTo(entry.grade()) == 0)
                                .isEmpty());
        return List.copyOf(found.warnings);
    }

    private void checkLimits(Roster export, BigDecimal most) {
        Predicate<Entry> outside =
                entry -> entry.grade().signum() < 0 || entry.grade().compareTo(most) > 0;
        if (export.format() == RosterFormat.MOODLE_WORKSHEET) {
            Set<Integer> locked = MoodleWorksheet.lockedRows(export.table());
            warn("Moodle skips a grade that is below 0 or above the maximum. Rows: %s.", outside);
            warn(
                    "Moodle skips a grade that is locked or overridden there. Rows: %s.",
                    entry -> locked.contains(entry.row()));
            return;
        }
        warn("A grade is below 0 or above the maximum, and the LMS may cut it off. Rows: %s.", outside);
        if (export.format() == RosterFormat.MOODLE) {
            warn(
                    "A grade above 100 aborts Moodle's whole import, unless its admin allows unlimited grades."
                            + " The assignment's grading worksheet has no such limit. Rows: %s.",
                    entry -> entry.grade().compareTo(MOODLE_MOST) > 0);
        }
        if (export.format() == RosterFormat.CANVAS) {
            warn(
                    "Canvas ignores a grade where it wrote N/A, as for work that is not assigned to the student. Rows: %s.",
                    entry -> entry.before().equals("N/A"));
        }
    }

    private void warn(String message, Predicate<Entry> applies) {
        List<String> rows = entries.stream()
                .filter(applies)
                .map(entry -> String.valueOf(entry.row()))
                .toList();
        if (!rows.isEmpty()) {
            String first = String.join(", ", rows.subList(0, Math.min(rows.size(), ROWS_NAMED)));
            warnings.add(message.formatted(
                    rows.size() > ROWS_NAMED ? "%s and %d more".formatted(first, rows.size() - ROWS_NAMED) : first));
        }
    }
}
