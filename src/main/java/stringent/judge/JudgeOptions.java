package stringent.judge;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import stringent.judge.suite.TestCase;

/**
 * Departures from ordinary judging, for checking problems and the judge itself.
 *
 * @param freshJvm whether every test gets a process of its own
 * @param everyGroup whether a group is run even though one it needs has failed; it still earns nothing
 * @param only the tests to run; a group is scored on those alone
 * @param cpuLimit in place of the problem's
 */
public record JudgeOptions(
        boolean freshJvm, boolean everyGroup, Predicate<TestCase> only, Optional<Duration> cpuLimit) {

    public static final JudgeOptions ORDINARY = new JudgeOptions(false, false, test -> true, Optional.empty());

    public JudgeOptions withFreshJvm(boolean other) {
        return new JudgeOptions(other, everyGroup, only, cpuLimit);
    }

    public JudgeOptions withEveryGroup() {
        return new JudgeOptions(freshJvm, true, only, cpuLimit);
    }

    public JudgeOptions withOnly(Predicate<TestCase> other) {
        return new JudgeOptions(freshJvm, everyGroup, other, cpuLimit);
    }

    public JudgeOptions withCpuLimit(Duration other) {
        return new JudgeOptions(freshJvm, everyGroup, only, Optional.of(other));
    }
}
