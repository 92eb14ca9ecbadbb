package stringent.judge;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import stringent.sandbox.RunLimits;

/**
 * The fresh-JVM rule. A test first runs in the JVM that the submission's tests share, and a clear pass there stands. If
 * it fails, or comes near the time limit, it runs again in a JVM of its own, and that result stands.
 */
final class TestRunner {
    /** More than a new JVM loses to loading classes and compiling. */
    private static final Duration COLD_START_MARGIN = Duration.ofMillis(500);

    /** After this many passes in a row that needed a second run, the first is no longer worth its time. */
    private static final int PATIENCE = 3;

    private final Trial trial;
    private final RunLimits limits;
    private final RunLimits wellWithin;
    private final boolean alwaysFresh;
    private int secondRunsInARow;

    TestRunner(Trial trial, RunLimits limits, boolean alwaysFresh, Bookmark from) {
        Duration cpu = limits.cpu();
        Duration near = Collections.min(List.of(cpu.dividedBy(2), cpu.minus(COLD_START_MARGIN)));
        this.trial = trial;
        this.limits = limits;
        this.wellWithin = limits.withCpu(Collections.max(List.of(near, cpu.dividedBy(4))));
        this.alwaysFresh = alwaysFresh;
        this.secondRunsInARow = from.secondRunsInARow();
    }

    int secondRunsInARow() {
        return secondRunsInARow;
    }

    Attempt run(TestCase test) {
        if (!alwaysFresh && secondRunsInARow < PATIENCE) {
            Attempt shared = trial.attempt(test, wellWithin, false);
            if (shared.verdict() == Verdict.AC) {
                secondRunsInARow = 0;
                return shared;
            }
        }
        Attempt fresh = trial.attempt(test, limits, true);
        if (fresh.verdict() == Verdict.AC) {
            secondRunsInARow++;
            trial.replaceSharedJvm();
        }
        return fresh;
    }
}
