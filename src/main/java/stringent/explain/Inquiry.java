package stringent.explain;

import java.time.Duration;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import stringent.explain.counterexample.CounterexampleSearch;
import stringent.explain.counterexample.InputProbe;
import stringent.explain.growth.Families;
import stringent.explain.growth.Growth;
import stringent.explain.growth.GrowthMeter;
import stringent.explain.growth.WorkMeter;
import stringent.judge.Failure;
import stringent.judge.Verdict;
import stringent.shape.GeneratedTest;
import stringent.shape.Input;
import stringent.shape.Shape;

/** Decides how one failure is to be explained. It is given no secret test, and so can give none away. */
final class Inquiry {
    private static final String NOT_FOUND = "Your program failed on a secret test, but on none of the inputs of that"
            + " kind that could be tried and shown in the time allowed. Its fault needs a rare or very long input, or"
            + " does not happen every time.";
    private static final String NOT_REDUCED =
            "No shorter input on which your program fails was found in the time allowed.";
    private static final String NOT_SLOW = "Your program ran out of time on a test, but no steady growth showed on the"
            + " inputs that could be timed. It may be just over the limit, or slow only now and then.";

    /** No method that could pass the largest tests comes near the limit on an input of this size. */
    private static final int MODEST = 5000;

    private final Shape shape;
    private final Subject subject;
    private final Duration cpuLimit;
    private final Budget budget;
    private final CounterexampleSearch search;

    Inquiry(Shape shape, Subject subject, Duration cpuLimit, Duration hangLimit, Budget budget) {
        this.shape = shape;
        this.subject = subject;
        this.cpuLimit = cpuLimit;
        this.budget = budget;
        this.search = new CounterexampleSearch(shape, subject, new InputProbe(subject, cpuLimit, hangLimit), budget);
    }

    /** Explains a failure, given its input if that is public. */
    Explanation explain(Failure failure, Optional<Input> publicInput) {
        if (failure.verdict() == Verdict.TLE) {
            return publicInput
                    .filter(input -> input.size() <= MODEST || failure.group().equals("small"))
                    .map(input -> explainEarlyTimeOut(failure, input))
                    .or(() -> explainSlowness(failure, Integer.MAX_VALUE))
                    .orElseGet(() -> Explanation.noting(NOT_SLOW));
        }
        return publicInput
                .or(() -> search.growFailing(publicTwins(failure)))
                .map(search::explainFailure)
                .orElseGet(() -> Explanation.noting(failure.secret() ? NOT_FOUND : NOT_REDUCED));
    }

    /** A program that is quick on every family at about this size is not slow: it hangs on this input. */
    private Explanation explainEarlyTimeOut(Failure failure, Input input) {
        return input.size() <= InputProbe.TINY
                ? search.explainHang(input)
                : explainSlowness(failure, 2 * input.size()).orElseGet(() -> search.explainHang(input));
    }

    private Optional<Explanation> explainSlowness(Failure failure, long largestSizeToTime) {
        WorkMeter work = new WorkMeter(subject.counter());
        List<Ladder> ladders = Families.ladders(publicTwins(failure));
        GrowthMeter meter =
                new GrowthMeter(subject, work, cpuLimit, ladders.get(0).lastSize(), largestSizeToTime, budget);
        for (Iterator<Ladder> families = Families.toTime(ladders, work); families.hasNext() && !budget.isSpent(); ) {
            GrowthMeter.Finding finding = meter.measure(families.next());
            if (finding instanceof GrowthMeter.Measured measured) {
                Growth growth = measured.growth();
                // A program that is barely too slow on one family is often hopeless on its worst, which says more.
                if (growth.nearsLimitOnly()
                        && families.hasNext()
                        && meter.measure(families.next()) instanceof GrowthMeter.Measured next
                        && !next.growth().nearsLimitOnly()) {
                    growth = next.growth();
                }
                // A curve that stays within the limit tells of the time-out only if it is of the family that had it.
                if (growth.passesLimit() || growth.family().equals(failure.family())) {
                    return Optional.of(Explanation.of(growth));
                }
            } else if (finding instanceof GrowthMeter.Hung hung) {
                return Optional.of(search.explainHang(hung.input()));
            } else if (finding instanceof GrowthMeter.Failed failed) {
                return Optional.of(search.explainFailure(failed.input()));
            }
        }
        return Optional.empty();
    }

    /** With the twin of the failed test first. */
    private List<GeneratedTest> publicTwins(Failure failure) {
        Comparator<GeneratedTest> twinFirst = Comparator.comparing(
                test -> !(test.name().equals(failure.name()) && test.family().equals(failure.family())));
        return Ladder.publicTests(shape).stream().sorted(twinFirst).toList();
    }
}
