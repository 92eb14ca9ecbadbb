package stringent.language.trace;

import java.util.List;

/**
 * A name and its value at one step.
 *
 * @param text the value, or an object's label; empty for a sequence
 * @param cells a sequence's first entries, or an object's fields
 * @param length of the whole sequence
 */
public record Variable(String name, Kind kind, String text, List<String> cells, int length) {
    /** How a value is drawn. */
    public enum Kind {
        NUMBER,
        LETTER,
        TEXT,
        CELLS,
        OBJECT,
        OTHER
    }
}
