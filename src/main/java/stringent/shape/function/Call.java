package stringent.shape.function;

import org.jspecify.annotations.Nullable;

/**
 * A run of a function, as its writer thinks of it. Long values are cut short.
 *
 * @param text such as {@code countOccurrences("aaa", "aa")}
 * @param returned null if the call crashed, was stopped, or ended the program
 * @param expected null unless what was returned is wrong, or nothing was
 * @param number which of the input's cases this is, from 1
 * @param whole whether this says all that the input and the outputs would
 */
public record Call(
        String text, @Nullable String returned, @Nullable String expected, int number, boolean whole) {
    public String sentence() {
        if (returned == null) {
            return "%s did not return.".formatted(text);
        }
        return expected == null
                ? "%s returned %s.".formatted(text, returned)
                : "%s returned %s, expected %s.".formatted(text, returned, expected);
    }

    /** What a message adds, for a reader who has been shown the {@link #sentence}. */
    public String besides(String message) {
        return message.startsWith(sentence())
                ? message.substring(sentence().length()).strip()
                : message;
    }
}
