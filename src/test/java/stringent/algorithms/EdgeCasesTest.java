package stringent.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The slips that tutorials teach, numbers that outgrow their types, and arguments that make no sense. */
class EdgeCasesTest {
    @Test
    void zNeedsNoSeparatorBetweenPatternAndText() {
        assertThat(ZFunction.occurrences("a#", "a")).containsExactly(0);
        assertThat(ZFunction.extend("a#", "a")).containsExactly(1, 0);
    }

    @Test
    void manacherStartsFromTheMirrorAndReservesNoLetter() {
        assertThat(Manacher.longest("abaa")).isEqualTo(new Span(0, 3));
        assertThat(Manacher.longest("#").in("#")).isEqualTo("#");
        assertThat(Manacher.radii("@")).containsExactly(1);
    }

    @Test
    void theNextTableFitsItsPatternAndAlwaysAdvances() {
        assertThat(Kmp.next("aaa")).containsExactly(-1, 0, 1);
        assertThat(Kmp.next("abc")).containsExactly(-1, 0, 0);
    }

    @Test
    void aLosingRotationMovesPastItsMismatch() {
        assertThat(Rotation.least("aba")).isEqualTo(new Rotation("aab", 2, 2));
    }

    /** Walking the failure chain at every letter would take 4 * 10^11 steps here. */
    @Test
    void ahoCorasickCountsWithoutWalkingFailureChains() {
        List<String> patterns = new ArrayList<>(Collections.nCopies(100_000, "a"));
        patterns.add("a".repeat(200_000));
        AhoCorasick automaton = new AhoCorasick(patterns, 1000);
        String text = "a".repeat(2_000_000);

        assertThat(automaton.total(text)).isEqualTo(200_001_800_001L);
        assertThat(automaton.counts(text)).startsWith(2_000_000).endsWith(1_800_001);
    }

    @Test
    void ahoCorasickTakesEveryCharAsAPattern() {
        List<String> patterns = IntStream.rangeClosed(0, Character.MAX_VALUE)
                .mapToObj(letter -> (char) letter + "x")
                .toList();

        int[] counts = AhoCorasick.of(patterns).counts(String.join("", patterns));

        assertThat(counts['x']).isEqualTo(2);
        assertThat(counts['w']).isEqualTo(1);
        assertThat(IntStream.of(counts).sum()).isEqualTo(patterns.size() + 1);
    }

    @Test
    void ahoCorasickKeepsStatesApartPastSixteenBits() {
        List<String> patterns = Words.upTo(16, "ab");
        String text = "b".repeat(20);

        int[] counts = AhoCorasick.of(patterns).counts(text);

        assertThat(counts)
                .isEqualTo(patterns.stream()
                        .mapToInt(pattern -> Naive.occurrences(text, pattern).length)
                        .toArray());
    }

    /** Of the C(n + 1, 2) ranges, two are disjoint in C(n + 2, 4) ways. */
    @Test
    void overlappingPairsStayExactPastSixtyFourBits() {
        long n = 2_000_000;
        BigInteger pairs = choose(choose(n + 1, 2).longValueExact(), 2).subtract(choose(n + 2, 4));

        assertThat(pairs.bitLength()).isGreaterThan(64);
        assertThat(Manacher.overlappingPairs("a".repeat((int) n))).isEqualTo(pairs);
    }

    @Test
    void hashesAreThePolynomialModuloThePrime() {
        BigInteger prime = BigInteger.TWO.pow(61).subtract(BigInteger.ONE);
        String s = "\uffff\0\uffffabc\uffff\0\0z".repeat(20);
        for (long base : new long[] {2, 1000, 1L << 60, prime.longValue() - 1, 0x1ABC_DEF0_1234_5677L}) {
            PolynomialHash hash = PolynomialHash.of(s, base);
            BigInteger value = BigInteger.ZERO;
            for (int end = 4; end <= s.length(); end++) {
                value = value.multiply(BigInteger.valueOf(base)).add(BigInteger.valueOf(s.charAt(end - 1) + 1));
                assertThat(hash.hash(3, end)).isEqualTo(value.mod(prime).longValue());
            }
        }
    }

    @Test
    void hashesTellAThueMorseWordFromItsComplement() {
        StringBuilder word = new StringBuilder();
        IntStream.range(0, 2048).forEach(i -> word.append(Integer.bitCount(i) % 2 == 0 ? 'a' : 'b'));
        PolynomialHash hash = PolynomialHash.of(word.toString(), 131);

        assertThat(hash.hash(0, 1024)).isNotEqualTo(hash.hash(1024, 2048));
    }

    @Test
    void wildcardsAreNotFooledByASumThatOnePrimeDivides() {
        for (CyclicCorrelation.Prime prime : Wildcards.PRIMES) {
            StringBuilder text = new StringBuilder();
            for (int rest = prime.value(); rest > 0; ) {
                char letter = (char) Math.sqrt(rest);
                text.append(letter);
                rest -= letter * letter;
            }

            assertThat(Wildcards.matches(text.toString(), "\0".repeat(text.length()), '\uffff'))
                    .containsExactly(false);
        }
    }

    @Test
    void thePrimesHaveRootsOfUnityForTheLargestTransform() {
        for (CyclicCorrelation.Prime prime : Wildcards.PRIMES) {
            BigInteger p = BigInteger.valueOf(prime.value());
            BigInteger minusOne = p.subtract(BigInteger.ONE);

            assertThat(p.isProbablePrime(50)).isTrue();
            assertThat(prime.value() % CyclicCorrelation.MAX_SIZE).isEqualTo(1);
            assertThat(BigInteger.valueOf(prime.generator()).modPow(minusOne.shiftRight(1), p))
                    .isEqualTo(minusOne);
        }
    }

    @Test
    void correlationsAreSummedAndWrapAround() {
        CyclicCorrelation sum = new CyclicCorrelation(4, Wildcards.PRIMES.get(0));
        sum.add(new long[] {1, 2, 3, 4}, new long[] {10, 1});
        sum.add(new long[] {-2}, new long[] {1});

        assertThat(sum.sums()).containsExactly(10, 23, 34, 41);
    }

    @Test
    void refusesArgumentsThatMakeNoSense() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Span(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> PolynomialHash.of("a", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> SuffixArray.lcp("ab", new int[1]));
        assertThatIllegalArgumentException().isThrownBy(() -> SuffixArray.lcp("ab", new int[2]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PolynomialHash.of("a", 2).commonPrefix(0, PolynomialHash.of("a", 3), 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wildcards.matches("a".repeat((1 << 26) + 1), "a", '*'))
                .withMessageContaining("2^26");
        assertThatIndexOutOfBoundsException()
                .isThrownBy(() -> PolynomialHash.of("ab").hash(2, 1));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> Eertree.of("aa").parent(3));
    }

    private static BigInteger choose(long n, int k) {
        BigInteger ways = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
        }
        return ways;
    }
}
