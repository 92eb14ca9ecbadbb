package stringent.algorithms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Every algorithm set against its naive twin, so that each source of inputs feeds them all. JUnit's plain assertions
 * are used because these run millions of times.
 */
final class Twins {
    private Twins() {}

    enum OfOneString {
        BORDERS(Twins::borders),
        Z(s -> assertArrayEquals(Naive.commonPrefixes(s, s), ZFunction.of(s))),
        PALINDROMES(Twins::palindromes),
        EERTREE(Twins::eertree),
        ROTATIONS(Twins::rotations),
        HASH(Twins::hash),
        SUFFIXES(Twins::suffixes),
        BURROWS_WHEELER(Twins::burrowsWheeler),
        LYNDON(s -> assertArrayEquals(Naive.lyndonCuts(s), Lyndon.factorization(s))),
        RUNS(s -> assertEquals(Naive.runs(s), Runs.of(s)));

        @SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
        private final Consumer<String> comparison;

        OfOneString(Consumer<String> comparison) {
            this.comparison = comparison;
        }

        void compareOn(String s) {
            naming(this, s, () -> comparison.accept(s));
        }
    }

    enum OfTwoStrings {
        SEARCH(Twins::search),
        EXTEND((text, pattern) ->
                assertArrayEquals(Naive.commonPrefixes(text, pattern), ZFunction.extend(text, pattern))),
        HASH(Twins::hashOfTwo),
        COMMON_SUBSTRING(Twins::commonSubstring),
        ALIGNMENT(Twins::alignment),
        MISMATCHES(Twins::mismatches),
        WILDCARDS(Twins::wildcards);

        @SuppressWarnings("ImmutableEnumChecker") // the functions hold no state
        private final BiConsumer<String, String> comparison;

        OfTwoStrings(BiConsumer<String, String> comparison) {
            this.comparison = comparison;
        }

        void compareOn(String text, String pattern) {
            naming(this, List.of(text, pattern), () -> comparison.accept(text, pattern));
        }
    }

    /** Small sets fit the automaton's table whole, so smaller tables are forced to reach its other half. */
    static void compareAhoCorasickOn(List<String> patterns, List<String> texts) {
        List<AhoCorasick> automata =
                List.of(AhoCorasick.of(patterns), new AhoCorasick(patterns, 0), new AhoCorasick(patterns, 12));
        for (String text : texts) {
            naming("Aho-Corasick", List.of(patterns, text), () -> patternSet(automata, patterns, text));
        }
    }

    private static void naming(Object algorithm, Object input, Runnable comparison) {
        try {
            comparison.run();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(algorithm + " fails on \"" + input + "\": " + e, e);
        }
    }

    private static void borders(String s) {
        int[] longest = IntStream.range(0, s.length())
                .map(i -> Naive.longestBorder(s.substring(0, i + 1)))
                .toArray();
        assertArrayEquals(longest, Kmp.prefixFunction(s));
        assertArrayEquals(
                IntStream.concat(IntStream.of(-1), Arrays.stream(longest))
                        .limit(s.length())
                        .toArray(),
                Kmp.next(s));
        assertArrayEquals(Naive.borders(s), Kmp.borders(s));
        int[] periods = Naive.periods(s);
        assertArrayEquals(periods, Kmp.periods(s));
        assertEquals(s.isEmpty() ? 0 : periods[0], Kmp.shortestPeriod(s));
    }

    private static void palindromes(String s) {
        List<Span> all = Naive.palindromes(s);
        int[] radii = new int[Math.max(0, 2 * s.length() - 1)];
        Span longest = new Span(0, 0);
        for (Span span : all) {
            int centre = span.start() + span.end() - 1;
            radii[centre] = Math.max(radii[centre], span.length());
            longest = span.length() > longest.length() ? span : longest;
        }
        assertArrayEquals(radii, Manacher.radii(s));
        assertEquals(longest, Manacher.longest(s));
        assertEquals(all.size(), Manacher.count(s));
        assertEquals(BigInteger.valueOf(Naive.overlappingPairs(all)), Manacher.overlappingPairs(s));
    }

    private static void eertree(String s) {
        List<Span> spans = Naive.palindromes(s);
        List<String> all = spans.stream().map(span -> span.in(s)).toList();
        List<String> nodes = new ArrayList<>(List.of(""));
        all.stream().distinct().forEach(nodes::add);
        Eertree tree = Eertree.of(s);
        assertEquals(nodes.size() - 1, tree.size());
        int[] occurrences = tree.counts();
        for (int node = 1; node < nodes.size(); node++) {
            String word = nodes.get(node);
            int n = word.length();
            assertEquals(spans.get(all.indexOf(word)), tree.palindrome(node));
            assertEquals(n == 1 ? -1 : nodes.indexOf(word.substring(1, n - 1)), tree.parent(node));
            assertEquals(nodes.indexOf(longestPalindromicSuffix(word.substring(1))), tree.suffixLink(node));
            assertEquals(Collections.frequency(all, word), occurrences[node - 1]);
        }
        for (int i = 0; i < s.length(); i++) {
            assertEquals(nodes.indexOf(longestPalindromicSuffix(s.substring(0, i + 1))), tree.longestSuffix(i));
        }
    }

