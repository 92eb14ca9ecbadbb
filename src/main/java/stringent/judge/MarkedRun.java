package stringent.judge;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.inside.Channel;
import stringent.judge.compare.Difference;
import stringent.judge.compare.Objection;
import stringent.language.Program;
import stringent.language.Run;
import stringent.language.TestSeries;
import stringent.shape.function.Call;

/**
 * A run and what was made of its output. Like the run, it can be read only until the program runs again; its
 * {@link #summary} lasts.
 *
 * @param answer null where the problem has none for this input
 */
public record MarkedRun(
        Program program, Content input, Run run, @Nullable Content answer, Optional<Objection> objection)
        implements TestSeries.Marked {
    Verdict verdict() {
        return objection.isPresent()
                ? Verdict.WA
                : run.trouble().map(MarkedRun::verdictFor).orElse(Verdict.AC);
    }

    @Override
    public boolean passed() {
        return verdict() == Verdict.AC;
    }

    RunSummary summary(Duration referenceCpu, boolean fresh) {
        Optional<Difference> at = objection.flatMap(Objection::difference);
        Excerpt expected = answer == null
                ? null
                : Excerpt.around(answer, at.map(Difference::inAnswer).orElse(-1L));
        Excerpt actual =
                Excerpt.around(run.output(), at.map(Difference::inOutput).orElse(-1L));
        Optional<Call> call = program.calling().signature().flatMap(signature -> CallView.of(signature, this, fresh));
        return new RunSummary(
                verdict(),
                run.cpu(),
                referenceCpu,
                expected,
                actual,
                run.note(Channel.STDERR),
                run.crash(false).orElse(null),
                advice() + message(call),
                call.orElse(null));
    }

    private String message(Optional<Call> call) {
        if (answer != null && objection.isPresent()) {
            return call.isPresent()
                    ? CallView.describe(call.get(), objection.get(), answer, run.output())
                    : objection.get().describe(program, answer, run.output());
        }
        return passed() ? "" : run.describe(false);
    }

    private String advice() {
        return program.calling()
                .advice()
                .filter(unused -> !passed())
                .map(text -> text + "\n")
                .orElse("");
    }

    private static Verdict verdictFor(Run.Trouble trouble) {
        return switch (trouble) {
            case OUT_OF_TIME -> Verdict.TLE;
            case OUT_OF_MEMORY -> Verdict.MLE;
            case TOO_MUCH_OUTPUT -> Verdict.OLE;
            case FAILED -> Verdict.RTE;
        };
    }
}
