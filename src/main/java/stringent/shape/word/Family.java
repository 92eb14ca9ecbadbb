package stringent.shape.word;

import java.util.EnumSet;
import java.util.List;

/** The kinds of string that break string algorithms. */
public enum Family {
    ONE_LETTER("one repeated letter"),
    OTHER_AT_START("one repeated letter with another at the start"),
    OTHER_IN_MIDDLE("one repeated letter with another in the middle"),
    OTHER_AT_END("one repeated letter with another at the end"),
    TWO_HALVES("one repeated letter followed by another"),
    ALTERNATING("two alternating letters"),
    SHORT_PERIOD("a short block repeated"),
    BROKEN_SHORT_PERIOD("a short block repeated, with one letter changed"),
    LONG_PERIOD("a long block repeated"),
    BROKEN_LONG_PERIOD("a long block repeated, with one letter changed"),
    WHOLE_COPIES("whole copies of a block"),
    TWO_PERIODS("a word with two periods"),
    FIBONACCI("a Fibonacci word"),
    STURMIAN("a Sturmian word"),
    THUE_MORSE("a Thue-Morse word"),
    ZIMIN("a Zimin word"),
    DE_BRUIJN("a de Bruijn word"),
    EVEN_PALINDROME("an even palindrome"),
    ODD_PALINDROME("an odd palindrome"),
    NESTED_PALINDROMES("nested palindromes"),
    NESTED_BORDERS("nested borders"),
    REPEATS("squares and cubes"),
    RUNS("runs of nearly equal lengths"),
    GROWING_RUNS("ever longer runs"),
    EVERY_LETTER("every letter in turn"),
    EVERY_LETTER_MIRRORED("a palindrome of every letter"),
    RANDOM_TWO("a random string of two letters"),
    RANDOM_THREE("a random string of three letters"),
    RANDOM_ALL("a random string of all letters"),

    // Generator 1 has only those above.
    PLANTED_REPEAT("a random string with one long repeat"),
    STAIRCASE("a run of each letter in turn");

    private final String inWords;

    Family(String inWords) {
        this.inWords = inWords;
    }

    public static List<Family> of(int generator) {
        return generator == 1 ? List.copyOf(EnumSet.range(ONE_LETTER, RANDOM_ALL)) : List.of(values());
    }

    /** Whether it is one letter but for a place or a half, which is a worst case in any direction. */
    public boolean isFlat() {
        return compareTo(TWO_HALVES) <= 0;
    }

    public String inWords() {
        return inWords;
    }

    /** A word of {@code n} letters, or a few less where the family has no word of that length. */
    public Word make(int n, int alphabetSize, Dice dice) {
        int few = dice.oneIn(3) ? 3 : 2;
        return switch (this) {
            case ONE_LETTER -> Word.repeat(0, n);
            case OTHER_AT_START -> Word.repeat(0, n).changedAt(0);
            case OTHER_IN_MIDDLE -> Word.repeat(0, n).changedAt(n / 2);
            case OTHER_AT_END -> Word.repeat(0, n).changedAt(n - 1);
            case TWO_HALVES -> Word.repeat(0, n / 2).followedBy(Word.repeat(1, n - n / 2));
            case ALTERNATING -> new Word(n, i -> i & 1);
            case SHORT_PERIOD -> Words.periodic(n, dice.between(2, 5), few, dice);
            case BROKEN_SHORT_PERIOD -> broken(Words.periodic(n, dice.between(2, 5), few, dice), dice);
            case LONG_PERIOD -> Words.periodic(n, dice.between(n / 4 + 1, n / 2), few, dice);
            case BROKEN_LONG_PERIOD -> broken(Words.periodic(n, dice.between(n / 4 + 1, n / 2), few, dice), dice);
            case WHOLE_COPIES -> Words.power(n, dice.between(2, 6), few, dice);
            case TWO_PERIODS -> Words.twoPeriods(n, dice);
            case FIBONACCI -> Words.fibonacci(n);
            case STURMIAN -> Words.sturmian(n, (dice.next() >>> 2) + (1L << 61), dice.next());
            case THUE_MORSE -> Words.thueMorse(Integer.highestOneBit(n));
            case ZIMIN -> Words.zimin(n, alphabetSize);
            case DE_BRUIJN -> Words.deBruijn(n);
            case EVEN_PALINDROME ->
                Word.random(Math.max(1, n - n % 2), few, dice).mirrored();
            case ODD_PALINDROME -> Word.random(n - 1 + n % 2, few, dice).mirrored();
            case NESTED_PALINDROMES -> Words.reflected(n, few, dice);
            case NESTED_BORDERS -> Words.bordered(n, few, dice);
            case REPEATS -> Words.repeats(n, few, dice);
            case RUNS -> Words.runs(n, few, dice);
            case GROWING_RUNS -> Words.growingRuns(n);
            case EVERY_LETTER -> Words.everyLetter(n, alphabetSize, dice);
            case EVERY_LETTER_MIRRORED ->
                Words.everyLetter(n, alphabetSize, dice).mirrored();
            case RANDOM_TWO -> Word.random(n, 2, dice);
            case RANDOM_THREE -> Word.random(n, 3, dice);
            case RANDOM_ALL -> Word.random(n, alphabetSize, dice);
            case PLANTED_REPEAT -> Words.plantedRepeat(n, n < 100 ? 3 : alphabetSize, dice);
            case STAIRCASE -> new Word(n, i -> (int) ((long) i * Math.min(alphabetSize, n / 2 + 1) / n));
        };
    }

    /** The change comes late, so that a naive comparison has done most of its work before it fails. */
    private static Word broken(Word word, Dice dice) {
        int n = word.length();
        return word.changedAt(n - 1 - dice.below(n < 100 ? n : n / 10));
    }
}
