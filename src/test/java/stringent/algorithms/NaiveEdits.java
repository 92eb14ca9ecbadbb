package stringent.algorithms;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The naive twins of the algorithms that let strings differ. Each works from the front, by its definition. */
final class NaiveEdits {
    private NaiveEdits() {}

    /** The answers for pairs of suffixes, each worked out once. */
    private static final class Memo {
        private final int[][] known;

        Memo(String a, String b) {
            known = new int[a.length() + 1][b.length() + 1];
            Arrays.stream(known).forEach(row -> Arrays.fill(row, -1));
        }

        int get(int i, int j, IntBinaryOperator rule) {
            if (known[i][j] < 0) {
                known[i][j] = rule.applyAsInt(i, j);
            }
            return known[i][j];
        }
    }

    static int editDistance(String a, String b) {
        return editDistance(a, 0, b, 0, new Memo(a, b));
    }

    private static int editDistance(String a, int from, String b, int to, Memo memo) {
        if (from == a.length() || to == b.length()) {
            return a.length() - from + b.length() - to;
        }
        return memo.get(from, to, (i, j) -> {
            int delete = 1 + editDistance(a, i + 1, b, j, memo);
            int insert = 1 + editDistance(a, i, b, j + 1, memo);
            int keepOrReplace = (a.charAt(i) == b.charAt(j) ? 0 : 1) + editDistance(a, i + 1, b, j + 1, memo);
            return Math.min(keepOrReplace, Math.min(delete, insert));
        });
    }

    static int longestCommonSubsequence(String a, String b) {
        return longestCommonSubsequence(a, 0, b, 0, new Memo(a, b));
    }

    /** The next letter of a is left out, or is paired with its first copy in what is left of b. */
    private static int longestCommonSubsequence(String a, int from, String b, int to, Memo memo) {
        if (from == a.length()) {
            return 0;
        }
        return memo.get(from, to, (i, j) -> {
            int copy = b.indexOf(a.charAt(i), j);
            int without = longestCommonSubsequence(a, i + 1, b, j, memo);
            return copy < 0 ? without : Math.max(without, 1 + longestCommonSubsequence(a, i + 1, b, copy + 1, memo));
        });
    }

    static boolean isSubsequence(String part, String whole) {
        int found = 0;
        for (int i = 0; i < whole.length() && found < part.length(); i++) {
            found += whole.charAt(i) == part.charAt(found) ? 1 : 0;
        }
        return found == part.length();
    }

    /** For each alignment, how many letters differ. */
    static int[] mismatches(String text, String pattern) {
        int[] counts = new int[Math.max(0, text.length() - pattern.length() + 1)];
        for (int start = 0; start < counts.length; start++) {
            for (int j = 0; j < pattern.length(); j++) {
                counts[start] += text.charAt(start + j) == pattern.charAt(j) ? 0 : 1;
            }
        }
        return counts;
    }

    static int[] atMost(int k, int[] counts) {
        return IntStream.range(0, counts.length).filter(i -> counts[i] <= k).toArray();
    }
}
