package stringent.explain.growth;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stringent.explain.Ladder;
import stringent.language.trace.Place;
import stringent.shape.GeneratedTest;

/**
 * Work that grows much faster than the reference's, whatever the time that it takes.
 *
 * @param message in plain sentences
 */
public record ExcessGrowth(double exponent, Optional<Place> place, String message) {
    /** At the sizes that are counted, n log n is about 0.1 above n, and n log² n about 0.2. */
    private static final double LEAST_EXCESS = 0.5;

    private static final int MOST_CLIMBS = 3;

    /** On the family where it is worst, if there is one. */
    public static Optional<ExcessGrowth> find(List<GeneratedTest> tests, WorkMeter program, WorkMeter reference) {
        int climbs = 0;
        for (Glance suspect : Families.worstFirst(Families.ladders(tests), program)) {
            if (suspect.isSteep() && suspect.isSteeperThan(reference.glance(suspect.ladder()))) {
                Optional<ExcessGrowth> found = on(suspect.ladder(), program, reference);
                if (found.isPresent() || ++climbs == MOST_CLIMBS) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<ExcessGrowth> on(Ladder ladder, WorkMeter program, WorkMeter reference) {
        return program.climb(ladder)
                .flatMap(own -> reference
                        .beside(ladder, own)
                        .map(other -> Math.max(1, other.exponent()))
                        .filter(allowed -> own.steadyExponent() >= allowed + LEAST_EXCESS)
                        .filter(allowed -> !program.changesMethodBeyond(ladder, own))
                        .map(allowed -> of(ladder, own, allowed)));
    }

    private static ExcessGrowth of(Ladder ladder, CountedGrowth own, double referenceExponent) {
        String finding = String.format(
                Locale.ROOT,
                "On %s, doubling the input makes your program do %s times the work, and the reference %s times.",
                ladder.family(),
                Growth.factor(own.exponent()),
                Growth.factor(referenceExponent));
        Optional<CountedGrowth.SlowLine> line = own.slowLine();
        return new ExcessGrowth(
                own.exponent(),
                line.map(CountedGrowth.SlowLine::place),
                finding + line.map(slow -> " " + slow.message()).orElse("")
                        + " It is quick enough for these tests, but would not be for much longer inputs.");
    }
}
