package stringent.hashing;

import java.math.BigInteger;

/** How the second half of a list of differences follows from the first. */
enum Symmetry {
    NONE(0),
    /** Backwards and negated, as between a word and its reverse. */
    OPPOSITE(-1),
    /** Backwards. */
    SAME(1);

    private final int factor;

    Symmetry(int factor) {
        this.factor = factor;
    }

    int lengthFor(int unknowns) {
        return this == NONE ? unknowns : 2 * unknowns;
    }

    /** What each unknown adds to the hash: its power of the base, with that of its mirror image. */
    BigInteger[] weights(HashConstants hash, int unknowns) {
        int length = lengthFor(unknowns);
        BigInteger[] powers = new BigInteger[length];
        BigInteger power = BigInteger.ONE;
        for (int place = length - 1; place >= 0; place--) {
            powers[place] = power;
            power = hash.next(power, 0);
        }
        BigInteger[] weights = new BigInteger[unknowns];
        for (int place = 0; place < unknowns; place++) {
            BigInteger mirror = powers[length - 1 - place].multiply(BigInteger.valueOf(factor));
            weights[place] = powers[place].add(mirror).mod(hash.modulus());
        }
        return weights;
    }

    int[] unfold(int[] unknowns) {
        int[] whole = new int[lengthFor(unknowns.length)];
        for (int place = 0; place < unknowns.length; place++) {
            whole[place] += unknowns[place];
            whole[whole.length - 1 - place] += factor * unknowns[place];
        }
        return whole;
    }
}
