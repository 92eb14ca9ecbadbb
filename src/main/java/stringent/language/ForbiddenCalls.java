package stringent.language;

import java.util.List;

/**
 * What a program may not use of the library. The names are Java's, so a problem under a rule takes Java only.
 *
 * @param names of ready-made sets, packages, classes and methods; sorted, so that equal rules are equal
 */
public record ForbiddenCalls(List<String> names) {
    public static final ForbiddenCalls NONE = new ForbiddenCalls(List.of());

    private static final String SEPARATOR = ", ";

    public ForbiddenCalls {
        names = names.stream().distinct().sorted().toList();
    }

    public static ForbiddenCalls fromText(String text) {
        return text.isEmpty() ? NONE : new ForbiddenCalls(List.of(text.split(SEPARATOR)));
    }

    /** The form in which it is stored and logged; empty for no rule. */
    public String text() {
        return String.join(SEPARATOR, names);
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }
}
