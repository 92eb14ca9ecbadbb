package stringent.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import stringent.explain.growth.WorkCounter;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.judge.Failure;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.Facility;
import stringent.shape.GeneratedTest;
import stringent.shape.Shape;

/** A program given as its verdict and its time on each input, with a clock that only its runs move. */
public final class Simulated implements Subject {
    static final Duration LIMIT = Duration.ofSeconds(2);

    public final List<String> freshInputs = new ArrayList<>();
    private final Function<String, Verdict> verdict;
    private final ToDoubleFunction<String> millis;
    private final Set<Integer> timedLengths = new HashSet<>();
    private long nanos;
    private boolean staysCompiled = true;

    public Simulated(Function<String, Verdict> verdict, ToDoubleFunction<String> millis) {
        this.verdict = verdict;
        this.millis = millis;
    }

    public Simulated compiledOnEveryRun() {
        staysCompiled = false;
        return this;
    }

    public Duration elapsed() {
        return Duration.ofNanos(nanos);
    }

    /** Explains a failure on the first test of the group that fails. */
    public Explanation explain(Shape shape, String group) {
        for (GeneratedTest test : shape.tests(group, 987_654_321)) {
            Verdict result = run(test.input().text(), LIMIT).verdict();
            if (result != Verdict.AC) {
                boolean secret = !group.equals("small");
                Failure failure = new Failure(
                        group, test.name(), test.family(), secret, result, null, null, null, "", null, null);
                nanos = 0;
                Budget budget = new Budget(Duration.ofSeconds(5), this::elapsed);
                return new Inquiry(shape, this, LIMIT, Duration.ofMillis(250), budget)
                        .explain(failure, secret ? Optional.empty() : Optional.of(test.input()));
            }
        }
        throw new AssertionError("the program passes the " + group + " group");
    }

    @Override
    public RunSummary run(String input, Duration cpuLimit) {
        Duration cpu =
                Duration.ofNanos((long) (Math.min(millis.applyAsDouble(input), (double) cpuLimit.toMillis()) * 1e6));
        nanos += cpu.toNanos();
        Excerpt output = Excerpt.of(Content.of(""));
        Verdict result = cpu.equals(cpuLimit) ? Verdict.TLE : verdict.apply(input);
        return new RunSummary(result, cpu, Duration.ZERO, output, output, "", null, "", null);
    }

    @Override
    public RunSummary runFresh(String input) {
        freshInputs.add(input);
        return run(input, LIMIT);
    }

    @Override
    public WorkCounter counter() {
        return WorkCounter.NONE;
    }

    @Override
    public WorkCounter referenceCounter() {
        return WorkCounter.NONE;
    }

    @Override
    public boolean staysCompiled() {
        return staysCompiled;
    }

    @Override
    public Set<Facility> facilities() {
        return Set.of(Facility.RANDOM_NUMBERS);
    }

    /** The reference is linear, but for a hiccup on its first input of 1,024 letters and a line end. */
    @Override
    public Duration timeReference(String input) {
        boolean hiccups = timedLengths.add(input.length()) && input.length() == 1025;
        return Duration.ofNanos(2_000_000 + 400L * input.length()).plusMillis(hiccups ? 10 : 0);
    }
}
