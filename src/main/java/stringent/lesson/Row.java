package stringent.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stringent.lesson.Mark.Kind;

/**
 * A string or a table, one entry a cell.
 *
 * @param offset the column of its first cell, which is how a pattern slides along a text
 * @param cells an entry that is not known yet is empty
 */
public record Row(String label, boolean letters, int offset, List<String> cells, List<Mark> marks) {
    /** Stands in a table for an entry that is not known yet. */
    static final int UNKNOWN = -1;

    static Row letters(String label, String s) {
        return letters(label, s.chars().mapToObj(Row::show).toList());
    }

    static Row letters(String label, List<String> cells) {
        return new Row(label, true, 0, List.copyOf(cells), List.of());
    }

    static Row table(String label, int[] values) {
        return of(
                label,
                Arrays.stream(values)
                        .mapToObj(value -> value == UNKNOWN ? "" : Integer.toString(value))
                        .toList());
    }

    static Row of(String label, List<String> cells) {
        return new Row(label, false, 0, List.copyOf(cells), List.of());
    }

    static int[] unknown(int length) {
        int[] values = new int[length];
        Arrays.fill(values, UNKNOWN);
        return values;
    }

    /** A letter as it is drawn: a space must not look like an empty cell. */
    static String show(int letter) {
        return letter == ' ' ? "␣" : Character.toString(letter);
    }

    /** This row, which has no marks yet, after the cells that stand at the side of a matrix. */
    Row after(String... side) {
        List<String> all = new ArrayList<>(List.of(side));
        all.addAll(cells);
        return new Row(label, letters, offset, List.copyOf(all), marks);
    }

    Row at(int column) {
        return new Row(label, letters, column, cells, marks);
    }

    Row pointer(String name, int cell) {
        return range(Kind.POINTER, name, cell, cell + 1);
    }

    Row cell(Kind kind, int cell) {
        return range(kind, "", cell, cell + 1);
    }

    /** An empty range, or one that leaves the row, is not drawn. */
    Row range(Kind kind, String name, int start, int end) {
        if (start < 0 || start >= end || end > cells.size()) {
            return this;
        }
        List<Mark> more = new ArrayList<>(marks);
        more.add(new Mark(kind, start, end, name));
        return new Row(label, letters, offset, cells, List.copyOf(more));
    }
}
