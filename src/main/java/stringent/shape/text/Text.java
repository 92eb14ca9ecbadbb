package stringent.shape.text;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A row of {@link Letter}s: the code points of a string, or the numbers of a sequence. A long generated one is given by a
 * rule and not stored, and so are the results of the methods here until {@link #stored} is called.
 */
public final class Text {
    public static final Text EMPTY = new Text(0, index -> 0);

    /** Up to this length, a rule would take more room than its letters. */
    private static final int CHEAPER_TO_STORE = 64;

    private final int length;
    private final IntUnaryOperator rule;

    public Text(int length, IntUnaryOperator rule) {
        this.length = length;
        this.rule = rule;
    }

    public static Text of(CharSequence string) {
        return of(string.codePoints().toArray()).stored();
    }

    /** Keeps the array. */
    public static Text of(int... letters) {
        return new Text(letters.length, index -> letters[index]);
    }

    public static Text repeat(int letter, int length) {
        return new Text(Math.max(0, length), index -> letter);
    }

    public static long lettersOf(List<Text> texts) {
        long letters = 0;
        for (Text text : texts) {
            letters += text.length;
        }
        return letters;
    }

    public int length() {
        return length;
    }

    public int at(int index) {
        return rule.applyAsInt(index);
    }

    public IntStream letters() {
        return IntStream.range(0, length).map(rule);
    }

    /** The same letters, in as little memory as they allow. */
    public Text stored() {
        StringBuilder narrow = new StringBuilder(length);
        for (int i = 0; i < length; i++) {
            int letter = at(i);
            if (letter != (char) letter) {
                return of(letters().toArray());
            }
            narrow.append((char) letter);
        }
        return new Text(length, narrow.toString()::charAt);
    }

    /** Stored, if it is short. */
    public Text compact() {
        return length <= CHEAPER_TO_STORE ? stored() : this;
    }

    public Text first(int count) {
        return count >= length ? this : new Text(count, rule);
    }

    public Text slice(int start, int end) {
        return new Text(end - start, index -> at(start + index));
    }

    /** Without as many of these places as it has. */
    public Text without(int start, int count) {
        int gone = Math.max(0, Math.min(count, length - start));
        return new Text(length - gone, index -> at(index < start ? index : index + gone));
    }

    public Text with(int place, int letter) {
        return new Text(length, index -> index == place ? letter : at(index));
    }

    public Text plus(Text more) {
        if (length == 0 || more.length == 0) {
            return length == 0 ? more : this;
        }
        return new Text(length + more.length, index -> index < length ? at(index) : more.at(index - length));
    }

    public Text map(IntUnaryOperator change) {
        return new Text(length, index -> change.applyAsInt(at(index)));
    }

    public int indexOf(int letter) {
        for (int i = 0; i < length; i++) {
            if (at(i) == letter) {
                return i;
            }
        }
        return -1;
    }

    /** For a short piece: the search is naive. */
    public int indexOf(Text piece) {
        for (int start = 0; start + piece.length <= length; start++) {
            int same = 0;
            while (same < piece.length && at(start + same) == piece.at(same)) {
                same++;
            }
            if (same == piece.length) {
                return start;
            }
        }
        return -1;
    }

    public boolean isOfNumbers() {
        return length > 0 && Letter.isNumber(at(0));
    }

    /** One {@code char} for each letter, for the string algorithms. Equal letters stay equal, and most others differ. */
    public String folded() {
        StringBuilder folded = new StringBuilder(length);
        letters().forEach(letter -> folded.append((char) (letter + 40_503 * (letter >> Character.SIZE))));
        return folded.toString();
    }

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof Text text && length == text.length && indexOf(text) == 0);
    }

    @Override
    public int hashCode() {
        return letters().reduce(0, (hash, letter) -> hash * 1_000_003 + letter);
    }

    /** As an input has it. */
    @Override
    public String toString() {
        if (isOfNumbers()) {
            return letters().mapToObj(Letter::spelled).collect(Collectors.joining(" "));
        }
        StringBuilder string = new StringBuilder(length);
        letters().forEach(string::appendCodePoint);
        return string.toString();
    }
}
