package stringent.explain.growth;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stringent.explain.Ladder;
import stringent.shape.GeneratedTest;

/** Ranks the families of a shape by the work that they make for a program. */
public final class Families {
    /** A program that fills large tables for any input is tried on fewer families. */
    private static final long MOST_FIXED_STEPS = 200_000_000;
    /** Only for a program that sleeps, or whose every start is slow in a way that is not counted. */
    private static final Duration LONGEST = Duration.ofSeconds(15);

    private Families() {}

    /** Each goes up to the largest size of any. */
    public static List<Ladder> ladders(List<GeneratedTest> tests) {
        int sizeLimit = tests.stream().mapToInt(GeneratedTest::size).max().orElseThrow();
        return tests.stream().map(test -> new Ladder(test, sizeLimit)).toList();
    }

    /**
     * The order in which to time them. The first, which timed out, stays first unless the counts show its growth and
     * a worse and steeper family: which test is the first to time out depends on the machine.
     */
    public static List<Ladder> toTime(List<Ladder> ladders, WorkMeter meter) {
        List<Glance> glances = glances(ladders, meter);
        Glance timedOut = glances.get(0);
        List<Glance> ranked = new ArrayList<>(worstFirst(glances));
        if (!timedOut.isSteep() || !ranked.get(0).isSteeperThan(timedOut)) {
            ranked.remove(timedOut);
            ranked.add(0, timedOut);
        }
        return ranked.stream().map(Glance::ladder).toList();
    }

    static List<Glance> glances(List<Ladder> ladders, WorkMeter meter) {
        long deadline = System.nanoTime() + LONGEST.toNanos();
        List<Glance> glances = new ArrayList<>();
        for (Ladder ladder : ladders) {
            boolean affordable =
                    glances.size() * meter.fixedSteps() <= MOST_FIXED_STEPS && System.nanoTime() - deadline < 0;
            glances.add(affordable ? meter.glance(ladder) : Glance.none(ladder));
        }
        return glances;
    }

    /** Those that are about equal keep their order, in which the plainest families come first. */
    static List<Glance> worstFirst(List<Glance> glances) {
        return glances.stream()
                .sorted(Comparator.comparing(Glance::isSteep)
                        .thenComparingLong(Glance::workDoublings)
                        .reversed())
                .toList();
    }
}
