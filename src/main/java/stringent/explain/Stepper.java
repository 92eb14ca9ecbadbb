package stringent.explain;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import stringent.explain.stepping.Filming;
import stringent.explain.stepping.Recording;
import stringent.explain.stepping.WrongEntry;
import stringent.judge.Judge;
import stringent.judge.Trial;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.language.trace.Tracer;
import stringent.problem.Problem;

/** Records a program's steps on a public input, for its author to go through. */
public final class Stepper {
    private final Judge judge;

    public Stepper(Judge judge) {
        this.judge = judge;
    }

    /** Empty if it gave way, as {@link Explainer#explain} does. */
    public Optional<Recording> record(
            Problem problem, Program program, String input, @Nullable WrongEntry wrongEntry, BooleanSupplier giveWay) {
        Trial trial = judge.trial(problem, program);
        TrialSubject subject = new TrialSubject(trial, program, problem.limits().cpu(), giveWay);
        try (subject) {
            Recording recording = JudgeFault.guard(() -> {
                Tracer tracer = trial.tracer().orElseThrow(() -> new JudgeFault("This language has no tracer."));
                return Filming.record(tracer, input, wrongEntry);
            });
            return subject.gaveWay() ? Optional.empty() : Optional.of(recording);
        } catch (JudgeFault fault) {
            if (subject.gaveWay()) {
                return Optional.empty();
            }
            throw fault;
        }
    }
}
