package stringent.hashing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tree method: finds signs -1, 0 and 1, not all 0, under which some numbers add up to zero. It sorts them, subtracts
 * neighbours, and repeats with the differences. Each node keeps its smallest few thousand sums and not just one, so
 * each level of the tree takes off a dozen bits.
 */
final class SumTree {
    private static final int KEPT = 2048;

    /** {@code value} is the weight at {@code index}, or else {@code plus} less {@code minus}; then times {@code sign}. */
    private record Sum(
            long value,
            int sign,
            int index,
            @Nullable Sum plus,
            @Nullable Sum minus) {
        static final Sum EMPTY = new Sum(0, 1, -1, null, null);

        Sum negated() {
            return new Sum(-value, -sign, index, plus, minus);
        }

        void write(int[] signs, int factor) {
            if (plus != null && minus != null) {
                plus.write(signs, factor * sign);
                minus.write(signs, -factor * sign);
            } else if (index >= 0) {
                signs[index] = factor * sign;
            }
        }
    }

    /** One left sum on its way up or down the right ones, away from those nearest to it. */
    private record Walk(long distance, Sum left, int at, int step) implements Comparable<Walk> {
        @Override
        public int compareTo(Walk other) {
            return Long.compare(distance, other.distance);
        }
    }

    private SumTree() {}

    static Optional<int[]> signsFor(long[] weights) {
        List<Sum> leaves = IntStream.range(0, weights.length)
                .filter(index -> weights[index] != Long.MIN_VALUE)
                .mapToObj(index -> new Sum(Math.abs(weights[index]), weights[index] < 0 ? -1 : 1, index, null, null))
                .sorted(Comparator.comparingLong(Sum::value))
                .toList();
        List<Sum> sums = smallestSums(leaves);
        if (!reachesZero(sums)) {
            return Optional.empty();
        }
        int[] signs = new int[weights.length];
        sums.get(0).write(signs, 1);
        return Optional.of(signs);
    }

    private static boolean reachesZero(List<Sum> sums) {
        return !sums.isEmpty() && sums.get(0).value() == 0;
    }

    /** Ascending, and none negative. */
    private static List<Sum> smallestSums(List<Sum> leaves) {
        if (leaves.size() <= 1) {
            return leaves;
        }
        List<Sum> left = smallestSums(leaves.subList(0, leaves.size() / 2));
        if (reachesZero(left)) {
            return left;
        }
        List<Sum> right = smallestSums(leaves.subList(leaves.size() / 2, leaves.size()));
        return reachesZero(right) ? right : smallestDifferences(left, withNegatives(right));
    }

    private static Sum[] withNegatives(List<Sum> sums) {
        Sum[] signed = new Sum[2 * sums.size() + 1];
        signed[sums.size()] = Sum.EMPTY;
        for (int i = 0; i < sums.size(); i++) {
            signed[sums.size() + 1 + i] = sums.get(i);
            signed[sums.size() - 1 - i] = sums.get(i).negated();
        }
        return signed;
    }

    private static List<Sum> smallestDifferences(List<Sum> left, Sum[] right) {
        long[] values = Arrays.stream(right).mapToLong(Sum::value).toArray();
        PriorityQueue<Walk> walks = new PriorityQueue<>();
        offer(walks, Sum.EMPTY, values, values.length / 2 + 1, 1);
        int above = 0;
        for (Sum sum : left) {
            while (above < values.length && values[above] < sum.value()) {
                above++;
            }
            offer(walks, sum, values, above, 1);
            offer(walks, sum, values, above - 1, -1);
        }
        List<Sum> smallest = new ArrayList<>();
        while (smallest.size() < KEPT && !walks.isEmpty() && !reachesZero(smallest)) {
            Walk walk = walks.remove();
            smallest.add(new Sum(walk.distance(), -walk.step(), -1, walk.left(), right[walk.at()]));
            offer(walks, walk.left(), values, walk.at() + walk.step(), walk.step());
        }
        return smallest;
    }

    /** A distance that overflows comes out negative, and is too large to be of use. */
    private static void offer(PriorityQueue<Walk> walks, Sum left, long[] right, int at, int step) {
        long distance = at >= 0 && at < right.length ? step * (right[at] - left.value()) : -1;
        if (distance >= 0) {
            walks.add(new Walk(distance, left, at, step));
        }
    }
}
