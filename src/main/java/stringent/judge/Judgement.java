package stringent.judge;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stringent.language.CompileError;
import stringent.language.Diagnostic;

/**
 * The result of judging one submission. All of it may be shown to the student: it holds no secret test, and nothing
 * that the program printed on one. The exception is the message of a {@link Verdict#JE}, which is for staff.
 *
 * @param verdict that of the first failing test
 * @param score out of 100
 * @param message what happened, in plain sentences
 * @param diagnostics the compiler's errors
 * @param groups every group of the problem, unless nothing was run
 * @param tests those that were run, in order
 * @param failure the first failing test
 * @param remark how the program was built, where that may surprise its author; mostly empty
 */
public record Judgement(
        Verdict verdict,
        double score,
        String message,
        List<Diagnostic> diagnostics,
        List<GroupResult> groups,
        List<TestResult> tests,
        @Nullable Failure failure,
        String remark) {

    public Judgement {
        diagnostics = List.copyOf(diagnostics);
        groups = List.copyOf(groups);
        tests = List.copyOf(tests);
        remark = Objects.requireNonNullElse(remark, "");
    }

    public Judgement(
            Verdict verdict,
            double score,
            String message,
            List<Diagnostic> diagnostics,
            List<GroupResult> groups,
            List<TestResult> tests,
            @Nullable Failure failure) {
        this(verdict, score, message, diagnostics, groups, tests, failure, "");
    }

    Judgement remarking(String other) {
        return new Judgement(verdict, score, message, diagnostics, groups, tests, failure, other);
    }

    public static Judgement judgeError(String message) {
        return new Judgement(Verdict.JE, 0, message, List.of(), List.of(), List.of(), null);
    }

    public static Judgement compileError(CompileError error) {
        return new Judgement(Verdict.CE, 0, error.getMessage(), error.diagnostics(), List.of(), List.of(), null);
    }

    /** Whether it failed an {@link ExtraTest}, first or after others. The message then says why. */
    public boolean failedExtraTest() {
        return !tests.isEmpty() && tests.get(tests.size() - 1).name().equals(ExtraTest.NAME);
    }

    /** The end of the message, where that tells of an {@link ExtraTest} that failed after another test; otherwise empty. */
    public String afterword() {
        // The last, since what comes before may quote the program.
        int start = failedExtraTest() ? message.lastIndexOf(ExtraGrading.AFTERWORD) : -1;
        return start < 0 ? "" : message.substring(start);
    }

    /** The CPU time of the slowest test. */
    public long slowestCpuMillis() {
        return tests.stream().mapToLong(TestResult::cpuMillis).max().orElse(0);
    }
}
