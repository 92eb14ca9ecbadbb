package stringent.algorithms;

import java.util.Arrays;
import java.util.BitSet;

/** What two strings have in common when letters may be skipped. Both methods fill a table of all pairs of prefixes. */
public final class Alignment {
    private Alignment() {}

    /**
     * The fewest insertions, deletions and replacements of one letter that turn one string into the other. {@code ab}
     * and {@code bc} give 2; with an empty string, the length of the other. O(nm) time and O(m) space.
     */
    public static int editDistance(String first, String second) {
        char[] letters = second.toCharArray();
        int[] row = new int[letters.length + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < first.length(); i++) {
            char letter = first.charAt(i);
            int diagonal = row[0];
            int left = i + 1;
            row[0] = left;
            for (int j = 0; j < letters.length; j++) {
                int above = row[j + 1];
                left = Math.min(left + 1, Math.min(above + 1, diagonal + differ(letter, letters[j])));
                row[j + 1] = left;
                diagonal = above;
            }
        }
        return row[letters.length];
    }

    /**
     * One of the longest strings that remain of both when letters are left out. {@code abc} and {@code axc} give {@code
     * ac}; strings with no letter in common give empty. O(nm) time, and one bit for each pair of letters.
     */
    public static String longestCommonSubsequence(String first, String second) {
        BitSet[] steps = steps(first, second);
        StringBuilder backwards = new StringBuilder();
        int i = first.length() - 1;
        int j = second.length() - 1;
        while (i >= 0 && j >= 0) {
            if (first.charAt(i) == second.charAt(j)) {
                backwards.append(first.charAt(i));
                i--;
                j--;
            } else if (steps[i].get(j)) {
                i--;
            } else {
                j--;
            }
        }
        // StringBuilder.reverse would keep two letters in order if they looked like a surrogate pair.
        char[] common = new char[backwards.length()];
        for (int k = 0; k < common.length; k++) {
            common[k] = backwards.charAt(common.length - 1 - k);
        }
        return new String(common);
    }

    /** Bit j of row i tells whether first[0, i + 1) has more in common with second[0, j + 1) than with second[0, j). */
    private static BitSet[] steps(String first, String second) {
        char[] letters = second.toCharArray();
        int[] row = new int[letters.length];
        BitSet[] steps = new BitSet[first.length()];
        for (int i = 0; i < steps.length; i++) {
            char letter = first.charAt(i);
            long[] bits = new long[letters.length / Long.SIZE + 1];
            int diagonal = 0;
            int left = 0;
            for (int j = 0; j < letters.length; j++) {
                int longest = Math.max(left, Math.max(row[j], diagonal + 1 - differ(letter, letters[j])));
                bits[j / Long.SIZE] |= (long) (longest - left) << j;
                diagonal = row[j];
                row[j] = longest;
                left = longest;
            }
            steps[i] = BitSet.valueOf(bits);
        }
        return steps;
    }

    /** 1 or 0, without a branch: on random strings the processor would guess it wrong half the time. */
    private static int differ(char a, char b) {
        return -(a ^ b) >>> 31;
    }
}
