package stringent.shape.word;

import java.util.List;

/** The constructions behind {@link Family}. Each returns a word of {@code n} letters unless it says otherwise. */
public final class Words {
    /** 2^64 divided by the square of the golden ratio: the slope of the Fibonacci word. */
    private static final long FIBONACCI_SLOPE = 0x61C8864680B583EBL;

    private Words() {}

    /** The steps of a line of this slope, a fraction of 2^64: the least complex words that are not periodic. */
    static Word sturmian(int n, long slope, long intercept) {
        return new Word(n, i -> Long.compareUnsigned(intercept + (i + 1) * slope, slope) < 0 ? 1 : 0);
    }

    /** abaababa: each Fibonacci word is the one before it followed by the one before that. */
    public static Word fibonacci(int n) {
        return sturmian(n, FIBONACCI_SLOPE, FIBONACCI_SLOPE);
    }

    /** Each prefix of 2^k letters is followed by its complement; from k = 10 the two collide in hashes modulo 2^64. */
    public static Word thueMorse(int n) {
        return new Word(n, i -> Integer.bitCount(i) & 1);
    }

    /** abacabadabacaba: a palindrome on either side of each new letter. */
    static Word zimin(int n, int letters) {
        return new Word(n, i -> Math.min(letters - 1, Integer.numberOfTrailingZeros(i + 1)));
    }

    /** Holds every binary word of about log2(n) letters, by always preferring a 1 that makes a new one. */
    static Word deBruijn(int n) {
        int order = Math.max(1, 32 - Integer.numberOfLeadingZeros(n - 1));
        boolean[] seen = new boolean[1 << order];
        byte[] letters = new byte[n];
        int window = 0;
        for (int i = 0; i < n; i++) {
            int shifted = (window << 1) & (seen.length - 1);
            window = seen[shifted | 1] ? shifted : shifted | 1;
            seen[window] = true;
            letters[i] = (byte) (window & 1);
        }
        return Word.of(letters, n);
    }

    /** A random block that holds two different letters, repeated. */
    static Word periodic(int n, int period, int letters, Dice dice) {
        Word block = Word.random(period, letters, dice);
        return (period > 1 && block.at(0) == block.at(period - 1) ? block.changedAt(period - 1) : block).cycled(n);
    }

    /** Whole copies of a block, in at most {@code n} letters. */
    static Word power(int n, int copies, int letters, Dice dice) {
        int period = Math.max(1, n / copies);
        return periodic(n - n % period, period, letters, dice);
    }

    /** Grows by copies of its own prefixes, so that borders have borders and fall back several steps at once. */
    static Word bordered(int n, int letters, Dice dice) {
        byte[] word = new byte[n];
        int length = 1;
        while (length < n) {
            if (length == 1 || dice.oneIn(2)) {
                word[length++] = (byte) dice.below(letters);
            }
            int copied = Math.min(n - length, dice.oneIn(3) ? length : dice.between(1, length));
            System.arraycopy(word, 0, word, length, copied);
            length += copied;
        }
        return Word.of(word, n);
    }

    /** Grows by reflecting its own end, so that palindromes nest, overlap and stop just short of each other. */
    static Word reflected(int n, int letters, Dice dice) {
        byte[] word = new byte[n];
        int length = 0;
        while (length < n) {
            word[length++] = (byte) dice.below(letters);
            int mirror = length - 1 - dice.below(2);
            int copied = dice.oneIn(2) ? mirror + 1 : dice.between(0, mirror + 1);
            for (int i = 0; i < copied && length < n; i++) {
                word[length++] = word[mirror - i];
            }
        }
        return Word.of(word, n);
    }

    /**
     * A palindrome with two coprime periods p and q and p + q - 2 letters, the longest that Fine and Wilf's theorem
     * allows, such as aabaabaaabaabaa. It has at most {@code n} letters.
     */
    static Word twoPeriods(int n, Dice dice) {
        byte[] word = new byte[n];
        int[] periods = {1, 1};
        int length = 0;
        int letter = 0;
        while (length + periods[letter] <= n) {
            word[length] = (byte) letter;
            for (int i = length + 1; i < length + periods[letter]; i++) {
                word[i] = word[i - periods[letter]];
            }
            length += periods[letter];
            periods[1 - letter] += periods[letter];
            letter = dice.below(2);
        }
        return Word.of(word, length);
    }

    /** Runs of one letter, of nearly equal lengths, with single other letters between them. */
    static Word runs(int n, int letters, Dice dice) {
        byte[] word = new byte[n];
        int longest = dice.between(2, (int) StrictMath.sqrt(n) + 1);
        for (int at = dice.between(0, longest); at < n; at += 1 + dice.between(longest - 2, longest)) {
            word[at] = (byte) dice.between(1, letters - 1);
        }
        return Word.of(word, n);
    }

    /** abaabaaab: every run is one longer than the last. */
    static Word growingRuns(int n) {
        byte[] word = new byte[n];
        int run = 1;
        for (int at = 1; at < n; at += ++run + 1) {
            word[at] = 1;
        }
        return Word.of(word, n);
    }

    /** Squares and cubes of short blocks, end to end and inside each other. */
    static Word repeats(int n, int letters, Dice dice) {
        byte[] word = new byte[n];
        int length = 0;
        while (length < n) {
            word[length++] = (byte) dice.below(letters);
            int period = dice.between(1, Math.min(length, 2 + n / 4));
            for (int left = dice.between(period - 1, 2 * period); left > 0 && length < n; left--) {
                word[length] = word[length - period];
                length++;
            }
        }
        return Word.of(word, n);
    }

    static Word everyLetter(int n, int letters, Dice dice) {
        int[] order = dice.permutation(letters);
        return new Word(letters, i -> order[i]).cycled(n);
    }

    /**
     * A text of the patterns' beginnings, which keep a matcher deep in a partial match when it has to fall back, and of
     * patterns less their first letters, which complete a match that is not there if it did not fall back far enough.
     */
    public static Word mosaic(int n, List<Word> patterns, int letters, Dice dice) {
        short[] word = new short[n];
        int length = 0;
        while (length < n) {
            Word pattern = dice.pick(patterns);
            int skipped = length > 0 && dice.oneIn(3) ? dice.below(Math.min(4, pattern.length())) : 0;
            boolean whole = skipped > 0 || dice.oneIn(3);
            int copied = Math.min(n - length, whole ? pattern.length() - skipped : dice.between(1, pattern.length()));
            int start = length;
            for (int i = 0; i < copied; i++) {
                word[start + i] = (short) pattern.at(skipped + i);
            }
            length += copied;
            if (length < n && dice.oneIn(5)) {
                word[length++] = (short) dice.below(letters);
            }
        }
        return new Word(n, i -> word[i]);
    }

    /** Random, but for a long piece that stands in it twice, between letters that differ. */
    static Word plantedRepeat(int n, int letters, Dice dice) {
        Word word = Word.random(n, letters, dice);
        int length = dice.between(n / 5, n / 3);
        int first = dice.between(0, n / 2 - length);
        int second = dice.oneIn(2) ? n - length : dice.between(n / 2, n - length);
        return new Word(n, i -> word.at(i >= second && i < second + length ? i - second + first : i));
    }
}
