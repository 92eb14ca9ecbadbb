package stringent.explain.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.language.trace.Place;
import stringent.language.trace.Traced;
import stringent.language.trace.TracedTable;

/**
 * A program's tables on one short input, beside the right ones.
 *
 * @param tables each by a key that stands for the same table in every run
 */
record Observation(
        Specimen specimen,
        Traced<TracedTable> trace,
        boolean passed,
        Map<String, TracedTable> tables,
        List<Textbook.Ideal> ideals) {

    static Observation of(Laboratory lab, Specimen specimen) {
        Traced<TracedTable> trace = lab.tables(specimen, Optional.empty());
        Map<String, TracedTable> tables = new LinkedHashMap<>();
        for (TracedTable table : trace.records()) {
            // An array is known by the line that made it. A list or a field is first seen wherever the input leads.
            boolean firstSeenInUse = table.cells().stream()
                    .anyMatch(cell -> cell.writer().isPresent() && cell.step() == table.madeStep());
            String key = firstSeenInUse && !table.name().isEmpty()
                    ? table.name()
                    : table.made().toString();
            while (tables.putIfAbsent(key, table) != null) {
                key += "'";
            }
        }
        return new Observation(specimen, trace, lab.passes(trace, specimen), tables, lab.ideals(specimen));
    }

    /** A table holds only the last of several cases. */
    boolean hasOneCase() {
        return specimen.input().cases().size() == 1;
    }

    boolean finished() {
        return trace.end() == Traced.End.FINISHED;
    }

    boolean ran(Place place) {
        return trace.lines().stream().anyMatch(line -> line.place().equals(place));
    }
}
