package stringent.shape.kind.rows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says that a sum is at least zero. Its terms stand in fixed slots: the constant, then a row's numbers, then the
 * quantities of other fields. An array of values is laid out alike, with 1 in the first slot.
 */
public final class Inequality {
    static final int MOST_NUMBERS = 8;
    static final int MOST_QUANTITIES = 8;
    static final int FIRST_NUMBER = 1;
    static final int FIRST_QUANTITY = FIRST_NUMBER + MOST_NUMBERS;
    static final int SLOTS = FIRST_QUANTITY + MOST_QUANTITIES;

    private final long[] factors;

    /** Divides by what the factors have in common, which for whole numbers may tighten the constant. */
    Inequality(long[] sum) {
        BigInteger common = BigInteger.ZERO;
        for (int slot = FIRST_NUMBER; slot < SLOTS; slot++) {
            common = common.gcd(BigInteger.valueOf(sum[slot]));
        }
        long divisor = Math.max(1, common.longValueExact());
        factors =
                Arrays.stream(sum).map(factor -> Math.floorDiv(factor, divisor)).toArray();
    }

    /** Says that a slot is at least a constant, or with {@code sign} -1 at most that. */
    static Inequality of(int slot, int sign, long constant) {
        long[] sum = new long[SLOTS];
        sum[0] = -sign * constant;
        sum[slot] = sign;
        return new Inequality(sum);
    }

    static Inequality atMost(int slot, int boundSlot) {
        long[] sum = new long[SLOTS];
        sum[slot] = -1;
        sum[boundSlot] = 1;
        return new Inequality(sum);
    }

    long factor(int slot) {
        return factors[slot];
    }

    /** Those of a row's numbers that it speaks of. */
    List<Integer> numbers() {
        return slots(FIRST_NUMBER, FIRST_QUANTITY);
    }

    List<Integer> quantities() {
        return slots(FIRST_QUANTITY, SLOTS);
    }

    private List<Integer> slots(int from, int to) {
        return IntStream.range(from, to)
                .filter(slot -> factors[slot] != 0)
                .boxed()
                .toList();
    }

    /** The sum without one of its terms. */
    long sumBut(int leftOut, long[] values) {
        long sum = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            sum += slot == leftOut ? 0 : factors[slot] * values[slot];
        }
        return sum;
    }

    Inequality negated() {
        long[] sum = Arrays.stream(factors).map(factor -> -factor).toArray();
        sum[0]--;
        return new Inequality(sum);
    }

    /** What this lower bound on a slot and an upper bound say without it. */
    Inequality joined(Inequality upper, int slot) {
        long[] sum = new long[SLOTS];
        Arrays.setAll(
                sum,
                i -> Math.addExact(
                        Math.multiplyExact(factors[i], -upper.factors[slot]),
                        Math.multiplyExact(upper.factors[i], factors[slot])));
        return new Inequality(sum);
    }

    /** As a Java expression. */
    String written(IntFunction<String> nameOfSlot) {
        return IntStream.range(FIRST_NUMBER, SLOTS)
                .filter(slot -> factors[slot] != 0)
                .mapToObj(slot -> (factors[slot] > 0 ? " + " : " - ")
                        + (Math.abs(factors[slot]) == 1 ? "" : Math.abs(factors[slot]) + " * ")
                        + nameOfSlot.apply(slot))
                .collect(Collectors.joining("", factors[0] + "L", " >= 0"));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Inequality inequality && Arrays.equals(factors, inequality.factors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(factors);
    }
}
