package stringent.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.roster.MoodleWorksheet;
import stringent.roster.Roster;
import stringent.roster.RosterFormat;
import stringent.roster.Table;

/** Finds the columns of an export that can take grades, and what each is out of. A maximum is never guessed. */
final class GradeColumns {
    private static final Pattern CANVAS = Pattern.compile("(.*) \\(\\d+\\)");
    private static final Pattern BLACKBOARD = Pattern.compile("(.*?) *(?:\\[([^\\[]*)\\])? *\\| *\\d+");
    private static final Pattern BRIGHTSPACE = Pattern.compile("(.*) Points Grade(?: <(.*)>)?");
    private static final Pattern NUMBER = Pattern.compile("\\d(?:[.,' ]?\\d){0,20}+");

    /** A running total has no fixed maximum, and a column shown in another way may not take points. */
    private static final Pattern BLACKBOARD_UNSURE = Pattern.compile("up to |Percentage|Letter|Text|Complete");

    /** "Assignment: Borders (Real)": the kind of activity, its name, and how the grade is shown. */
    private static final Pattern MOODLE = Pattern.compile("([^:：]{1,40}[:：] ?)?(.+?)(?: ?[(（]([^(（]+)[)）])?");

    private static final Pattern MOODLE_NOT_POINTS = Pattern.compile(
            "(?iu)percent.*|prozent.*|pourcentage|porcenta.*|letter.?|lettre|letra|note|feedback|retroalimentación");
    private static final Pattern MOODLE_TOTAL = Pattern.compile("(?iu).* (?:total|gesamt)|totale? .*|summe für .*");

    private static final Pattern GRADESCOPE_DETAIL = Pattern.compile(".+ - (?:Max Points|Submission Time|Lateness.*)");

    /** A column, with its maximum as the file writes it. */
    private record Found(int index, String title, String maximum) {}

    private final Roster export;
    private final Table table;
    private final List<Found> found = new ArrayList<>();
    private final Numerals numerals;

    GradeColumns(Roster export) {
        this.export = export;
        this.table = export.table();
        if (export.format() == RosterFormat.MOODLE_WORKSHEET) {
            MoodleWorksheet.maximumColumn(table).ifPresent(maximum -> {
                int grade = MoodleWorksheet.gradeColumn(table, maximum);
                found.add(new Found(grade, table.heading(grade), sameInEveryRow(maximum)));
            });
        } else {
            IntStream.range(0, table.header().size())
                    .filter(index -> !export.describesPeople(index))
                    .forEach(index -> find(index, table.heading(index)).ifPresent(found::add));
        }
        this.numerals = Numerals.of(Stream.concat(
                found.stream().map(Found::maximum), found.stream().flatMap(column -> cells(column.index()))));
    }

    List<GradeColumn> all() {
        return found.stream()
                .map(column -> new GradeColumn(
                        column.index(),
                        column.title(),
                        numerals.read(column.maximum())
                                .filter(points -> points.signum() > 0)
                                .orElse(null)))
                .toList();
    }

    Numerals numerals() {
        return numerals;
    }

    Optional<Table.Row> pointsPossibleRow() {
        return table.rows().stream()
                .limit(3)
                .filter(row ->
                        row.cells().stream().anyMatch(cell -> cell.strip().equalsIgnoreCase("Points Possible")))
                .findFirst();
    }

    private Optional<Found> find(int index, String heading) {
        String possible = pointsPossibleRow().map(row -> row.text(index)).orElse("");
        return switch (export.format()) {
            // "(read only)", in the user's language, stands under a total such as "Final Score (2026)".
            case CANVAS ->
                match(CANVAS, heading)
                        .filter(any -> !possible.startsWith("("))
                        .map(parts -> new Found(index, parts.group(1), possible));
            case BLACKBOARD ->
                match(BLACKBOARD, heading).map(parts -> {
                    String details = String.valueOf(parts.group(2));
                    return new Found(
                            index,
                            parts.group(1),
                            BLACKBOARD_UNSURE.matcher(details).find() ? "" : after(":", details));
                });
            case BRIGHTSPACE ->
                match(BRIGHTSPACE, heading)
                        .map(parts ->
                                new Found(index, parts.group(1), after("MaxPoints:", String.valueOf(parts.group(2)))));
            case MOODLE ->
                match(MOODLE, heading)
                        .filter(parts -> takesMoodlePoints(index, parts))
                        .map(parts -> new Found(index, parts.group(2), ""));
            case MOODLE_WORKSHEET, TABLE, LIST ->
                Optional.of(new Found(index, heading, possible.isEmpty() ? gradescopeMaximum(index) : possible))
                        .filter(any -> !heading.isEmpty()
                                && !GRADESCOPE_DETAIL.matcher(heading).matches());
        };
    }

    private boolean takesMoodlePoints(int index, Matcher heading) {
        boolean activity = heading.group(1) != null;
        String shownAs = heading.group(3);
        return (shownAs == null ? activity : !MOODLE_NOT_POINTS.matcher(shownAs).matches())
                && (activity || !MOODLE_TOTAL.matcher(heading.group(2)).matches())
                // Moodle writes a dash for no grade, and leaves only feedback and details of people empty.
                && cells(index).allMatch(cell -> cell.matches("-?[\\d., ]*"))
                && ("Real".equals(shownAs) || activity || cells(index).anyMatch(cell -> !cell.isEmpty()));
    }

    private String gradescopeMaximum(int index) {
        return table.heading(index + 1).equals(table.heading(index) + " - Max Points") ? sameInEveryRow(index + 1) : "";
    }

    private String sameInEveryRow(int index) {
        List<String> values =
                cells(index).filter(cell -> !cell.isEmpty()).distinct().limit(2).toList();
        return values.size() == 1 ? values.get(0) : "";
    }

    private Stream<String> cells(int index) {
        return table.rows().stream().map(row -> row.text(index));
    }

    /** The number that follows a label. */
    private static String after(String label, String details) {
        int at = details.indexOf(label);
        Matcher number = NUMBER.matcher(details.substring(at < 0 ? details.length() : at + label.length())
                .strip());
        return number.lookingAt() ? number.group() : "";
    }

    private static Optional<Matcher> match(Pattern pattern, String heading) {
        return Optional.of(pattern.matcher(heading)).filter(Matcher::matches);
    }
}
