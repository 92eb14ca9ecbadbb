package stringent.explain.growth;

import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import stringent.language.JudgeFault;
import stringent.language.trace.TraceJobs;
import stringent.language.trace.Traced;
import stringent.language.trace.Tracer;

/** Counts what each line of one program does on an input. */
public interface WorkCounter {
    /** For a program that cannot be traced. */
    WorkCounter NONE = (input, mostSteps) -> Traced.lost();

    /** Many times what the steps allowed take, so it is met only by sleep, or by work that is not counted. */
    Duration CPU_LIMIT = Duration.ofSeconds(4);

    Traced<Void> count(String input, long mostSteps);

    /** The program reads what {@code real} makes of an input. */
    static WorkCounter of(Optional<Tracer> tracer, UnaryOperator<String> real) {
        return tracer.<WorkCounter>map(present -> (input, mostSteps) ->
                        JudgeFault.guard(() -> present.count(TraceJobs.on(real.apply(input), CPU_LIMIT), mostSteps)))
                .orElse(NONE);
    }
}
