package stringent.explain.stepping;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import stringent.explain.Explainer;
import stringent.explain.GivingWay;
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
        GivingWay givingWay = new GivingWay(giveWay, trial::close);
        try (trial;
                givingWay) {
            Recording recording = JudgeFault.guard(() -> {
                Tracer tracer = trial.tracer().orElseThrow(() -> new JudgeFault("This language has no tracer."));
                return Filming.record(tracer, input, wrongEntry);
            });
            return givingWay.gaveWay() ? Optional.empty() : Optional.of(recording);
        } catch (JudgeFault fault) {
            if (givingWay.gaveWay()) {
                return Optional.empty();
            }
            throw fault;
        }
    }
}
