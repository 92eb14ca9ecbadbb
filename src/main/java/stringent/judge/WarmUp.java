package stringent.judge;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest tests that a program has passed: enough of them to have the JIT compile it, and no more. */
final class WarmUp {
    /** More than the JIT needs for any program that it helps. */
    static final Duration ENOUGH = Duration.ofSeconds(3);

    /** A program that sleeps uses no CPU time, so this is what bounds its tests. */
    private static final int MOST_TESTS = 32;

    private final Deque<Passed> passed = new ArrayDeque<>();

    private record Passed(TestCase test, long cpuMillis) {}

    /** A time-out ends the shared JVM, so what came before one has warmed nothing that is left. */
    void note(TestCase test, TestResult result) {
        if (result.verdict() == Verdict.TLE) {
            passed.clear();
        } else if (result.verdict() == Verdict.AC) {
            passed.addLast(new Passed(test, result.cpuMillis()));
        }
        while (passed.size() > MOST_TESTS || millisWithoutTheOldest() >= ENOUGH.toMillis()) {
            passed.removeFirst();
        }
    }

    List<TestCase> tests() {
        return passed.stream().map(Passed::test).toList();
    }

    private long millisWithoutTheOldest() {
        return passed.stream().skip(1).mapToLong(Passed::cpuMillis).sum();
    }
}
