package stringent.language.java.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import stringent.files.Content;

/** The latest tests that a program has passed: enough of them to have the JIT compile it, and no more. */
final class WarmUp {
    /** More than the JIT needs for any program that it helps. */
    static final Duration ENOUGH = Duration.ofSeconds(3);

    /** A program that sleeps uses no CPU time, so this is what bounds its tests. */
    private static final int MOST_TESTS = 32;

    private final Deque<Passed> passed = new ArrayDeque<>();

    private record Passed(Content input, long cpuMillis) {}

    void add(Content input, Duration cpu) {
        passed.addLast(new Passed(input, cpu.toMillis()));
        while (passed.size() > MOST_TESTS || millisWithoutTheOldest() >= ENOUGH.toMillis()) {
            passed.removeFirst();
        }
    }

    void clear() {
        passed.clear();
    }

    List<Content> inputs() {
        return passed.stream().map(Passed::input).toList();
    }

    private long millisWithoutTheOldest() {
        return passed.stream().skip(1).mapToLong(Passed::cpuMillis).sum();
    }
}
