package stringent.shape;

import java.util.List;

/**
 * What an input is to hold, said without knowing its shape: a text, and perhaps patterns for the strings beside it.
 *
 * @param before the text up to the place where it is lengthened, if it is too short for its field
 * @param after the rest of the text
 * @param filler the letter with which strings are lengthened
 * @param number a value worth trying for the shape's free numbers
 */
public record Motif(String before, String after, List<String> patterns, char filler, int number) {
    public Motif {
        patterns = List.copyOf(patterns);
    }

    /** The text, of at least this length. */
    public String text(int length) {
        return before + String.valueOf(filler).repeat(Math.max(0, length - before.length() - after.length())) + after;
    }
}
