package stringent.hashing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;

/** The reduction of Lenstra, Lenstra and Lovász, in whole numbers throughout, so that no rounding can steer it. */
final class Lattice {
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);
    /** Two rows change places unless the second is at least this long beside the first. */
    private static final BigInteger PERCENT = BigInteger.valueOf(99);

    private final BigInteger[][] rows;
    /** Entry i is the Gram determinant of the first i rows. */
    private final BigInteger[] volume;
    /** Entry [i][j] is the Gram-Schmidt coefficient of row i on row j, times {@code volume[j + 1]}. */
    private final BigInteger[][] lean;

    private int known;

    private Lattice(BigInteger[][] rows) {
        this.rows = rows;
        this.volume = new BigInteger[rows.length + 1];
        this.lean = new BigInteger[rows.length][rows.length];
        volume[0] = BigInteger.ONE;
    }

    /** Turns independent rows, in place, into short ones that have the same whole-number combinations. */
    static void reduce(BigInteger[][] rows) {
        new Lattice(rows).reduce();
    }

    private void reduce() {
        int k = 1;
        while (k < rows.length) {
            while (known <= k) {
                project(known++);
            }
            shorten(k, k - 1);
            if (isOutOfOrder(k)) {
                swap(k);
                k = Math.max(1, k - 1);
            } else {
                for (int earlier = k - 2; earlier >= 0; earlier--) {
                    shorten(k, earlier);
                }
                k++;
            }
        }
    }

    private void project(int k) {
        for (int j = 0; j <= k; j++) {
            BigInteger product = BigInteger.ZERO;
            for (int column = 0; column < rows[k].length; column++) {
                product = product.add(rows[k][column].multiply(rows[j][column]));
            }
            for (int i = 0; i < j; i++) {
                product = volume[i + 1]
                        .multiply(product)
                        .subtract(lean[k][i].multiply(lean[j][i]))
                        .divide(volume[i]);
            }
            if (j < k) {
                lean[k][j] = product;
            } else {
                volume[k + 1] = product;
            }
        }
    }

    private void shorten(int k, int by) {
        BigInteger twice = lean[k][by].abs().shiftLeft(1);
        if (twice.compareTo(volume[by + 1]) <= 0) {
            return;
        }
        BigInteger nearest = twice.add(volume[by + 1]).divide(volume[by + 1].shiftLeft(1));
        BigInteger times = lean[k][by].signum() < 0 ? nearest.negate() : nearest;
        for (int column = 0; column < rows[k].length; column++) {
            rows[k][column] = rows[k][column].subtract(times.multiply(rows[by][column]));
        }
        lean[k][by] = lean[k][by].subtract(times.multiply(volume[by + 1]));
        for (int i = 0; i < by; i++) {
            lean[k][i] = lean[k][i].subtract(times.multiply(lean[by][i]));
        }
    }

    private boolean isOutOfOrder(int k) {
        return HUNDRED.multiply(crossed(k)).compareTo(PERCENT.multiply(volume[k].pow(2))) < 0;
    }

    private BigInteger crossed(int k) {
        return volume[k + 1].multiply(volume[k - 1]).add(lean[k][k - 1].pow(2));
    }

    private void swap(int k) {
        Collections.swap(Arrays.asList(rows), k, k - 1);
        for (int j = 0; j < k - 1; j++) {
            BigInteger held = lean[k][j];
            lean[k][j] = lean[k - 1][j];
            lean[k - 1][j] = held;
        }
        BigInteger between = lean[k][k - 1];
        BigInteger swapped = crossed(k).divide(volume[k]);
        for (int i = k + 1; i < known; i++) {
            BigInteger held = lean[i][k];
            lean[i][k] = volume[k + 1]
                    .multiply(lean[i][k - 1])
                    .subtract(between.multiply(held))
                    .divide(volume[k]);
            lean[i][k - 1] =
                    swapped.multiply(held).add(between.multiply(lean[i][k])).divide(volume[k + 1]);
        }
        volume[k] = swapped;
    }
}
