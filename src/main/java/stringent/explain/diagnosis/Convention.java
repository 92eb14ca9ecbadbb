package stringent.explain.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.language.trace.TracedTable;

/**
 * A guess at what one of a program's tables is meant to hold.
 *
 * @param table its key in an {@link Observation}
 * @param ideal the place of the right table in the {@link Textbook}
 * @param indexShift how much later the program keeps each entry
 * @param valueShift how much it adds to each
 * @param freeFirst whether the first entry may be anything, as a sentinel may
 * @param freeLast likewise, as when it is never needed
 */
record Convention(String table, int ideal, int indexShift, int valueShift, boolean freeFirst, boolean freeLast) {
    private static final List<Integer> INDEX_SHIFTS = List.of(0, -1, 1, 2);
    private static final List<Integer> VALUE_SHIFTS = List.of(0, 1, -1);

    private static final long MOST_SENTINELS = 3;

    /** One entry of the program's table, and what it should be. */
    record Pair(int index, int expected, TracedTable.Cell cell, String label) {
        boolean differs() {
            return expected != cell.value();
        }
    }

    static Stream<Convention> all(String table, int ideals) {
        return IntStream.range(0, ideals)
                .boxed()
                .flatMap(ideal -> INDEX_SHIFTS.stream()
                        .flatMap(index -> VALUE_SHIFTS.stream()
                                .map(value -> new Convention(table, ideal, index, value, false, false))));
    }

    Convention freeing(boolean first, boolean last) {
        return new Convention(table, ideal, indexShift, valueShift, first, last);
    }

    Textbook.Ideal idealIn(Observation seen) {
        return seen.ideals().get(ideal);
    }

    /**
     * Whether the table is there, has room for all its entries, and holds nothing after them. The table of a pattern
     * joined to a text begins with the pattern's own, and is not that.
     */
    boolean fits(Observation seen) {
        TracedTable own = seen.tables().get(table);
        int needed = idealIn(seen).values().size() + indexShift - (idealIn(seen).mayLackLast() ? 1 : 0);
        return own != null
                && own.cells().size() >= needed
                && own.cells().stream()
                                .skip(needed + MOST_SENTINELS)
                                .map(TracedTable.Cell::value)
                                .distinct()
                                .count()
                        <= 1;
    }

    /** The entries that count. A run that was cut short answers only for those that it wrote. */
    List<Pair> pairs(Observation seen) {
        TracedTable own = seen.tables().get(table);
        Textbook.Ideal right = idealIn(seen);
        List<Pair> pairs = new ArrayList<>();
        for (int i = freeFirst ? 1 : 0; own != null && i < right.values().size() - (freeLast ? 1 : 0); i++) {
            int index = i + indexShift;
            int value = right.values().get(i);
            if (value != Textbook.FREE
                    && index >= 0
                    && index < own.cells().size()
                    && (seen.finished() || own.cells().get(index).writer().isPresent())) {
                pairs.add(new Pair(
                        index,
                        value + valueShift,
                        own.cells().get(index),
                        right.labels().get(i)));
            }
        }
        return pairs;
    }

    boolean differs(Observation seen) {
        return pairs(seen).stream().anyMatch(Pair::differs);
    }

    /** Whether the program leaves the same value at this end of the table, whatever the input. */
    boolean isConstantAt(boolean lastEntry, List<Observation> all) {
        Set<Integer> values = new HashSet<>();
        for (Observation seen : all) {
            TracedTable own = seen.tables().get(table);
            int index = indexShift + (lastEntry ? idealIn(seen).values().size() - 1 : 0);
            if (own != null
                    && seen.finished()
                    && index >= 0
                    && index < own.cells().size()) {
                values.add(own.cells().get(index).value());
            }
        }
        return values.size() == 1;
    }

    /** The right values, for a run on the same input; empty if the table is not made there. */
    Optional<TracedTable.Pin> pin(Observation seen) {
        List<Integer> values = idealIn(seen).values();
        int first = freeFirst || (!values.isEmpty() && values.get(0) == Textbook.FREE) ? 1 : 0;
        List<Integer> held = values.stream()
                .limit(Math.max(0, values.size() - (freeLast ? 1 : 0)))
                .skip(first)
                .takeWhile(value -> value != Textbook.FREE)
                .map(value -> value + valueShift)
                .toList();
        int place = List.copyOf(seen.tables().keySet()).indexOf(table);
        return place < 0 ? Optional.empty() : Optional.of(new TracedTable.Pin(place, first + indexShift, held));
    }
}
