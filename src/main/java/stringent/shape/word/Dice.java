package stringent.shape.word;

import java.util.List;

/**
 * The SplitMix64 generator. It is written out here because tests must be the same bytes on every JDK, and the JDK does
 * not promise that for its bounded draws and shuffles.
 */
public final class Dice {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private long state;

    public Dice(long seed) {
        state = seed;
    }

    /** The value that a generator with this seed gives at this step, without the steps before it. */
    public static long at(long seed, long step) {
        long z = seed + (step + 1) * GOLDEN_GAMMA;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public static int below(int bound, long seed, long step) {
        return (int) (((at(seed, step) >>> 32) * bound) >>> 32);
    }

    public long next() {
        long value = at(state, 0);
        state += GOLDEN_GAMMA;
        return value;
    }

    public int below(int bound) {
        return below(bound, next(), 0);
    }

    /** From {@code least} to {@code most}, both included; {@code least} when that is the greater. */
    public int between(int least, int most) {
        return most <= least ? least : least + below(most - least + 1);
    }

    public boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    public <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    public int[] permutation(int size) {
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = below(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
