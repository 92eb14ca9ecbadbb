package stringent.shape.kind.rows;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.shape.declaration.Range;
import stringent.shape.form.TextForm;

/**
 * One form that a row can have. Its numbers can be chosen from left to right, and no choice leaves a later one without
 * a value.
 *
 * @param command the fixed word that begins it, or empty
 * @param stated the inequalities among its own numbers
 * @param needs what the other fields must satisfy for there to be any such row
 */
public record RowForm(String command, List<Cell> cells, Inequalities stated, Inequalities needs, int fewestLetters) {
    /**
     * A number or a word of the row.
     *
     * @param index the slot of a number, or the place of a word among the field's words
     * @param limits for a number, all that bounds it by the numbers on its left and by other fields
     */
    public record Cell(String name, int index, @Nullable TextForm word, Inequalities limits) {
        Range range(long[] values) {
            return limits.range(index, values);
        }
    }

    List<Cell> numbers() {
        return cells.stream().filter(cell -> cell.word == null).toList();
    }

    List<Cell> words() {
        return cells.stream().filter(cell -> cell.word != null).toList();
    }

    long mostLetters() {
        return cells.stream()
                .mapToLong(cell -> cell.word == null ? 0 : cell.word.length().max())
                .sum();
    }

    /** Brings each number in turn as near to what it is as those on its left allow. */
    void clamp(long[] values) {
        for (Cell cell : cells) {
            if (cell.word == null) {
                values[cell.index] = cell.range(values).clamp(values[cell.index]);
            }
        }
    }

    /** As it was declared. */
    String written() {
        return Stream.concat(Stream.of(command), cells.stream().map(Cell::name))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Going by the characters of each part. */
    boolean resembles(String line) {
        List<String> parts = List.of(line.split(" ", -1));
        int first = command.isEmpty() ? 0 : 1;
        return parts.size() == first + cells.size()
                && (first == 0 || parts.get(0).equals(command))
                && IntStream.range(0, cells.size()).allMatch(i -> resembles(cells.get(i), parts.get(first + i)));
    }

    private static boolean resembles(Cell cell, String part) {
        if (cell.word != null) {
            return cell.word.resembles(part);
        }
        long[] values = new long[Inequality.SLOTS];
        values[0] = 1;
        List<Inequality> fixed = cell.limits.all().stream()
                .filter(limit ->
                        limit.numbers().size() == 1 && limit.quantities().isEmpty())
                .toList();
        return new Inequalities(fixed).range(cell.index, values).containsWritten(part);
    }
}
