package stringent.hashing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurrenceTest {
    private static final HashConstants FIRST = HashConstants.of(131, 1_000_000_007);
    private static final HashConstants SECOND = HashConstants.of(911_382_323, 998_244_353);

    @ParameterizedTest
    @CsvSource({
        "31, 1000000007, 99",
        "972663749, 1000000009, 3",
        "123456789012345, 2305843009213693951, 100",
        "131, 18446744073709551616, 100",
        "31, 4294967296, 4",
        "37, 1331, 3"
    })
    void findsBaseAndModulusWithNoHint(BigInteger base, BigInteger modulus, int letter) {
        HashConstants hash = new HashConstants(base, modulus);
        assertThat(find(running(hash, letter, 64))).containsExactly(hash);
    }

    @Test
    void tellsApartHashesThatTakeTurnsOrFollowEachOther() {
        long[] one = running(FIRST, 99, 64);
        long[] other = running(SECOND, 99, 64);
        long[] inTurn = IntStream.range(0, 128)
                .mapToLong(i -> (i % 2 == 0 ? one : other)[i / 2])
                .toArray();
        assertThat(find(inTurn)).containsExactly(FIRST, SECOND);
        assertThat(find(LongStream.concat(Arrays.stream(one), Arrays.stream(other))
                        .toArray()))
                .containsExactly(FIRST, SECOND);
    }

    @Test
    void aShortWindowNeedsItsModulusSuggested() {
        long[] window = running(SECOND, 99, 5);
        assertThat(find(window)).isEmpty();
        assertThat(find(window, FIRST.modulus(), SECOND.modulus())).containsExactly(SECOND);
    }

    @Test
    void findsNoHashInCountersCyclesHalvingsOrNoise() {
        Random random = new Random(1);
        for (long[] values : List.of(
                LongStream.range(0, 200).toArray(),
                LongStream.range(0, 200).map(i -> i == 0 ? 0 : 599 - i).toArray(),
                LongStream.range(0, 200).map(i -> (i + 1) % 64).toArray(),
                LongStream.range(0, 200).map(i -> i * i).toArray(),
                LongStream.range(0, 200).map(i -> i % 3 * (i % 3) * 1000).toArray(),
                LongStream.range(0, 60).map(i -> 1L << i).toArray(),
                LongStream.range(0, 30).map(i -> 1_000_000_000L >> i).toArray(),
                random.longs(200).toArray(),
                random.longs(200, 0, 100).toArray())) {
            assertThat(find(values, FIRST.modulus(), HashConstants.LONG_WRAP)).isEmpty();
        }
    }

    private static long[] running(HashConstants hash, int letter, int length) {
        return IntStream.rangeClosed(1, length)
                .mapToLong(n -> hash.hash(Character.toString(letter).repeat(n)).longValue())
                .toArray();
    }

    private static List<HashConstants> find(long[] values, BigInteger... likelyModuli) {
        return Recurrence.findIn(values, List.of(likelyModuli), HashConstants.LONG_WRAP).stream()
                .map(Recurrence::constants)
                .toList();
    }
}
