package stringent.roster;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stringent.roster.Table.Row;

/**
 * The row of column names, below any title or export details.
 *
 * @param index its place among the rows; -1 if there is none
 * @param fields how many of our fields it names
 */
record Header(int index, int fields) {
    static final String KEY = "header";
    static final Header NONE = new Header(-1, 0);

    /** By the words that we know. */
    static Header find(List<Row> rows) {
        Header best = NONE;
        for (int i = 0; i < Math.min(rows.size(), RosterLimits.MAX_PREAMBLE_ROWS); i++) {
            int fields = fieldsNamedIn(rows.get(i).filled());
            // One familiar word below the first person is somebody's login or role, and no heading.
            if (fields > best.fields && (fields > 1 || isLoneHeading(rows, i))) {
                best = new Header(i, fields);
            }
        }
        return best;
    }

    static int fieldsNamedIn(List<String> cells) {
        if (cells.stream().anyMatch(Cells::isEmail)) {
            return 0;
        }
        return (int) cells.stream()
                .map(ColumnKind::named)
                .flatMap(Optional::stream)
                .distinct()
                .count();
    }

    private static boolean isLoneHeading(List<Row> rows, int index) {
        boolean onlyTitlesAbove = rows.subList(0, index).stream()
                .flatMap(row -> row.filled().stream())
                .noneMatch(cell -> cell.contains("@") || Cells.looksLikeLogin(cell));
        boolean sure = rows.get(index).filled().stream().anyMatch(ColumnKind::isSureHeading);
        return onlyTitlesAbove && !isRoleOfPeople(rows, index) && (sure || !holdsIds(rows, index));
    }

    /** "HW1" above "90" is a heading, and "S1" above "S2" an id. */
    private static boolean holdsIds(List<Row> rows, int index) {
        Row own = rows.get(index);
        Row next = rows.get(Math.min(index + 1, rows.size() - 1));
        return IntStream.range(0, own.cells().size())
                .anyMatch(column -> Cells.looksLikeId(own.text(column))
                        && Cells.looksLikeId(next.text(column))
                        && Cells.isNumber(own.text(column)) == Cells.isNumber(next.text(column)));
    }

    /** "ada,student" above "bob,student". */
    private static boolean isRoleOfPeople(List<Row> rows, int index) {
        return index + 1 < rows.size()
                && rows.get(index).filled().stream()
                        .filter(cell -> ColumnKind.named(cell).isPresent())
                        .allMatch(rows.get(index + 1).filled()::contains);
    }

    /** A header of unknown words: the first full row, if it has words above addresses, ids or numbers. */
    static Optional<Header> guess(List<Row> rows) {
        for (int i = 0; i < Math.min(rows.size() - 1, RosterLimits.MAX_PREAMBLE_ROWS); i++) {
            Row row = rows.get(i);
            List<String> cells = row.filled();
            if (cells.stream().anyMatch(cell -> cell.contains("@") || Cells.looksLikePlainId(cell))) {
                break;
            }
            if (cells.size() > 1 && cells.size() >= rows.get(i + 1).filled().size()) {
                Table table = new Header(i, 0).split(new Table(List.of(), List.of(), rows, ',', false));
                boolean differs = IntStream.range(0, row.cells().size()).anyMatch(c -> standsOut(table, c));
                return differs ? Optional.of(new Header(i, 0)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static boolean standsOut(Table table, int column) {
        String heading = table.heading(column);
        List<String> below = table.sample(column);
        List<Predicate<String>> kinds = List.of(Cells::isEmail, Cells::isNumber, Cells::looksLikePlainId);
        return (Cells.headsPasswords(heading) && below.stream().noneMatch(Cells::headsPasswords))
                || (heading.codePoints().anyMatch(Character::isLetter)
                        && kinds.stream()
                                .anyMatch(
                                        kind -> 5 * below.stream().filter(kind).count() > 4L * below.size()));
    }

    /** Asks whether a guessed header is one. Any answer but the row's number says that it is not. */
    Question question(List<Row> rows, Optional<String> answer) {
        Row row = rows.get(index);
        String number = String.valueOf(row.number());
        return new Question(
                KEY,
                "Is row %d (%s) a header?".formatted(row.number(), Cells.clip(String.join(", ", row.filled()))),
                List.of(
                        new Question.Option(number, "Yes, it names the columns"),
                        new Question.Option(Question.NONE, "No")),
                answer.orElse(number).equals(number) ? number : Question.NONE,
                answer.isEmpty());
    }

    /** Divides a table that has only rows. */
    Table split(Table whole) {
        List<Row> rows = whole.rows();
        return index < 0
                ? whole
                : whole.with(rows.subList(0, index), rows.get(index).cells(), rows.subList(index + 1, rows.size()));
    }
}
