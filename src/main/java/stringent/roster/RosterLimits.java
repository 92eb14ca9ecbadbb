package stringent.roster;

import stringent.files.UserError;

/** How large a roster may be. */
public final class RosterLimits {
    public static final int MAX_BYTES = 10 * 1024 * 1024;
    static final int MAX_ROWS = 20_000;
    static final int MAX_CELLS = 2_000_000;
    static final int MAX_COLUMNS = 2_000;

    /** Rows that may stand above the first student: titles, export details and the header. */
    static final int MAX_PREAMBLE_ROWS = 25;

    /** Rows by which a column is judged. */
    static final int SAMPLE_ROWS = 50;

    private RosterLimits() {}

    /** Refuses a file by its size alone, before it is read. */
    public static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new UserError("The file is larger than 10 MB. Remove the columns you do not need, or split it.");
        }
    }

    static void checkRows(int rows) {
        if (rows > MAX_ROWS) {
            throw new UserError("The file has more than 20,000 rows. Split it and import each part.");
        }
    }

    /** Refuses a table with too many cells to hold in memory. */
    public static void checkCells(long cells) {
        if (cells > MAX_CELLS) {
            throw new UserError("The file has more than 2,000,000 cells. Remove the columns you do not need.");
        }
    }

    static void checkColumns(int row, int columns) {
        if (columns > MAX_COLUMNS) {
            throw new UserError("Row " + row + " has more than 2,000 columns. Put each person on a row of their own.");
        }
    }
}
