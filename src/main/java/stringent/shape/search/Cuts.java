package stringent.shape.search;

import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/** The orders in which pieces are taken out of anything that has a size. */
public record Cuts(BooleanSupplier mustStop) {
    static final int SHORT = 200;

    /** Of a long sequence, only this many pieces of each length are tried: runs on long inputs are not cheap. */
    private static final int PIECES_TRIED = 16;

    /** When so many runs in a row are all needed, the fault takes a great many items, and shorter runs will not go. */
    private static final int RUNS_TRIED = 48;

    /** Removes {@code count} elements from {@code start}; true if the result was kept. */
    public interface Attempt {
        boolean without(int start, int count);
    }

    /** Tries long pieces, then shorter ones; always the last and the first, which is a binary search on the length. */
    public void tryPieces(IntSupplier size, Attempt attempt) {
        for (int count = Integer.highestOneBit(size.getAsInt()); count > 0; count /= 2) {
            int start = size.getAsInt() - count;
            int refused = 0;
            while (start >= 0 && !mustStop.getAsBoolean()) {
                if (attempt.without(start, count)) {
                    start = Math.min(start, size.getAsInt() - count);
                } else if (start == 0) {
                    break;
                } else if (size.getAsInt() <= PIECES_TRIED * 2) {
                    start--;
                } else {
                    int tried = size.getAsInt() <= SHORT ? PIECES_TRIED : 2;
                    start = ++refused < tried ? Math.max(0, start - count) : 0;
                }
            }
        }
    }

    /**
     * For items that may share a state, of which a few that lie far apart fail together. Nothing after the first wrong
     * answer matters, so a binary search cuts there; then every run of the rest is tried, at halving lengths.
     */
    public void dropRuns(IntSupplier size, Attempt attempt) {
        for (int count = Integer.highestOneBit(size.getAsInt()); count > 0 && !mustStop.getAsBoolean(); count /= 2) {
            if (count <= size.getAsInt()) {
                attempt.without(size.getAsInt() - count, count);
            }
        }
        int refused = 0;
        for (int count = Integer.highestOneBit(size.getAsInt() / 2); count > 0 && refused < RUNS_TRIED; count /= 2) {
            refused = 0;
            for (int end = size.getAsInt() - 1;
                    end > 0 && refused < RUNS_TRIED && !mustStop.getAsBoolean();
                    end -= count) {
                int start = Math.max(0, end - count);
                refused = attempt.without(start, end - start) ? 0 : refused + 1;
            }
        }
        tryPieces(size, attempt);
    }
}
