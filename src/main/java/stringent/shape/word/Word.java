package stringent.shape.word;

import java.util.function.IntUnaryOperator;

/**
 * A string of abstract letters 0, 1, 2..., given by a rule and not stored. That is how a test of 40 MB is written with
 * next to no heap.
 */
public record Word(int length, IntUnaryOperator rule) {

    static Word of(byte[] letters, int length) {
        return new Word(length, i -> letters[i]);
    }

    static Word repeat(int letter, int length) {
        return new Word(length, i -> letter);
    }

    static Word random(int length, int letters, Dice dice) {
        long seed = dice.next();
        return new Word(length, i -> Dice.below(letters, seed, i));
    }

    public int at(int index) {
        return rule.applyAsInt(index);
    }

    /** Up to {@code count} letters from {@code start}. */
    Word slice(int start, int count) {
        return new Word(Math.min(count, length - start), i -> at(start + i));
    }

    /** This word cut, or repeated, to a length. */
    public Word cycled(int count) {
        return count <= length ? new Word(count, rule) : new Word(count, i -> at(i % length));
    }

    Word followedBy(Word other) {
        return new Word(length + other.length, i -> i < length ? at(i) : other.at(i - length));
    }

    Word reversed() {
        return new Word(length, i -> at(length - 1 - i));
    }

    Word rotated(int by) {
        return new Word(length, i -> at((i + by) % length));
    }

    /** The palindrome of this length that begins like this word. */
    Word mirrored() {
        return new Word(length, i -> at(Math.min(i, length - 1 - i)));
    }

    /** With letters 0 and 1 exchanged. */
    Word complement() {
        return new Word(length, i -> at(i) < 2 ? 1 - at(i) : at(i));
    }

    /** With another letter at one place. */
    Word changedAt(int index) {
        int other = at(index) == 0 ? 1 : 0;
        return new Word(length, i -> i == index ? other : at(i));
    }

    /** The greatest letter, plus one, among the first thousand. */
    public int lettersUsed() {
        int greatest = 0;
        for (int i = 0; i < Math.min(length, 1000); i++) {
            greatest = Math.max(greatest, at(i));
        }
        return greatest + 1;
    }
}
