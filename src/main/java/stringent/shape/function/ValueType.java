package stringent.shape.function;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a function takes or returns. An array and a list of the same things are one type.
 *
 * @param depth 0 for a plain value, 1 for a sequence of them, 2 for a sequence of sequences
 */
public record ValueType(Element element, int depth) {
    private static final int MAX_DEPTH = 2;
    private static final Pattern SEQUENCE = Pattern.compile("(.+)(?:\\[]|\\.\\.\\.)|(?:Array|Linked)?List<(.+)>");

    /** The kinds of plain value, each with the words that a signature may use for it. */
    public enum Element {
        INT("int", "Integer"),
        LONG("long", "Long"),
        REAL("double", "Double"),
        BOOLEAN("boolean", "Boolean"),
        STRING("String");

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> words;

        Element(String... words) {
            this.words = List.of(words);
        }
    }

    /** Reads {@code int}, {@code String[]}, {@code List<Integer>} and the like, written without spaces. */
    public static Optional<ValueType> of(String written) {
        int depth = 0;
        String rest = written;
        for (Matcher outer = SEQUENCE.matcher(rest); depth < MAX_DEPTH && outer.matches(); outer.reset(rest)) {
            rest = outer.group(1) != null ? outer.group(1) : outer.group(2);
            depth++;
        }
        String word = rest;
        int levels = depth;
        return Arrays.stream(Element.values())
                .filter(element -> element.words.contains(word))
                .findFirst()
                .map(element -> new ValueType(element, levels));
    }

    @Override
    public String toString() {
        return element.words.get(0) + "[]".repeat(depth);
    }
}
