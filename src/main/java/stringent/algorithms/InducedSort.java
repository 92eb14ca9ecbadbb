package stringent.algorithms;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * SA-IS, the suffix sort of Nong, Zhang and Chan.
 *
 * <p>A suffix is <em>rising</em> (S-type) if it is less than the next one, and otherwise <em>falling</em> (L-type). A
 * <em>valley</em> (LMS position) is a rising suffix that follows a falling one. From the order of the valleys, two
 * scans induce the order of all suffixes. The same two scans, started from any order, sort the pieces between valleys;
 * naming each piece by its rank gives a string of at most half the length whose suffixes are ordered as the valleys
 * are. So the sort shrinks the string until its symbols are distinct, and then induces its way back.
 */
final class InducedSort {

    /**
     * Each symbol times two, plus one where the suffix is rising. The scans read the string in no order at all, so it
     * pays that one read gives both.
     */
    private final int[] typed;

    private final int[] valleys;

    /** The suffixes that begin with symbol c fill the ranks from bucket[c] up to bucket[c + 1]. */
    private final int[] bucket;

    private InducedSort(int[] s, int alphabet) {
        typed = new int[s.length];
        bucket = new int[alphabet + 1];
        int[] found = new int[s.length / 2];
        int free = found.length;
        // The last suffix falls: the empty one after it is the least of all, and needs no sentinel to stand for it.
        int next = -1;
        for (int i = s.length - 1; i >= 0; i--) {
            boolean rises = 2 * s[i] < next;
            if (!rises && next > 0 && isRising(next)) {
                found[--free] = i + 1;
            }
            next = 2 * s[i] + (rises ? 1 : 0);
            typed[i] = next;
            bucket[s[i] + 1]++;
        }
        valleys = Arrays.copyOfRange(found, free, found.length);
        for (int symbol = 0; symbol < alphabet; symbol++) {
            bucket[symbol + 1] += bucket[symbol];
        }
    }

    /** The starts of the suffixes of a string of non-negative symbols, in ascending order of suffix. */
    static int[] suffixes(int[] symbols) {
        Deque<InducedSort> levels = new ArrayDeque<>();
        int[] s = symbols;
        int alphabet = alphabet(s);
        do {
            levels.push(new InducedSort(s, alphabet));
            s = levels.element().rankPieces();
            alphabet = alphabet(s);
        } while (alphabet < s.length);

        int[] order = new int[s.length];
        for (int i = 0; i < s.length; i++) {
            order[s[i]] = i;
        }
        for (InducedSort level : levels) {
            for (int rank = 0; rank < order.length; rank++) {
                order[rank] = level.valleys[order[rank]];
            }
            order = level.induce(order);
            for (int rank = 0; rank < order.length; rank++) {
                order[rank] = Math.max(order[rank], ~order[rank]);
            }
        }
        return order;
    }

    private static int alphabet(int[] symbols) {
        int greatest = -1;
        for (int symbol : symbols) {
            greatest = Math.max(greatest, symbol);
        }
        return greatest + 1;
    }

    /** For each valley from left to right, the rank of its piece among the distinct pieces. */
    private int[] rankPieces() {
        int[] rankAt = new int[typed.length / 2 + 1]; // valleys are never neighbours
        int rank = -1;
        int previous = 0;
        for (int start : induce(valleys)) {
            if (start > 0 && isValley(start)) {
                if (previous == 0 || !samePiece(previous, start)) {
                    rank++;
                }
                rankAt[start / 2] = rank;
                previous = start;
            }
        }
        int[] ranks = new int[valleys.length];
        for (int i = 0; i < valleys.length; i++) {
            ranks[i] = rankAt[valleys[i] / 2];
        }
        return ranks;
    }

    /** A piece runs from a valley to the next, both included. The one that runs off the end equals no other. */
    private boolean samePiece(int a, int b) {
        for (int i = 0; a + i < typed.length && b + i < typed.length && typed[a + i] == typed[b + i]; i++) {
            if (i > 0 && isValley(a + i)) {
                return true;
            }
        }
        return false;
    }

    private boolean isValley(int i) {
        return i > 0 && isRising(typed[i]) && !isRising(typed[i - 1]);
    }

    private static boolean isRising(int typedSymbol) {
        return (typedSymbol & 1) == 1;
    }

    private int symbol(int i) {
        return typed[i] >> 1;
    }

    /** The {@linkplain #entry entries} of all suffixes, in order. An empty place holds 0, which induces nothing. */
    private int[] induce(int[] orderedValleys) {
        int[] order = new int[typed.length];
        int[] ends = Arrays.copyOfRange(bucket, 1, bucket.length);
        for (int i = orderedValleys.length - 1; i >= 0; i--) {
            order[--ends[symbol(orderedValleys[i])]] = orderedValleys[i];
        }
        placeFalling(order);
        placeRising(order);
        return order;
    }

    /**
     * A suffix's start, with its bits flipped if the suffix before it is rising. A scan can then pass over the entries
     * of the other scan without a look at the string, and each such look would be a cache miss.
     */
    private int entry(int start) {
        return start == 0 ? 0 : start ^ -(typed[start - 1] & 1);
    }

    /** A falling suffix is greater than the one after it, so a scan upwards meets that one first. */
    private void placeFalling(int[] order) {
        int[] starts = bucket.clone();
        int last = order.length - 1;
        if (last >= 0) {
            order[starts[symbol(last)]++] = entry(last);
        }
        for (int rank = 0; rank <= last; rank++) {
            if (order[rank] > 0) {
                int before = order[rank] - 1;
                order[starts[symbol(before)]++] = entry(before);
            }
        }
    }

    /** A rising suffix is less than the one after it, so a scan downwards meets that one first. */
    private void placeRising(int[] order) {
        int[] ends = Arrays.copyOfRange(bucket, 1, bucket.length);
        for (int rank = order.length - 1; rank >= 0; rank--) {
            if (order[rank] < 0) {
                int before = ~order[rank] - 1;
                order[--ends[symbol(before)]] = entry(before);
            }
        }
    }
}
