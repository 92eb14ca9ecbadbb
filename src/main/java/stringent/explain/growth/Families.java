package stringent.explain.growth;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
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

    /** The first, which timed out, and then the others, worst first. Those are counted only if they are reached. */
    public static Iterator<Ladder> toTime(List<Ladder> ladders, WorkMeter meter) {
        return new Iterator<>() {
            private final Deque<Ladder> ready = new ArrayDeque<>(ladders.subList(0, 1));
            private int left = ladders.size();

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Ladder next() {
                if (ready.isEmpty() && hasNext()) {
                    worstFirst(ladders.subList(1, ladders.size()), meter).forEach(glance -> ready.add(glance.ladder()));
                }
                left--;
                return ready.remove();
            }
        };
    }

    /** Those that are about equal keep their order, in which the plainest families come first. */
    static List<Glance> worstFirst(List<Ladder> ladders, WorkMeter meter) {
        long deadline = System.nanoTime() + LONGEST.toNanos();
        List<Glance> glances = new ArrayList<>();
        for (Ladder ladder : ladders) {
            boolean affordable =
                    glances.size() * meter.fixedSteps() <= MOST_FIXED_STEPS && System.nanoTime() - deadline < 0;
            glances.add(affordable ? meter.glance(ladder) : Glance.none(ladder));
        }
        glances.sort(Comparator.comparing(Glance::isSteep)
                .thenComparingLong(Glance::workDoublings)
                .reversed());
        return glances;
    }
}
