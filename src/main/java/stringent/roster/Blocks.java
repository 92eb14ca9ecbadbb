package stringent.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.roster.Table.Row;

/**
 * A list that is laid out for paper, in blocks side by side under the same headings.
 *
 * @param columns those of the first block that the others repeat
 * @param shifts how far each block is from the first, beginning with 0
 */
record Blocks(List<Integer> columns, List<Integer> shifts) {
    static final String KEY = "blocks";
    private static final String ALL = "all";
    private static final String FIRST = "first";

    /** One repeated heading is not enough: two columns called "Email" are one person's two addresses. */
    static Optional<Blocks> find(Table table) {
        List<String> keys = table.header().stream().map(Cells::key).toList();
        for (int anchor = 0; anchor < keys.size(); anchor++) {
            String key = keys.get(anchor);
            if (keys.lastIndexOf(key) > anchor
                    && ColumnKind.named(table.heading(anchor)).isPresent()) {
                int first = anchor;
                List<Integer> shifts = IntStream.range(first, keys.size())
                        .filter(column -> keys.get(column).equals(key))
                        .mapToObj(column -> column - first)
                        .toList();
                List<Integer> columns = IntStream.range(Math.max(0, first - shifts.get(1) + 1), first + shifts.get(1))
                        .filter(column -> repeats(keys, column, shifts))
                        .boxed()
                        .toList();
                return columns.size() > 1 ? Optional.of(new Blocks(columns, shifts)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The last block may lack a column, such as one for remarks. */
    private static boolean repeats(List<String> keys, int column, List<Integer> shifts) {
        String key = keys.get(column);
        int second = column + shifts.get(1);
        return !key.isEmpty()
                && second < keys.size()
                && (column < shifts.get(1) || !keys.get(column - shifts.get(1)).equals(key))
                && shifts.stream()
                        .allMatch(shift -> column + shift >= keys.size()
                                || keys.get(column + shift).equals(key));
    }

    Question question(@Nullable String answer) {
        return new Question(
                KEY,
                "The headings stand %d times side by side. Which blocks hold students?".formatted(shifts.size()),
                List.of(new Question.Option(ALL, "All of them"), new Question.Option(FIRST, "Only the first")),
                FIRST.equals(answer) ? FIRST : ALL,
                false);
    }

    static boolean areAllRead(Question question) {
        return question.key().equals(KEY) && question.chosen().equals(ALL);
    }

    /** Moves each block under the first. Columns keep their numbers, and rows theirs. */
    Table stack(Table table) {
        List<Integer> naming = columns.stream()
                .filter(column -> ColumnKind.named(table.heading(column)).isPresent())
                .toList();
        // A section that stands once is everyone's, but a name or an address only its own block's.
        List<Integer> lone = IntStream.range(0, table.header().size())
                .filter(column -> !columns.contains(column)
                        && ColumnKind.named(table.heading(column)).isPresent())
                .boxed()
                .toList();
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        for (int shift : shifts) {
            List<Integer> foreign =
                    lone.stream().filter(column -> shiftOf(column) != shift).toList();
            for (Row row : table.rows()) {
                // A row that names nobody at all is kept once, to be reported.
                if (names(row, naming, shift)
                        || (shift == 0 && shifts.stream().noneMatch(other -> names(row, naming, other)))) {
                    cells += row.cells().size();
                    RosterLimits.checkCells(cells);
                    List<String> own = block(row.cells(), shift);
                    foreign.stream().filter(column -> column < own.size()).forEach(column -> own.set(column, ""));
                    rows.add(new Row(row.number(), own));
                    RosterLimits.checkRows(rows.size());
                }
            }
        }
        return table.with(table.titles(), block(table.header(), 0), rows);
    }

    private int shiftOf(int column) {
        int at = Collections.binarySearch(shifts, Math.max(0, column - columns.get(0)));
        return shifts.get(at < 0 ? -at - 2 : at);
    }

    private static boolean names(Row row, List<Integer> naming, int shift) {
        return naming.stream().anyMatch(column -> !row.text(column + shift).isEmpty());
    }

    private List<String> block(List<String> cells, int shift) {
        List<String> moved = new ArrayList<>(cells);
        for (int column : columns) {
            shifts.stream()
                    .filter(other -> column + other < cells.size())
                    .forEach(other -> moved.set(column + other, ""));
            if (column + shift < cells.size()) {
                moved.set(column, cells.get(column + shift));
            }
        }
        return moved;
    }
}
