package stringent.judge;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;

/**
 * The fresh-JVM rule. A test first runs in the JVM that the submission's tests share, and a clear pass there stands. If
 * it fails, or comes near the time limit, it runs again in a JVM of its own, and that result stands.
 *
 * <p>So the JIT's work on earlier tests can save a program that a cold JVM would stop. That must not depend on whether
 * judging was paused, or on the mode, so a time-out stands only once the test has also overrun in a JVM that is warm.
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
    private final WarmUp warmUp = new WarmUp();
    private int secondRunsInARow;
    private int passesInSharedJvm;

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

    /** Hears of every result, those of earlier turns too. */
    void note(TestCase test, TestResult result) {
        warmUp.note(test, result);
    }

    Attempt run(TestCase test) {
        boolean hadWarmJvm = false;
        if (!alwaysFresh && secondRunsInARow < PATIENCE) {
            Attempt shared = trial.attempt(test, wellWithin, false);
            if (shared.verdict() == Verdict.AC) {
                return passedWarm(shared, passesInSharedJvm);
            }
            hadWarmJvm = passesInSharedJvm >= warmUp.tests().size();
            passesInSharedJvm = shared.run().leftJvmClean() ? passesInSharedJvm : 0;
        }
        Attempt fresh = trial.attempt(test, limits, true);
        if (fresh.verdict() == Verdict.AC) {
            secondRunsInARow++;
            passesInSharedJvm = 0;
            trial.replaceSharedJvm();
        }
        return fresh.run().ending() == Ending.CPU_LIMIT && !hadWarmJvm
                ? runWarm(test).orElse(fresh)
                : fresh;
    }

    private Optional<Attempt> runWarm(TestCase test) {
        List<TestCase> earlier = warmUp.tests();
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        RunLimits whileCold = limits.withCpu(limits.cpu().plus(WarmUp.ENOUGH));
        return trial.passAfter(earlier, whileCold, test, wellWithin).map(pass -> passedWarm(pass, earlier.size()));
    }

    private Attempt passedWarm(Attempt pass, int passesBefore) {
        secondRunsInARow = 0;
        passesInSharedJvm = passesBefore + 1;
        return pass;
    }
}
