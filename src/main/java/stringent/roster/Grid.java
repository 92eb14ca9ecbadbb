package stringent.roster;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.roster.Table.Row;

/** Collects the cells of a workbook of any format, and holds them all to the same limits. */
final class Grid {
    private static final int MAX_SHEETS = 1_000;
    private static final int MAX_CELL_CHARS = 32_767;
    private static final long MAX_CHARS = 50L * 1024 * 1024;

    /** A spreadsheet keeps 15 digits of a number, and fills up with zeros. */
    private static final int KEPT_DIGITS = 15;

    private static final int MAX_DECIMALS = 40;

    /** A sheet and its rows that are not blank. */
    record Sheet(String name, boolean hidden, List<Row> rows) {}

    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Integer, List<String>> rows = new TreeMap<>();
    private long cells;
    private long chars;

    /** Rows count from 1 and columns from 0. Cells may come in any order. */
    void put(int row, int column, String text) {
        if (text.isBlank()) {
            return;
        }
        RosterLimits.checkColumns(row, column + 1);
        checkCell(text.length());
        // A file holds a shared or merged text once, however many cells show it.
        chars += text.length();
        if (chars > MAX_CHARS) {
            throw refusal("The workbook unpacks to more than 50 MB.");
        }
        List<String> line = rows.computeIfAbsent(row, unused -> new ArrayList<>());
        RosterLimits.checkRows(rows.size() - RosterLimits.MAX_PREAMBLE_ROWS);
        cells += Math.max(0, column + 1 - line.size());
        RosterLimits.checkCells(cells);
        while (line.size() <= column) {
            line.add("");
        }
        line.set(column, text);
    }

    /** The cells since the last call are this sheet's. */
    void endSheet(String name, boolean hidden) {
        if (!rows.isEmpty()) {
            sheets.add(new Sheet(
                    name,
                    hidden,
                    rows.entrySet().stream()
                            .map(row -> new Row(row.getKey(), List.copyOf(row.getValue())))
                            .toList()));
            rows.clear();
        }
        if (sheets.size() > MAX_SHEETS) {
            throw refusal("The workbook has more than 1,000 sheets.");
        }
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    /** As the spreadsheet shows it: 42 in the format 0000 is "0042", and 2.0E7 is "20000000". */
    static String text(BigDecimal number, @Nullable String format) {
        if (number.precision() > MAX_DECIMALS || Math.abs((long) number.scale()) > MAX_DECIMALS) {
            return number.toString();
        }
        BigDecimal bare = number.stripTrailingZeros();
        String digits = bare.precision() - bare.scale() > KEPT_DIGITS ? bare.toString() : bare.toPlainString();
        int width = format != null && format.matches("0{2,40}") && digits.matches("\\d+") ? format.length() : 0;
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    static void checkCell(int chars) {
        if (chars > MAX_CELL_CHARS) {
            throw refusal("The workbook has a cell of more than 32,767 characters.");
        }
    }

    static UserError refusal(String reason) {
        return new UserError(reason + " Save the class list alone as CSV.");
    }
}
