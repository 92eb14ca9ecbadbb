package stringent.shape.function;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import stringent.files.CharacterNames;
import stringent.shape.function.ValueType.Element;
import stringent.shape.kind.Footprint.Piece;

/** Writes the values of one call much as source code would, and notes whether any had to be cut short. */
final class Literals {
    private static final int MOST_LETTERS = 60;
    private static final int LETTERS_WHEN_CUT = 24;
    private static final int MOST_ITEMS = 24;

    /** Any other character beyond ASCII is escaped, since it may look like one that it is not. */
    private final BitSet lettersOfInput = new BitSet();

    private boolean cut;

    boolean anyWasCut() {
        return cut;
    }

    /** A piece of an argument, whose letters are then written as they are wherever they occur. */
    String given(String text, Piece piece) {
        text.codePoints().filter(letter -> !CharacterNames.isInvisible(letter)).forEach(lettersOfInput::set);
        return switch (piece) {
            case NUMBER -> text;
            case WORD, TEXT -> string(text);
            case NUMBERS -> printed(text, new ValueType(Element.INT, 1), false);
            case WORDS -> printed(text, new ValueType(Element.STRING, 1), false);
        };
    }

    String string(CharSequence value) {
        int letters = Character.codePointCount(value, 0, value.length());
        if (letters <= MOST_LETTERS) {
            return quoted(value);
        }
        cut = true;
        CharSequence start = value.subSequence(0, Character.offsetByCodePoints(value, 0, LETTERS_WHEN_CUT));
        return String.format(Locale.ROOT, "%s… (%,d letters)", quoted(start), letters);
    }

    <T> String sequence(List<T> items, Function<T, String> literal) {
        boolean isLong = items.size() > MOST_ITEMS;
        cut |= isLong;
        return items.stream()
                .limit(MOST_ITEMS)
                .map(literal)
                .collect(Collectors.joining(", ", "[", isLong ? ", …]" : "]"));
    }

    /** The value that was printed as this text. Items that each have a line may hold spaces, or be empty. */
    String printed(String text, ValueType type, boolean lineEach) {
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
                : Arrays.asList((lineEach ? text : text.strip())
                        .split(type.depth() == 1 && !lineEach ? "\\s+" : "\n", MOST_ITEMS + 1));
        return sequence(items, item -> printed(item, inner, false));
    }

    /** A method can be made to return anything where a number should be. */
    private String bare(String text) {
        return text.strip().matches("[\\w.+-]{1,40}") ? text.strip() : string(text);
    }

    private String quoted(CharSequence value) {
        StringBuilder literal = new StringBuilder("\"");
        value.codePoints().forEach(letter -> {
            if (letter > '~' && lettersOfInput.get(letter)) {
                literal.appendCodePoint(letter);
            } else {
                Character.toString(letter).chars().forEach(c -> literal.append(escaped((char) c)));
            }
        });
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
