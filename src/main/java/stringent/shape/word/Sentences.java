package stringent.shape.word;

import java.util.Arrays;
import java.util.List;

/** Texts whose words are the patterns, and words that only hold, begin, end or resemble one. */
public final class Sentences {
    /** The abstract letter for a space. */
    public static final int SPACE = -1;

    /** A longer text repeats one of this length. */
    private static final int LONGEST = 1 << 21;

    private Sentences() {}

    /** In one of three, no word is a pattern until the last, so that nothing ends early. */
    public static Word of(int n, List<Word> patterns, int letters, Dice dice) {
        short[] text = new short[Math.min(n, LONGEST)];
        Arrays.fill(text, (short) SPACE);
        boolean isLate = dice.oneIn(3);
        int length = dice.oneIn(2) ? 0 : dice.between(1, 3);
        while (length < text.length) {
            length = put(text, length, word(dice.pick(patterns), isLate, letters, dice));
            length += dice.oneIn(5) ? dice.between(2, 3) : 1;
        }
        Word last = dice.pick(patterns);
        if ((isLate || dice.oneIn(2)) && last.length() < text.length) {
            put(text, text.length - last.length() - 1, Word.repeat(SPACE, 1).followedBy(last));
        }
        return new Word(text.length, at -> text[at]).cycled(n);
    }

    private static Word word(Word pattern, boolean isLate, int letters, Dice dice) {
        Word letter = Word.repeat(dice.below(letters), 1);
        return switch (dice.below(isLate ? 6 : 9)) {
            case 0 -> pattern.followedBy(pattern);
            case 1 -> pattern.followedBy(letter);
            case 2 -> letter.followedBy(pattern);
            case 3 -> pattern.changedAt(dice.below(pattern.length()));
            case 4 -> pattern.slice(0, pattern.length() - 1);
            case 5 -> pattern.slice(1, pattern.length());
            default -> pattern;
        };
    }

    private static int put(short[] text, int start, Word word) {
        int count = Math.min(word.length(), text.length - start);
        for (int i = 0; i < count; i++) {
            text[start + i] = (short) word.at(i);
        }
        return start + count;
    }
}
