package stringent.roster;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The layout of a Moodle assignment's grading worksheet, in any language. It begins with "Participant 101", and has the
 * grade, then its maximum or its scale, and soon after whether it can be changed.
 */
public final class MoodleWorksheet {
    private static final Pattern PARTICIPANT = Pattern.compile("(?:\\D{5,40}|\\P{ASCII}\\D{1,4})\\d{1,12}");
    private static final Pattern MAXIMUM = Pattern.compile("\\d[\\d., ]{0,12}[.,]\\d{2,5}");
    private static final Set<String> MAXIMUM_HEADINGS = keys(
            "Maximum grade",
            "Bestwertung",
            "Note maximale",
            "Calificación máxima",
            "Nota máxima",
            "Valutazione massima");
    private static final Set<String> GRADE_HEADINGS =
            keys("Grade", "Bewertung", "Note", "Calificación", "Nota", "Valutazione");
    private static final Set<String> CHANGEABLE_HEADINGS = keys(
            "Grade can be changed",
            "Bewertung kann geändert werden",
            "La note peut être modifiée",
            "La calificación puede ser cambiada",
            "La calificación puede cambiarse",
            "A nota pode ser alterada",
            "Nota pode ser alterada",
            "La valutazione può essere cambiata");
    private static final Set<String> NO = keys("No", "Nein", "Non", "Não");

    private MoodleWorksheet() {}

    static boolean suits(Table table) {
        List<String> first = table.sample(0);
        boolean participants = !first.isEmpty()
                && first.stream().allMatch(cell -> PARTICIPANT.matcher(cell).matches())
                && first.stream()
                                .map(cell -> cell.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
        OptionalInt maximum = maximumColumn(table);
        // Soon after the maximum comes "Last modified (grade)".
        boolean laidOut = maximum.isPresent()
                && IntStream.range(maximum.getAsInt() + 2, table.header().size())
                        .anyMatch(column -> table.heading(column).matches(".+[)）]"));
        return headed(table, CHANGEABLE_HEADINGS).isPresent()
                || (participants && laidOut && !ColumnKind.isSureHeading(table.heading(0)));
    }

    /** Absent where the assignment is graded on a scale of words. */
    public static OptionalInt maximumColumn(Table table) {
        OptionalInt named = headed(table, MAXIMUM_HEADINGS);
        if (named.isPresent()) {
            return named;
        }
        return IntStream.range(2, table.header().size())
                .filter(column -> {
                    List<String> values =
                            table.sample(column).stream().distinct().toList();
                    return values.size() == 1 && MAXIMUM.matcher(values.get(0)).matches();
                })
                .max();
    }

    /** By its heading, since someone may have moved it; in another language, just before its maximum. */
    public static int gradeColumn(Table table, int maximumColumn) {
        return IntStream.range(0, table.header().size())
                .filter(column -> GRADE_HEADINGS.contains(Cells.key(table.heading(column))))
                .boxed()
                .min(Comparator.comparingInt(column -> Math.abs(maximumColumn - 1 - column)))
                .orElse(maximumColumn - 1);
    }

    /** The numbers of the rows whose grade Moodle will not change. */
    public static Set<Integer> lockedRows(Table table) {
        return headed(table, CHANGEABLE_HEADINGS).stream()
                .boxed()
                .flatMap(column -> table.rows().stream().filter(row -> NO.contains(Cells.key(row.text(column)))))
                .map(Table.Row::number)
                .collect(Collectors.toSet());
    }

    private static OptionalInt headed(Table table, Set<String> headings) {
        return IntStream.range(2, table.header().size())
                .filter(column -> headings.contains(Cells.key(table.heading(column))))
                .findFirst();
    }

    private static Set<String> keys(String... texts) {
        return Stream.of(texts).map(Cells::key).collect(Collectors.toUnmodifiableSet());
    }
}