    private static String longestPalindromicSuffix(String s) {
        int start = 0;
        while (!Naive.isPalindrome(s, start, s.length())) {
            start++;
        }
        return s.substring(start);
    }

    private static void rotations(String s) {
        assertEquals(Naive.firstRotationBy(Comparator.naturalOrder(), s), Rotation.least(s));
        assertEquals(Naive.firstRotationBy(Comparator.reverseOrder(), s), Rotation.greatest(s));
    }

    private static void hash(String s) {
        PolynomialHash hash = PolynomialHash.of(s, 0x0123_4567_89AB_CDEFL);
        for (int i = 0; i <= s.length(); i++) {
            for (int j = 0; j <= i; j++) {
                assertEquals(Naive.commonPrefix(s, i, s, j), hash.commonPrefix(i, j));
            }
        }
    }

    private static void suffixes(String s) {
        int[] order = Naive.suffixArray(s);
        assertArrayEquals(order, SuffixArray.of(s));
        int[] lcp = IntStream.range(0, s.length())
                .map(rank -> rank == 0 ? 0 : Naive.commonPrefix(s, order[rank - 1], s, order[rank]))
                .toArray();
        assertArrayEquals(lcp, SuffixArray.lcp(s, order));
        assertEquals(Naive.distinctSubstrings(s), SuffixArray.distinctSubstrings(s));
        assertEquals(Naive.longestRepeat(s), SuffixArray.longestRepeat(s).in(s));
    }

    private static void burrowsWheeler(String s) {
        String last = Naive.burrowsWheeler(s);
        assertEquals(last, BurrowsWheeler.transform(s));
        assertEquals(Rotation.least(s).letters(), BurrowsWheeler.inverse(last));
    }

    private static void alignment(String a, String b) {
        assertEquals(NaiveEdits.editDistance(a, b), Alignment.editDistance(a, b));
        String common = Alignment.longestCommonSubsequence(a, b);
        assertEquals(NaiveEdits.longestCommonSubsequence(a, b), common.length());
        assertTrue(NaiveEdits.isSubsequence(common, a) && NaiveEdits.isSubsequence(common, b), common);
    }

    private static void mismatches(String text, String pattern) {
        int[] counts = NaiveEdits.mismatches(text, pattern);
        for (int k : new int[] {0, 1, 3}) {
            assertArrayEquals(NaiveEdits.atMost(k, counts), Mismatches.occurrences(text, pattern, k));
        }
    }

    private static void search(String text, String pattern) {
        int[] starts = Naive.occurrences(text, pattern);
        assertArrayEquals(starts, Kmp.occurrences(text, pattern));
        assertArrayEquals(
                starts, Kmp.occurrences(text.chars().toArray(), pattern.chars().toArray()));
        assertArrayEquals(starts, ZFunction.occurrences(text, pattern));
        assertEquals(starts.length, Kmp.count(text, pattern));
        assertEquals(starts.length == 0 ? -1 : starts[0], Kmp.first(text, pattern));
    }

    private static void hashOfTwo(String a, String b) {
        PolynomialHash first = PolynomialHash.of(a);
        PolynomialHash second = PolynomialHash.of(b);
        for (int i = 0; i <= a.length(); i++) {
            int j = i % (b.length() + 1);
            assertEquals(Naive.commonPrefix(a, i, b, 0), first.commonPrefix(i, second, 0));
            assertEquals(Naive.commonPrefix(a, 0, b, j), first.commonPrefix(0, second, j));
        }
    }

    private static void commonSubstring(String a, String b) {
        SuffixArray.CommonSubstring found = SuffixArray.longestCommonSubstring(a, b);
        assertEquals(Naive.longestCommonSubstring(a, b), found.first().length());
        assertEquals(found.first().in(a), found.second().in(b));
    }

    /** Every source of inputs is rich in the letter a, so it serves as the wildcard. */
    private static void wildcards(String text, String pattern) {
        assertArrayEquals(Naive.wildcardMatches(text, pattern, 'a'), Wildcards.matches(text, pattern, 'a'));
    }

    private record Match(int pattern, int start, int end) {}

    private static void patternSet(List<AhoCorasick> automata, List<String> patterns, String text) {
        List<Match> expected = new ArrayList<>();
        int[] counts = new int[patterns.size()];
        boolean[] present = new boolean[patterns.size()];
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            for (int start : Naive.occurrences(text, patterns.get(pattern))) {
                expected.add(
                        new Match(pattern, start, start + patterns.get(pattern).length()));
                counts[pattern]++;
                present[pattern] = true;
            }
        }
        boolean[] covered = new boolean[text.length()];
        expected.forEach(match -> Arrays.fill(covered, match.start(), match.end(), true));
        expected.sort(Comparator.comparingInt(Match::end).thenComparingInt(Match::start));
        for (AhoCorasick automaton : automata) {
            List<Match> found = new ArrayList<>();
            automaton.forEachMatch(text, (pattern, start, end) -> found.add(new Match(pattern, start, end)));
            assertEquals(expected, found);
            assertArrayEquals(counts, automaton.counts(text));
            assertArrayEquals(covered, automaton.covered(text));
            assertArrayEquals(present, automaton.present(text));
            assertEquals(expected.size(), automaton.total(text));
        }
    }
}
