package stringent.hashing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionsTest {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";

    @ParameterizedTest
    @CsvSource({
        "31 1000000007, 7, 30",
        "131 1000000007 911382323 998244353, 12, 200",
        "31 1000000007 911382323 998244353 137 1000000009, 20, 6000",
        "31 1000000007 37 1000000007, 14, 1000",
        "123456789012345 2305843009213693951, 13, 250",
        "131 18446744073709551616, 13, 250",
        "256 18446744073709551616, 12, 12",
        "11 1331, 4, 8"
    })
    void findsShortWordsWithEqualHashes(String constants, int overRun, int overTwo) {
        List<HashConstants> hashes = parse(constants);
        assertCollide(Collisions.under(hashes).overRun(LETTERS).orElseThrow(), hashes, "[a-z]{1," + overRun + "}");
        assertCollide(Collisions.under(hashes).overTwo('A', 'T').orElseThrow(), hashes, "[AT]{1," + overTwo + "}");
    }

    @Test
    void aMirroredWordCollidesWithItsReverseThroughEveryStage() {
        List<HashConstants> hashes = parse("31 1000000007 37 1000000007 41 1000003");
        Collisions collisions = Collisions.mirroredUnder(hashes);
        for (WordPair words : List.of(
                collisions.overRun(LETTERS).orElseThrow(),
                collisions.overTwo('0', '1').orElseThrow())) {
            assertCollide(words, hashes, ".+");
            assertThat(words.second())
                    .isEqualTo(new StringBuilder(words.first()).reverse().toString());
        }
    }

    @Test
    void everySmallHashIsBrokenWhateverItsBase() {
        for (int modulus = 2; modulus <= 16; modulus++) {
            for (int base = 0; base <= modulus; base++) {
                List<HashConstants> hashes = List.of(HashConstants.of(base, modulus));
                for (Collisions collisions : List.of(Collisions.under(hashes), Collisions.mirroredUnder(hashes))) {
                    assertCollide(collisions.overRun("xyz").orElseThrow(), hashes, "[x-z]+");
                    assertCollide(collisions.overTwo('a', 'k').orElseThrow(), hashes, "[ak]+");
                }
            }
        }
    }

    private static List<HashConstants> parse(String constants) {
        List<BigInteger> numbers =
                List.of(constants.split(" ", -1)).stream().map(BigInteger::new).toList();
        List<HashConstants> hashes = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i += 2) {
            hashes.add(new HashConstants(numbers.get(i), numbers.get(i + 1)));
        }
        return hashes;
    }

    private static void assertCollide(WordPair words, List<HashConstants> hashes, String form) {
        assertThat(words.first()).isNotEqualTo(words.second()).hasSameSizeAs(words.second());
        assertThat(words.both()).allMatch(word -> word.matches(form), form);
        for (HashConstants hash : hashes) {
            assertThat(bySumOfPowers(words.first(), hash))
                    .as("%s", hash)
                    .isEqualTo(bySumOfPowers(words.second(), hash));
        }
    }

    private static BigInteger bySumOfPowers(String word, HashConstants hash) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = BigInteger.ONE;
        for (int i = word.length() - 1; i >= 0; i--) {
            sum = sum.add(power.multiply(BigInteger.valueOf(word.charAt(i))));
            power = power.multiply(hash.base()).mod(hash.modulus());
        }
        return sum.mod(hash.modulus());
    }
}
