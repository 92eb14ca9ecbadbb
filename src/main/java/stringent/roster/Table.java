package stringent.roster;

import java.util.List;

/**
 * The cells of a file as they were written, so that an LMS export can be handed back with grades.
 *
 * @param titles the rows above the header
 * @param header empty if the file has none
 * @param rows those below the header that are not blank
 * @param separator a comma for a workbook
 * @param fromWorkbook whether the cells were typed as text, which those of a CSV file are not
 */
public record Table(List<Row> titles, List<String> header, List<Row> rows, char separator, boolean fromWorkbook) {

    /** A row and its number, counted from 1 as a spreadsheet shows it. */
    public record Row(int number, List<String> cells) {

        /** The tidied text of a cell; empty past the end of the row. */
        public String text(int column) {
            return column < cells.size() ? Cells.tidy(cells.get(column)) : "";
        }

        List<String> filled() {
            return cells.stream()
                    .map(Cells::tidy)
                    .filter(text -> !text.isEmpty())
                    .toList();
        }
    }

    /** The tidied heading of a column; empty if it has none. */
    public String heading(int column) {
        return new Row(0, header).text(column);
    }

    /** The tidied cells of a column that are not empty, from the first rows. */
    List<String> sample(int column) {
        return rows.stream()
                .limit(RosterLimits.SAMPLE_ROWS)
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    Table with(List<Row> newTitles, List<String> newHeader, List<Row> newRows) {
        return new Table(newTitles, newHeader, newRows, separator, fromWorkbook);
    }
}
