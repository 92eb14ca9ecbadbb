package stringent.algorithms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Search in two dimensions, by the method of Baker and Bird: {@link AhoCorasick} finds which row of the pattern starts
 * at each cell, and {@link Kmp} looks down each column for those rows in their order.
 */
public final class Grids {
    private static final int NO_ROW = -1;

    private Grids() {}

    /**
     * Entry [i][j] tells whether the pattern matches with its top-left corner in row i and column j. There is an entry
     * for each corner that keeps it inside the text. Rows {@code ab ab} and {@code b b} give one row, false true; a grid
     * without rows has no columns. Time and space are linear in the cells.
     *
     * @throws IllegalArgumentException if the rows of a grid differ in length
     */
    public static boolean[][] matches(List<String> text, List<String> pattern) {
        int columns = Math.max(0, width(text) - width(pattern) + 1);
        boolean[][] matches = new boolean[Math.max(0, text.size() - pattern.size() + 1)][columns];
        List<String> distinct = pattern.stream().distinct().toList();
        int[][] rowsFound = rowsByColumn(text, distinct, columns);
        int[] wanted = indicesIn(distinct, pattern);
        for (int column = 0; column < columns && matches.length > 0; column++) {
            for (int top : Kmp.occurrences(rowsFound[column], wanted)) {
                matches[top][column] = true;
            }
        }
        return matches;
    }

    /** The rows are distinct and of one length, so at most one starts at each cell. */
    private static int[][] rowsByColumn(List<String> text, List<String> rows, int columns) {
        int[][] found = new int[columns][text.size()];
        for (int[] column : found) {
            Arrays.fill(column, NO_ROW);
        }
        AhoCorasick automaton = AhoCorasick.of(rows);
        int i = 0;
        for (String line : text) {
            int here = i++;
            automaton.forEachMatch(line, (row, start, end) -> found[start][here] = row);
        }
        return found;
    }

    private static int[] indicesIn(List<String> distinct, List<String> rows) {
        Map<String, Integer> index = new HashMap<>();
        distinct.forEach(row -> index.put(row, index.size()));
        return rows.stream().mapToInt(row -> index.getOrDefault(row, NO_ROW)).toArray();
    }

    private static int width(List<String> grid) {
        int width = grid.isEmpty() ? 0 : grid.get(0).length();
        for (String row : grid) {
            if (row.length() != width) {
                throw new IllegalArgumentException("The rows of a grid must be equally long, but have " + width
                        + " and " + row.length() + " letters");
            }
        }
        return width;
    }
}
