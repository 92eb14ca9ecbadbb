package stringent.explain.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stringent.explain.Ladder;
import stringent.language.trace.LineCount;
import stringent.language.trace.Traced;

/** Counts one program's work at growing sizes. Steps bound it, so it gives the same figures on every machine. */
public final class WorkMeter {
    private static final int SMALLEST = 8;
    /** Enough to fill a table of a million rows. */
    private static final long MOST_FIXED_STEPS = 120_000_000;

    /** Up to 2,048, the lesser strings of some families stand still at their least length, and hide a growth. */
    private static final int GLANCE_SIZE = 4096;

    private static final long GLANCE_STEPS = 6_000_000;
    /** A fifth of a second, or a few hundred million letters inside the JDK. */
    private static final long CLIMB_STEPS = 30_000_000;
    /** Below this size, logarithms and constants look like powers. */
    private static final int LEAST_TOP_SIZE = 128;

    /** A climb ends beyond a quarter of its steps, so even n to the 1.5 would need several times as many at this multiple. */
    private static final int LEAP = 8;

    private final WorkCounter counter;
    private Optional<List<LineCount>> fixed = Optional.empty();
    private long fixedSteps;
    private boolean lost;

    public WorkMeter(WorkCounter counter) {
        this.counter = counter;
    }

    Glance glance(Ladder ladder) {
        int top = Math.min(GLANCE_SIZE, ladder.lastSize());
        List<Work> works = countUpTo(ladder, List.of(top / 8, top / 2, top), GLANCE_STEPS);
        if (works.size() < 2) {
            works.addAll(0, countUpTo(ladder, List.of(top / 64, top / 32), GLANCE_STEPS));
        }
        return works.size() < 2
                ? Glance.none(ladder)
                : Glance.of(ladder, works.get(works.size() - 2), works.get(works.size() - 1), top);
    }

    /** Doubles the size until the steps run out, and goes by the last three sizes. */
    Optional<CountedGrowth> climb(Ladder ladder) {
        List<Work> works = countUpTo(ladder, ladder.sizes(), CLIMB_STEPS);
        return growthOver(works).filter(growth -> growth.last().size() >= LEAST_TOP_SIZE);
    }

    /** At the sizes of another program's growth. */
    Optional<CountedGrowth> beside(Ladder ladder, CountedGrowth other) {
        return growthOver(countUpTo(ladder, other.sizes(), CLIMB_STEPS));
    }

    /**
     * Whether it is done with a far larger input in about the steps that it was given for the last one, as a program is
     * that keeps a plain method for short inputs. The largest alone would not do: n log n runs out of steps there too.
     */
    boolean changesMethodBeyond(Ladder ladder, CountedGrowth growth) {
        int reached = growth.last().size();
        return IntStream.of(Math.min(LEAP * reached, ladder.lastSize()), ladder.lastSize())
                .distinct()
                .filter(size -> size > reached)
                .anyMatch(size ->
                        !countUpTo(ladder, List.of(size), 2 * CLIMB_STEPS).isEmpty());
    }

    /** Those that any input takes. */
    long fixedSteps() {
        return fixedSteps;
    }

    private static Optional<CountedGrowth> growthOver(List<Work> works) {
        int end = works.size();
        return end < 3
                ? Optional.empty()
                : Optional.of(new CountedGrowth(works.get(end - 3), works.get(end - 2), works.get(end - 1)));
    }

    /** Stops at the first size that the program does not finish. */
    private List<Work> countUpTo(Ladder ladder, List<Integer> sizes, long mostSteps) {
        if (fixed.isEmpty()) {
            Optional<Traced<Void>> smallest = count(ladder, SMALLEST, MOST_FIXED_STEPS);
            lost |= smallest.isEmpty();
            fixed = smallest.map(Traced::lines);
            fixedSteps =
                    fixed.orElse(List.of()).stream().mapToLong(LineCount::steps).sum();
        }
        List<Work> works = new ArrayList<>();
        for (int size : sizes.stream().filter(each -> each > SMALLEST).toList()) {
            Optional<Traced<Void>> traced = isWithinReach(works, size, mostSteps)
                    ? count(ladder, size, fixedSteps + mostSteps)
                    : Optional.empty();
            if (traced.isEmpty()) {
                break;
            }
            works.add(Work.beyond(fixed.orElseThrow(), size, traced.get().lines()));
        }
        return works;
    }

    /** A run that is going to be stopped would cost more than all before it, and tell nothing. */
    private static boolean isWithinReach(List<Work> works, int size, long mostSteps) {
        if (works.size() < 2) {
            return true;
        }
        Work last = works.get(works.size() - 1);
        double exponent = last.exponentSince(works.get(works.size() - 2));
        return last.steps() * Math.pow((double) size / last.size(), exponent) <= mostSteps;
    }

    /** A run that is lost has cost seconds, and so is the last. */
    private Optional<Traced<Void>> count(Ladder ladder, int size, long mostSteps) {
        if (lost || !ladder.reaches(size)) {
            return Optional.empty();
        }
        Traced<Void> traced = counter.count(ladder.text(size), mostSteps);
        lost = traced.end() == Traced.End.LOST;
        return Optional.of(traced).filter(run -> run.end() == Traced.End.FINISHED);
    }
}
