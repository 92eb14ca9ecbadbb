package stringent.shape.declaration;

import org.jspecify.annotations.Nullable;

/** One named part of an input. */
public sealed interface Field {
    String name();

    /**
     * One string, or a list of strings with one on each line.
     *
     * @param count how many strings; exactly one unless this is a list
     * @param total the most letters in all of them together
     * @param like the string from which generated tests derive this one
     */
    record Strings(
            String name,
            Alphabet alphabet,
            Range length,
            boolean isList,
            Range count,
            int total,
            @Nullable String like,
            @Nullable String noLongerThan)
            implements Field {
        public int fewestLetters() {
            return count.min() * length.min();
        }
    }

    /** A number that announces the length of a string or the size of a list. */
    record Measure(String name, String of) implements Field {}

    /** A number that is free within its range, and perhaps bounded by the length of a string. */
    record Parameter(String name, Range range, @Nullable String atMostLengthOf) implements Field {}
}
