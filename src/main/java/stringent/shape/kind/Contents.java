package stringent.shape.kind;

import org.jspecify.annotations.Nullable;
import stringent.shape.declaration.Range;
import stringent.shape.form.Alphabet;
import stringent.shape.form.TextForm;

/**
 * The letters of a field, for all that needs to know of them and not of its kind.
 *
 * @param form of its texts, or of the first if they differ
 * @param count how many texts it has
 * @param fewest the fewest letters in all of them together, and {@code total} the most
 * @param like the field from which generated tests derive this one
 */
public record Contents(
        String name,
        Makeup makeup,
        TextForm form,
        Range count,
        int fewest,
        int total,
        @Nullable String like) {
    /** How its texts stand to each other. */
    public enum Makeup {
        SINGLE,
        LIST,
        GRID
    }

    public Alphabet alphabet() {
        return form.alphabet();
    }
}
