package stringent.explain.growth;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stringent.language.trace.LineCount;
import stringent.language.trace.Place;

/** A program's work at three sizes, each about twice the one before. */
record CountedGrowth(Work first, Work middle, Work last) {
    /**
     * The line that does most of the work.
     *
     * @param message how its work grows, in one sentence
     */
    record SlowLine(Place place, String message) {}

    double exponent() {
        return PowerFit.rounded(last.exponentSince(first));
    }

    /** That of the milder doubling, so that one leap, as when a program changes its method, is not taken for growth. */
    double steadyExponent() {
        return Math.min(middle.exponentSince(first), last.exponentSince(middle));
    }

    List<Integer> sizes() {
        return List.of(first.size(), middle.size(), last.size());
    }

    /** By steps, in which a letter that the library goes through weighs as little as it costs. */
    Optional<SlowLine> slowLine() {
        return last.lines().stream()
                .max(Comparator.comparingLong(LineCount::steps))
                .filter(line -> !line.place().equals(Place.ELSEWHERE))
                .map(line -> new SlowLine(line.place(), describe(line)));
    }

    private String describe(LineCount line) {
        boolean severalFiles = last.lines().stream()
                .map(LineCount::place)
                .anyMatch(place -> !place.equals(Place.ELSEWHERE)
                        && !place.file().equals(line.place().file()));
        String template = line.letters() > line.runs()
                ? severalFiles
                        ? "Line %1$d of %3$s has the library go through %2$s times as many letters or entries when the input doubles."
                        : "Line %1$d has the library go through %2$s times as many letters or entries when the input doubles."
                : severalFiles
                        ? "Line %1$d of %3$s runs %2$s times as often when the input doubles."
                        : "Line %1$d runs %2$s times as often when the input doubles.";
        return String.format(
                Locale.ROOT,
                template,
                line.place().line(),
                Growth.factor(last.exponentSince(first, line.place())),
                line.place().file());
    }
}
