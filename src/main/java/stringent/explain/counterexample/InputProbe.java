package stringent.explain.counterexample;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import stringent.explain.Subject;
import stringent.judge.Verdict;
import stringent.shape.Input;

/** Asks whether the program fails on an input, and remembers the answers for short ones. */
public final class InputProbe {
    /** Any method, however naive, is done with an input of this size at once; a program that is not has hung. */
    public static final int TINY = 64;

    private static final int STEADY_RUNS = 6;

    private final Subject subject;
    private final Duration cpuLimit;
    private final Duration hangLimit;
    private final Map<String, Boolean> known = new HashMap<>();

    /** A run on a tiny input is given up after {@code hangLimit}, so that a hang does not cost the whole time limit. */
    public InputProbe(Subject subject, Duration cpuLimit, Duration hangLimit) {
        this.subject = subject;
        this.cpuLimit = cpuLimit;
        this.hangLimit = hangLimit;
    }

    boolean fails(Input input) {
        if (input.size() <= TINY) {
            return known.computeIfAbsent(
                    input.text(), text -> subject.run(text, hangLimit).verdict() != Verdict.AC);
        }
        // Slowness on a long input is another matter than the fault that is being traced.
        Verdict verdict = subject.run(input.text(), cpuLimit).verdict();
        return verdict != Verdict.AC && verdict != Verdict.TLE;
    }

    /** Without asking what is remembered, and so often that a failure by chance is unlikely to pass. */
    boolean failsEveryTime(Input input) {
        String text = input.text();
        Duration limit = input.size() <= TINY ? hangLimit : cpuLimit;
        return IntStream.range(0, STEADY_RUNS)
                .mapToObj(run -> subject.run(text, limit).verdict())
                .allMatch(verdict -> verdict != Verdict.AC && verdict != Verdict.TLE);
    }

    /** Like {@link #fails}, for tracing a hang, which counts at any size. */
    boolean hangsOrFails(Input input) {
        return input.size() <= TINY
                ? fails(input)
                : subject.run(input.text(), hangLimit).verdict() != Verdict.AC;
    }

    boolean hasTried(Input input) {
        return known.containsKey(input.text());
    }
}
