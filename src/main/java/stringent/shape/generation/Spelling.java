package stringent.shape.generation;

import stringent.shape.word.Dice;
import stringent.shape.word.Word;

/**
 * A word in a problem's characters.
 *
 * @param order the character for each abstract letter
 * @param wildcardOneIn how rare the wildcard is; 0 for never
 */
public record Spelling(Word word, String order, String wildcard, int wildcardOneIn, long seed) implements CharSequence {
    private static final int CHEAPER_TO_STORE = 64;

    /** Short strings are stored, since their rules would take more room than their letters. */
    CharSequence compact() {
        return length() <= CHEAPER_TO_STORE ? toString() : this;
    }

    @Override
    public int length() {
        return word.length();
    }

    @Override
    public char charAt(int index) {
        if (wildcardOneIn > 0 && !wildcard.isEmpty() && Dice.below(wildcardOneIn, seed, index) == 0) {
            return wildcard.charAt(0);
        }
        int letter = word.at(index);
        return order.charAt(letter < order.length() ? letter : letter % order.length());
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return new StringBuilder(end - start).append(this, start, end).toString();
    }

    @Override
    public String toString() {
        return subSequence(0, length()).toString();
    }
}
