package stringent.judge.suite;

import java.util.List;
import java.util.stream.Collectors;
import stringent.files.Hashes;
import stringent.problem.Limits;
import stringent.problem.Problem;

/** A problem's tests with their answers, in the order in which they are judged. */
public final class TestSuite {
    private static final long MIN_OUTPUT_MIB = 8;

    private final List<TestCase> tests;
    private final long outputLimitBytes;

    TestSuite(Problem problem, List<TestCase> tests) {
        this.tests = tests;
        this.outputLimitBytes = outputLimitBytes(
                problem,
                tests.stream()
                        .mapToLong(test -> test.answer().sizeBytes())
                        .max()
                        .orElse(0));
    }

    /** Twice the answer leaves room for other spacing. A stated limit holds, unless the answer itself would break it. */
    public static long outputLimitBytes(Problem problem, long largestAnswerBytes) {
        long derived = Math.max(MIN_OUTPUT_MIB, 2 * largestAnswerBytes / Limits.MIB + 1) * Limits.MIB;
        long stated = problem.limits().outputBytes().orElse(0);
        return stated > largestAnswerBytes ? stated : derived;
    }

    public List<TestCase> all() {
        return tests;
    }

    public List<TestCase> group(String name) {
        return tests.stream().filter(test -> test.group().equals(name)).toList();
    }

    /** How much a program may print on one test. */
    public long outputLimitBytes() {
        return outputLimitBytes;
    }

    /** The same on every machine that built the same inputs and answers. */
    public String hash() {
        return Hashes.sha256(tests.stream()
                .map(test -> test.group() + "/" + test.name() + " "
                        + test.input().sha256() + " " + test.answer().sha256())
                .collect(Collectors.joining("\n")));
    }
}
