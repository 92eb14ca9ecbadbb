package stringent.submission;

import java.util.List;
import stringent.files.Excerpt;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.Diagnostic;

/**
 * What came of a run. All of it may be shown to the student who asked.
 *
 * @param verdict that of the first case to fail, or CE or JE, which have a message and no cases
 * @param message otherwise any remark on how the program was built
 */
public record PracticeReport(Verdict verdict, String message, List<Diagnostic> diagnostics, List<Case> cases) {
    /** One input, named "Sample 1" or "Your input", with the program's output beside the reference's. */
    public record Case(String name, Excerpt input, RunSummary outcome) {}

    public PracticeReport {
        diagnostics = List.copyOf(diagnostics);
        cases = List.copyOf(cases);
    }

    /** A run that ended is no success if there was no answer to compare it with. */
    public String heading() {
        if (verdict != Verdict.AC) {
            return "Run: " + verdict.words();
        }
        return cases.stream().anyMatch(each -> each.outcome().expected() != null)
                ? "The run went well"
                : "The run ended, but was not checked";
    }
}
