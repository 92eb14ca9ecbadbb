package stringent.web.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stringent.files.Excerpt;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.Crash;
import stringent.language.Diagnostic;
import stringent.language.LeftOut;
import stringent.shape.function.Call;
import stringent.submission.PracticeReport;
import stringent.submission.PracticeRuns;

/** A run, laid out like a submission so that one loop can wait for either. {@code stringent submit} reads it back. */
public record RunJson(
        long id,
        String state,
        int place,
        @Nullable Verdict verdict,
        String message,
        List<Diagnostic> diagnostics,
        List<Case> cases,
        List<String> files,
        List<LeftOut> leftOut) {

    /** A site of release 1.0.0 sends neither list. */
    public RunJson {
        files = Objects.requireNonNullElse(files, List.of());
        leftOut = Objects.requireNonNullElse(leftOut, List.of());
    }

    /** One input, with the program's output beside the expected one. */
    public record Case(
            String name,
            Verdict verdict,
            String message,
            long cpuMillis,
            Excerpt input,
            @Nullable Excerpt expected,
            Excerpt actual,
            String stderr,
            @Nullable Crash crash,
            @Nullable Call call) {
        static Case of(PracticeReport.Case tried) {
            RunSummary outcome = tried.outcome();
            return new Case(
                    tried.name(),
                    outcome.verdict(),
                    outcome.message(),
                    outcome.cpu().toMillis(),
                    tried.input(),
                    outcome.expected(),
                    outcome.actual(),
                    outcome.stderr(),
                    outcome.crash(),
                    outcome.call());
        }
    }

    public static RunJson of(PracticeRuns.Run run) {
        PracticeReport report = run.report();
        List<String> files = run.listing().names();
        List<LeftOut> leftOut = run.listing().leftOut();
        if (report == null) {
            return new RunJson(
                    run.id(),
                    run.place() > 0 ? "queued" : "judging",
                    run.place(),
                    null,
                    "",
                    List.of(),
                    List.of(),
                    files,
                    leftOut);
        }
        List<Case> cases = report.cases().stream().map(Case::of).toList();
        return new RunJson(
                run.id(), "done", 0, report.verdict(), report.message(), report.diagnostics(), cases, files, leftOut);
    }
}
