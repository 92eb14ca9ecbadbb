package stringent.lesson;

/**
 * Something drawn on the cells [start, end) of a row.
 *
 * @param label the name of a pointer or range; empty for the kinds that colour a cell, and in a matrix, which
 *     underlines its ranges
 */
public record Mark(Kind kind, int start, int end, String label) {
    public enum Kind {
        /** An arrow above a cell. */
        POINTER,
        /** A bracket below the range that the algorithm knows about. */
        WINDOW,
        /** A bracket below the range that it copies from, or compares with. */
        MIRROR,
        EQUAL,
        DIFFERENT,
        READ,
        WRITTEN,
        /** Letters of a matrix that play no part in this step. */
        FADED
    }
}
