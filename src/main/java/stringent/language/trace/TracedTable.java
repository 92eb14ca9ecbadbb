package stringent.language.trace;

import java.util.List;
import java.util.Optional;

/**
 * A row of numbers as it stood when a run ended: an array, a list, or one field of all the objects of a class, in the
 * order in which they were made. A link to such an object is its number, or -1.
 *
 * @param name what the source calls it; empty if nothing does
 * @param made the line that made it, or else the first that used it
 * @param cells its first entries
 * @param earlyReaders the first lines to read it while it was still being written
 * @param readers the first lines to read it after it was last written
 */
public record TracedTable(
        String name, Place made, long madeStep, List<Cell> cells, List<Place> earlyReaders, List<Place> readers) {
    /** An entry, with the last line to write it and the step at which that did. */
    public record Cell(int value, Optional<Place> writer, long step) {}

    /**
     * Values that a table is to keep throughout a run, whatever the program writes there.
     *
     * @param table its place among those that a run on the same input has recorded
     */
    public record Pin(int table, int firstIndex, List<Integer> values) {}
}
