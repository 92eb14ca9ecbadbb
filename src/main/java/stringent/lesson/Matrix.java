package stringent.lesson;

import java.util.List;

/**
 * A table in two dimensions: sorted suffixes or rotations, or a table over two strings.
 *
 * @param corner the heading above the lines' labels
 * @param headings one for each column, empty where it needs none
 * @param sideColumns how many columns at the left are of the other sort than their line: numbers beside letters, or
 *     letters beside numbers
 */
public record Matrix(String corner, List<String> headings, int sideColumns, List<Row> lines) {}
