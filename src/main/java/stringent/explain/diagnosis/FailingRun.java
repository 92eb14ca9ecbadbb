package stringent.explain.diagnosis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.explain.counterexample.Counterexample;
import stringent.judge.Verdict;
import stringent.language.trace.LineCount;
import stringent.language.trace.Place;
import stringent.language.trace.Traced;

/**
 * A program's run on its counterexample: to its end, or else a little way into the loop that it never leaves. Running out
 * of steps is no hang by itself, since many programs first fill a table of a million powers.
 *
 * @param overflows whether what never ends is a chain of calls, which fills the stack
 * @param soundSteps those before the end, or before that loop
 */
record FailingRun(Specimen specimen, Traced<Void> trace, boolean hangs, boolean overflows, long soundSteps) {
    private static final List<Long> MOST_STEPS = List.of(1_000_000L, 16_000_000L, 100_000_000L);
    private static final long STEPS_IN_LOOP = 100_000;
    /** A line that has run so often fills the last steps, from which its variables are taken. */
    private static final long MANY_RUNS = 100;

    /** Empty if no trace shows the fault, as when it is one of memory, or comes and goes. */
    static Optional<FailingRun> of(Laboratory lab, Specimen failing, Counterexample example) {
        Optional<Place> overflow = Optional.ofNullable(example.crash())
                .filter(crash -> crash.exception().equals(StackOverflowError.class.getName()))
                .map(crash -> new Place(crash.file(), crash.line()));
        Traced<Void> before = null;
        Traced<Void> last = null;
        for (long mostSteps : MOST_STEPS) {
            Traced<Void> run = lab.lines(failing, mostSteps);
            if (run.end() == Traced.End.LOST) {
                break;
            }
            if (run.end() != Traced.End.OUT_OF_STEPS) {
                return Optional.of(new FailingRun(failing, run, false, false, run.steps()))
                        .filter(unused -> !lab.passes(run, failing));
            }
            if (overflow.filter(place -> goesRound(run, place)).isPresent()) {
                return Optional.of(new FailingRun(failing, run, true, true, 0));
            }
            before = last;
            last = run;
        }
        boolean mayHang = example.verdict() != Verdict.WA && example.verdict() != Verdict.RTE;
        return mayHang && last != null ? intoLastLoop(lab, failing, before, last) : Optional.empty();
    }

    /** The lines that ran no more often in the longer run had been left behind. */
    private static Optional<FailingRun> intoLastLoop(
            Laboratory lab, Specimen failing, @Nullable Traced<Void> shorter, Traced<Void> longer) {
        long soundSteps = shorter == null
                ? 0
                : shorter.lines().stream()
                        .filter(longer.lines()::contains)
                        .mapToLong(LineCount::runs)
                        .sum();
        Traced<Void> run = lab.lines(failing, soundSteps + STEPS_IN_LOOP);
        return longer.last()
                .filter(loop -> goesRound(run, loop))
                .map(loop -> new FailingRun(failing, run, true, false, soundSteps));
    }

    private static boolean goesRound(Traced<?> run, Place place) {
        return run.lines().stream().anyMatch(line -> line.place().equals(place) && line.runs() >= MANY_RUNS);
    }
}
