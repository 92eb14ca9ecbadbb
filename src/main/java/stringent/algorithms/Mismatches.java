package stringent.algorithms;

import java.util.stream.IntStream;

/**
 * Matching that forgives a few replaced letters, by Landau and Vishkin's jumps from one mismatch to the next. The jumps
 * are measured by {@link PolynomialHash}, and share its chance of error.
 */
public final class Mismatches {
    private Mismatches() {}

    /**
     * Every start at which the pattern lies inside the text and differs from it in at most k letters, ascending. {@code
     * ag} in {@code acac} with k = 1 gives 0 2; the empty pattern gives 0 to n. O(n (k + 1) log m) time and O(n + m)
     * space.
     */
    public static int[] occurrences(String text, String pattern, int k) {
        if (k < 0) {
            throw new IllegalArgumentException("The number of mismatches may not be negative, but is " + k);
        }
        PolynomialHash inText = PolynomialHash.of(text);
        PolynomialHash inPattern = PolynomialHash.of(pattern);
        IntStream.Builder starts = IntStream.builder();
        for (int start = 0; start <= text.length() - pattern.length(); start++) {
            int mismatches = 0;
            int j = 0;
            while (j < pattern.length() && mismatches <= k) {
                if (text.charAt(start + j) == pattern.charAt(j)) {
                    j += inText.commonPrefix(start + j, inPattern, j);
                } else {
                    mismatches++;
                    j++;
                }
            }
            if (mismatches <= k) {
                starts.add(start);
            }
        }
        return starts.build().toArray();
    }
}
