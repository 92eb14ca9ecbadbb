package stringent.algorithms;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Knuth-Morris-Pratt search, and the borders and periods that its table reveals.
 *
 * <p>A <em>border</em> of a string is a shorter string that is both its prefix and its suffix. A <em>period</em> is a
 * shift p, from 1 to n, with {@code s[i] == s[i + p]} wherever both exist. A border of b letters is a period n - b.
 */
public final class Kmp {
    private Kmp() {}

    /**
     * Entry i is the length of the longest border of s[0, i + 1). {@code aabaa} gives 0 1 0 1 2; empty gives empty.
     * O(n) time and space.
     */
    public static int[] prefixFunction(String s) {
        int[] border = new int[s.length()];
        int matched = 0;
        for (int i = 1; i < s.length(); i++) {
            matched = advance(s, border, matched, s.charAt(i));
            border[i] = matched;
        }
        return border;
    }

    /**
     * The textbook {@code next} table: -1, then the length of the longest border of s[0, i) for i from 1 to n - 1.
     * {@code ababb} gives -1 0 0 1 2; empty gives empty. O(n) time and space.
     */
    public static int[] next(String s) {
        int[] next = prefixFunction(s);
        if (next.length > 0) {
            System.arraycopy(next, 0, next, 1, next.length - 1);
            next[0] = -1;
        }
        return next;
    }

    /**
     * The first start of the pattern in the text, or -1. {@code aab} in {@code abaab} gives 2; the empty pattern gives
     * 0. O(n + m) time and O(m) space, for a text of n letters and a pattern of m.
     */
    public static int first(String text, String pattern) {
        int[] first = {-1};
        search(text, pattern, start -> {
            first[0] = start;
            return false;
        });
        return first[0];
    }

    /**
     * Every start of the pattern in the text, ascending. {@code aba} in {@code ababa} gives 0 2; the empty pattern
     * gives 0 to n. O(n + m) time, and O(m) space beside the result.
     */
    public static int[] occurrences(String text, String pattern) {
        IntStream.Builder starts = IntStream.builder();
        search(text, pattern, start -> {
            starts.add(start);
            return true;
        });
        return starts.build().toArray();
    }

    /**
     * The same for sequences of numbers. 2 1 in 5 1 2 1 gives 2; the empty pattern gives 0 to n. O(n + m) time, and O(m)
     * space beside the result.
     */
    public static int[] occurrences(int[] text, int[] pattern) {
        int m = pattern.length;
        if (m == 0) {
            return IntStream.rangeClosed(0, text.length).toArray();
        }
        int[] border = new int[m];
        for (int i = 1; i < m; i++) {
            border[i] = advance(pattern, border, border[i - 1], pattern[i]);
        }
        IntStream.Builder starts = IntStream.builder();
        int matched = 0;
        for (int i = 0; i < text.length; i++) {
            matched = advance(pattern, border, matched, text[i]);
            if (matched == m) {
                starts.add(i + 1 - m);
                matched = border[m - 1];
            }
        }
        return starts.build().toArray();
    }

    /**
     * The number of occurrences of the pattern in the text. {@code aa} in {@code aaaa} gives 3; the empty pattern gives
     * n + 1. O(n + m) time and O(m) space.
     */
    public static int count(String text, String pattern) {
        return search(text, pattern, start -> true);
    }

    /**
     * The lengths of all non-empty borders, ascending. {@code ababa} gives 1 3; {@code abc} and the empty string give
     * none. O(n) time and space.
     */
    public static int[] borders(String s) {
        if (s.isEmpty()) {
            return new int[0];
        }
        int[] border = prefixFunction(s);
        int[] lengths = new int[border[s.length() - 1]];
        int free = lengths.length;
        // The next shorter border of a string is the longest border of its border.
        for (int length = lengths.length; length > 0; length = border[length - 1]) {
            lengths[--free] = length;
        }
        return Arrays.copyOfRange(lengths, free, lengths.length);
    }

    /** All periods, ascending and ending with n. {@code ababa} gives 2 4 5; empty gives none. O(n) time and space. */
    public static int[] periods(String s) {
        if (s.isEmpty()) {
            return new int[0];
        }
        int[] borders = borders(s);
        int[] periods = new int[borders.length + 1];
        for (int i = 0; i < borders.length; i++) {
            periods[i] = s.length() - borders[borders.length - 1 - i];
        }
        periods[borders.length] = s.length();
        return periods;
    }

    /** The least period, which need not divide n. {@code ababa} gives 2; empty gives 0. O(n) time and space. */
    public static int shortestPeriod(String s) {
        return s.isEmpty() ? 0 : s.length() - prefixFunction(s)[s.length() - 1];
    }

    /** Offers each start to the listener until it answers false, and returns how many were offered. */
    private static int search(String text, String pattern, IntPredicate listener) {
        int m = pattern.length();
        int found = 0;
        if (m == 0) {
            while (listener.test(found) && found < text.length()) {
                found++;
            }
            return found + 1;
        }
        int[] border = prefixFunction(pattern);
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            matched = advance(pattern, border, matched, text.charAt(i));
            if (matched == m) {
                found++;
                if (!listener.test(i + 1 - m)) {
                    break;
                }
                matched = border[m - 1];
            }
        }
        return found;
    }

    /**
     * The length of the match after one more letter. It grows by at most one and every fall-back shortens it, so a
     * whole scan falls back fewer times than it reads letters.
     */
    private static int advance(String pattern, int[] border, int matched, char letter) {
        while (pattern.charAt(matched) != letter) {
            if (matched == 0) {
                return 0;
            }
            matched = border[matched - 1];
        }
        return matched + 1;
    }

    private static int advance(int[] pattern, int[] border, int matched, int value) {
        while (matched > 0 && pattern[matched] != value) {
            matched = border[matched - 1];
        }
        return pattern[matched] == value ? matched + 1 : 0;
    }
}
