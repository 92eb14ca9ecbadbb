package stringent.explain.counterexample;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stringent.explain.Budget;
import stringent.explain.Explanation;
import stringent.explain.Ladder;
import stringent.explain.Subject;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.Facility;
import stringent.shape.GeneratedTest;
import stringent.shape.Input;
import stringent.shape.Shape;
import stringent.shape.text.Text;

/** Finds a failing input that may be shown, makes it as small as it can, and confirms it. */
public final class CounterexampleSearch {
    /** A counterexample is stored and downloaded whole, so longer inputs are not tried. */
    public static final int MOST_LETTERS = 8_000_000;

    private static final String UNREPEATABLE =
            "The failure could not be repeated: your program fails on an input at one time and passes it at another.";
    private static final String NEAR_THE_LIMIT = " It may be close to the time limit.";
    private static final Map<Facility, String> SUSPECTS = new EnumMap<>(Map.of(
            Facility.THREADS, " Look at how its threads share their work.",
            Facility.RANDOM_NUMBERS, " Look at its random numbers.",
            Facility.CLOCK, " Look at its use of the clock.",
            Facility.HASH_ORDER, " Look at whether it depends on the order of a hash table."));

    private static final int REPEATS = 8;
    private static final Duration CHEAP_RUN = Duration.ofMillis(30);

    private final Shape shape;
    private final Subject subject;
    private final InputProbe probe;
    private final Budget budget;

    public CounterexampleSearch(Shape shape, Subject subject, InputProbe probe, Budget budget) {
        this.shape = shape;
        this.subject = subject;
        this.probe = probe;
        this.budget = budget;
    }

    /** Grows each test from small to its full size, in turn, until the program fails on one. */
    public Optional<Input> growFailing(List<GeneratedTest> tests) {
        for (GeneratedTest test : tests) {
            for (int size : new Ladder(test, test.size()).sizes()) {
                Input input = test.atSize(size);
                if (budget.isSpent() || input.size() > MOST_LETTERS) {
                    break;
                }
                if (probe.fails(input)) {
                    return Optional.of(input);
                }
            }
        }
        return Optional.empty();
    }

    public Explanation explainFailure(Input failing) {
        return explain(failing, probe::fails).orElseGet(() -> unrepeatable(""));
    }

    public Explanation explainHang(Input hanging) {
        return explain(hanging, probe::hangsOrFails).orElseGet(() -> unrepeatable(NEAR_THE_LIMIT));
    }

    private Explanation unrepeatable(String suspect) {
        return Explanation.noting(SUSPECTS.entrySet().stream()
                .filter(row -> subject.facilities().contains(row.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining("", UNREPEATABLE + suspect, "")));
    }

    private Optional<Explanation> explain(Input failing, Predicate<Input> fails) {
        Minimiser.Result smallest = new Minimiser(shape.space(), probe, fails, budget, failing).minimise();
        Optional<RunSummary> confirmed = confirm(smallest.input());
        if (confirmed.isPresent()) {
            return Optional.of(found(smallest.input(), smallest.clearedLetters(), confirmed.get()));
        }
        // The search was led astray by a run that was merely slow, or by a random base that collided once.
        return confirm(failing).map(outcome -> {
            Input steady = shape.space().shrink(failing, probe::failsEveryTime, budget.halfAgain()::isSpent);
            return confirm(steady)
                    .map(steadily -> found(steady, Text.EMPTY, steadily))
                    .orElseGet(() -> found(failing, Text.EMPTY, outcome));
        });
    }

    private Explanation found(Input input, Text clearedLetters, RunSummary outcome) {
        Counterexample example = Counterexample.of(input, clearedLetters, outcome);
        return Explanation.of(
                shape.transform().isEmpty() ? example : example.transformedTo(subject.real(input.text())));
    }

    /** A program that fails at random fails once in a fresh JVM quite easily, so cheap runs are repeated. */
    private Optional<RunSummary> confirm(Input input) {
        String text = input.text();
        RunSummary fresh = subject.runFresh(text);
        boolean isCheap = fresh.verdict() != Verdict.TLE
                && input.size() <= InputProbe.TINY
                && fresh.cpu().compareTo(CHEAP_RUN.multipliedBy(10)) < 0;
        Duration spent = Duration.ZERO;
        boolean fails = fresh.verdict() != Verdict.AC;
        for (int i = 0; fails && isCheap && i < REPEATS && spent.compareTo(CHEAP_RUN.multipliedBy(REPEATS)) < 0; i++) {
            RunSummary again = subject.run(text, Duration.ofSeconds(1));
            fails = again.verdict() != Verdict.AC;
            spent = spent.plus(again.cpu());
        }
        return fails ? Optional.of(fresh) : Optional.empty();
    }
}
