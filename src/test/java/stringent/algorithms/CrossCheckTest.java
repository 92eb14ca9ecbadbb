package stringent.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.shape.word.FamilyWords;

/** Where no naive twin can follow, algorithms that share no code must agree as the mathematics says they do. */
@ParameterizedClass
@ValueSource(
        strings = {
            "ONE_LETTER",
            "OTHER_IN_MIDDLE",
            "BROKEN_SHORT_PERIOD",
            "FIBONACCI",
            "THUE_MORSE",
            "ZIMIN",
            "DE_BRUIJN",
            "NESTED_PALINDROMES",
            "RANDOM_TWO",
            "RANDOM_ALL"
        })
class CrossCheckTest {
    private final String s;
    private final int n;

    CrossCheckTest(String family) {
        s = FamilyWords.word(family, 100_000, 7);
        n = s.length();
    }

    @Test
    void theZArrayDeterminesThePrefixFunction() {
        int[] z = ZFunction.of(s);
        int[] border = new int[n];
        for (int i = 1; i < n; i++) {
            for (int length = z[i]; length > 0 && border[i + length - 1] == 0; length--) {
                border[i + length - 1] = length;
            }
        }
        assertArrayEquals(border, Kmp.prefixFunction(s));
    }

    @Test
    void manacherAndTheEertreeSeeTheSamePalindromes() {
        int[] radii = Manacher.radii(s);
        Eertree tree = Eertree.of(s);
        int centre = 0;
        for (int i = 0; i < n; i++) {
            // The longest palindrome that ends at a letter is around the first centre that reaches it.
            while (centre + radii[centre] < 2 * i + 1) {
                centre++;
            }
            assertEquals(
                    2 * i + 1 - centre, tree.palindrome(tree.longestSuffix(i)).length());
        }
        assertEquals(Arrays.stream(tree.counts()).asLongStream().sum(), Manacher.count(s));
    }

    @Test
    void ahoCorasickCountsWhatKmpCounts() {
        List<String> patterns = FamiliesTest.piecesAndNearMisses(s, 8, n);
        int[] counts = patterns.stream().mapToInt(p -> Kmp.count(s, p)).toArray();
        AhoCorasick automaton = AhoCorasick.of(patterns);

        assertArrayEquals(counts, automaton.counts(s));
        assertEquals(Arrays.stream(counts).sum(), automaton.total(s));
    }

    @Test
    void kmpZAndWildcardsFindTheSameOccurrences() {
        String pattern = s.substring(n / 3, n / 3 + 21);
        boolean[] matches = Wildcards.matches(s, pattern + "*", '*');

        assertThat(Kmp.occurrences(s, pattern)).isNotEmpty().isEqualTo(ZFunction.occurrences(s, pattern));
        assertArrayEquals(
                Kmp.occurrences(s.substring(0, n - 1), pattern),
                IntStream.range(0, matches.length).filter(i -> matches[i]).toArray());
    }

    @Test
    void hashesConfirmTheOrderAndCommonPrefixesOfTheSuffixes() {
        int[] suffixes = SuffixArray.of(s);
        int[] lcp = SuffixArray.lcp(s, suffixes);
        PolynomialHash hash = PolynomialHash.of(s);
        for (int rank = 1; rank < n; rank++) {
            int a = suffixes[rank - 1] + lcp[rank];
            int b = suffixes[rank] + lcp[rank];
            assertEquals(hash.hash(suffixes[rank - 1], a), hash.hash(suffixes[rank], b));
            assertTrue(a == n || s.charAt(a) < s.charAt(b));
        }
    }

    @Test
    void lyndonFactorsStartWhereASuffixIsLessThanAllBeforeIt() {
        IntStream.Builder cuts = IntStream.builder().add(n);
        int leftmost = n;
        for (int start : SuffixArray.of(s)) {
            if (start < leftmost) {
                leftmost = start;
                cuts.add(start);
            }
        }
        assertArrayEquals(cuts.build().sorted().toArray(), Lyndon.factorization(s));
    }

    @Test
    void theLeastRotationStartsALyndonFactorOfTheDoubledString() {
        int start = Arrays.stream(Lyndon.factorization(s + s))
                .filter(cut -> cut < n)
                .max()
                .orElseThrow();
        String doubled = s.substring(start) + s + s.substring(0, start);

        assertTrue(doubled.startsWith(Rotation.least(s).letters()));
        assertEquals(Rotation.least(s).lastStart(), start);
    }

    @Test
    void runsAccountForEverySquarePrefix() {
        int[] z = ZFunction.of(s);
        int[] border = Kmp.prefixFunction(s);
        List<Runs.Run> atStart = IntStream.rangeClosed(1, n / 2)
                .filter(period -> z[period] >= period && border[2 * period - 1] == period)
                .mapToObj(period -> new Runs.Run(period, 0, period + z[period]))
                .toList();
        List<Runs.Run> runs = Runs.of(s);

        assertEquals(atStart, runs.stream().filter(run -> run.start() == 0).toList());
        assertThat(runs.size()).isLessThan(n);
    }
}
