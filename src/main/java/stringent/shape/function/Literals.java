package stringent.shape.function;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import stringent.shape.function.ValueType.Element;

/** Writes the values of one call much as source code would, and notes whether any had to be cut short. */
final class Literals {
    private static final int MOST_LETTERS = 60;
    private static final int LETTERS_WHEN_CUT = 24;
    private static final int MOST_ITEMS = 24;

    private boolean cut;

    boolean anyWasCut() {
        return cut;
    }

    String string(CharSequence value) {
        if (value.length() <= MOST_LETTERS) {
            return quoted(value);
        }
        cut = true;
        return String.format(
                Locale.ROOT, "%s… (%,d letters)", quoted(value.subSequence(0, LETTERS_WHEN_CUT)), value.length());
    }

    <T> String sequence(List<T> items, Function<T, String> literal) {
        boolean isLong = items.size() > MOST_ITEMS;
        cut |= isLong;
        return items.stream()
                .limit(MOST_ITEMS)
                .map(literal)
                .collect(Collectors.joining(", ", "[", isLong ? ", …]" : "]"));
    }

    /** The value that was printed as this text. */
    String printed(String text, ValueType type) {
        if (text.equals(OutputForm.NULL)) {
            return "null";
        }
        if (type.depth() == 0) {
            return type.element() == Element.STRING ? string(text) : bare(text);
        }
        ValueType inner = new ValueType(type.element(), type.depth() - 1);
        // What lies past the items that are shown is left in one piece.
        List<String> items = text.isBlank()
                ? List.of()
                : Arrays.asList(text.strip().split(type.depth() == 1 ? "\\s+" : "\n", MOST_ITEMS + 1));
        return sequence(items, item -> printed(item, inner));
    }

    /** A method can be made to return anything where a number should be. */
    private String bare(String text) {
        return text.strip().matches("[\\w.+-]{1,40}") ? text.strip() : string(text);
    }

    private static String quoted(CharSequence value) {
        StringBuilder literal = new StringBuilder("\"");
        value.chars().forEach(c -> literal.append(escaped((char) c)));
        return literal.append('"').toString();
    }

    private static String escaped(char c) {
        return switch (c) {
            case '"', '\\' -> "\\" + c;
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default -> c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u%04x".formatted((int) c);
        };
    }
}
