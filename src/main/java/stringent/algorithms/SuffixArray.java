package stringent.algorithms;

/**
 * The suffixes of a string in dictionary order, and what their common prefixes tell. Costs leave out a table with an
 * entry for each {@code char} up to the greatest one used.
 */
public final class SuffixArray {
    /**
     * A substring that two strings share.
     *
     * @param first where it lies in the first string
     * @param second where it lies in the second
     */
    public record CommonSubstring(Span first, Span second) {}

    private SuffixArray() {}

    /**
     * The starts of the non-empty suffixes, least suffix first, sorted by SA-IS. {@code abab} gives 2 0 3 1; empty
     * gives empty. O(n) time and space.
     */
    public static int[] of(String s) {
        return InducedSort.suffixes(s.chars().toArray());
    }

    /**
     * Entry r is the length of the longest common prefix of the suffixes at ranks r - 1 and r, and entry 0 is 0. The
     * second argument must be the suffix array of s. {@code abab} gives 0 2 0 1; empty gives empty. O(n) time and space.
     */
    public static int[] lcp(String s, int[] suffixes) {
        if (suffixes.length != s.length()) {
            throw new IllegalArgumentException(
                    "A string of " + s.length() + " letters does not have " + suffixes.length + " suffixes");
        }
        boolean[] seen = new boolean[suffixes.length];
        for (int start : suffixes) {
            if (start < 0 || start >= seen.length || seen[start]) {
                throw new IllegalArgumentException(
                        "A suffix array holds each position once, so " + start + " is out of place");
            }
            seen[start] = true;
        }
        return lcp(s.chars().toArray(), suffixes);
    }

    /** The number of distinct non-empty substrings. {@code abab} gives 7; empty gives 0. O(n) time and space. */
    public static long distinctSubstrings(String s) {
        long count = (long) s.length() * (s.length() + 1) / 2;
        for (int shared : lcp(s, of(s))) {
            count -= shared;
        }
        return count;
    }

    /**
     * An occurrence of the least of the longest substrings that occur twice; the two may overlap. {@code abab} gives [2,
     * 4); a string whose letters all differ gives [0, 0). O(n) time and space.
     */
    public static Span longestRepeat(String s) {
        int[] suffixes = of(s);
        int[] lcp = lcp(s, suffixes);
        Span longest = new Span(0, 0);
        for (int rank = 1; rank < lcp.length; rank++) {
            if (lcp[rank] > longest.length()) {
                longest = new Span(suffixes[rank - 1], suffixes[rank - 1] + lcp[rank]);
            }
        }
        return longest;
    }

    /**
     * One of the longest substrings that both strings have. {@code abc} and {@code bcd} give [1, 3) and [0, 2); strings
     * with no letter in common give [0, 0) twice. O(n + m) time and space.
     */
    public static CommonSubstring longestCommonSubstring(String first, String second) {
        // Letters move up by one, so that the 0 left between the two strings is a symbol that no char can equal.
        int gap = first.length();
        int[] joined = new int[gap + 1 + second.length()];
        for (int i = 0; i < joined.length; i++) {
            if (i != gap) {
                joined[i] = 1 + (i < gap ? first.charAt(i) : second.charAt(i - gap - 1));
            }
        }
        int[] suffixes = InducedSort.suffixes(joined);
        int[] lcp = lcp(joined, suffixes);
        CommonSubstring best = new CommonSubstring(new Span(0, 0), new Span(0, 0));
        for (int rank = 1; rank < joined.length; rank++) {
            int a = Math.min(suffixes[rank - 1], suffixes[rank]);
            int b = Math.max(suffixes[rank - 1], suffixes[rank]) - gap - 1;
            if (a < gap && b >= 0 && lcp[rank] > best.first().length()) {
                best = new CommonSubstring(new Span(a, a + lcp[rank]), new Span(b, b + lcp[rank]));
            }
        }
        return best;
    }

    /** Kasai's method: without its first letter, a suffix shares at most one letter less with its predecessor. */
    private static int[] lcp(int[] s, int[] suffixes) {
        int n = s.length;
        int[] rankOf = new int[n];
        for (int rank = 0; rank < n; rank++) {
            rankOf[suffixes[rank]] = rank;
        }
        int[] lcp = new int[n];
        int shared = 0;
        for (int i = 0; i < n; i++) {
            if (rankOf[i] > 0) {
                int j = suffixes[rankOf[i] - 1];
                while (i + shared < n && j + shared < n && s[i + shared] == s[j + shared]) {
                    shared++;
                }
                lcp[rankOf[i]] = shared;
            }
            shared = Math.max(0, shared - 1);
        }
        return lcp;
    }
}
