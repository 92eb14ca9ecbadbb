package stringent.explain.growth;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stringent.language.trace.LineCount;
import stringent.language.trace.Place;

/** What each line did at one size, beyond what it does on the smallest input, such as filling a table of powers. */
record Work(int size, List<LineCount> lines) {
    static Work beyond(List<LineCount> fixed, int size, List<LineCount> counted) {
        Map<Place, LineCount> always = fixed.stream().collect(Collectors.toMap(LineCount::place, Function.identity()));
        return new Work(
                size,
                counted.stream()
                        .map(line -> less(line, always.get(line.place())))
                        .toList());
    }

    private static LineCount less(LineCount line, @Nullable LineCount fixed) {
        return fixed == null
                ? line
                : new LineCount(
                        line.place(),
                        Math.max(0, line.runs() - fixed.runs()),
                        Math.max(0, line.letters() - fixed.letters()));
    }

    long total() {
        return lines.stream().mapToLong(LineCount::work).sum();
    }

    long steps() {
        return lines.stream().mapToLong(LineCount::steps).sum();
    }

    long at(Place place) {
        return lines.stream()
                .filter(line -> line.place().equals(place))
                .mapToLong(LineCount::work)
                .sum();
    }

    Optional<LineCount> busiest() {
        return lines.stream().max(Comparator.comparingLong(LineCount::work));
    }

    /** The k for which the work has grown like size^k since a smaller size. */
    double exponentSince(Work smaller) {
        return exponent(smaller, smaller.total(), total());
    }

    double exponentSince(Work smaller, Place place) {
        return exponent(smaller, smaller.at(place), at(place));
    }

    /** Reading the input is work too, if uncounted. Without it, going from 1 step to 50 would look steep. */
    private double exponent(Work smaller, long before, long after) {
        return Math.log((double) Math.max(after, size) / Math.max(before, smaller.size))
                / Math.log((double) size / smaller.size);
    }
}
