package stringent.explain.weakness;

import java.util.Optional;
import stringent.explain.Ladder;
import stringent.explain.growth.ExcessGrowth;
import stringent.explain.growth.WorkCounter;
import stringent.explain.growth.WorkMeter;
import stringent.judge.Trial;
import stringent.language.Program;
import stringent.problem.Problem;

/** Finds a slow method that passes only because the JDK or the machine is quick. */
public final class GrowthSearch implements WeaknessSearch {
    @Override
    public Optional<Weakness> find(Problem problem, Program program, Trial trial) {
        return ExcessGrowth.find(
                        Ladder.publicTests(problem.shape().orElseThrow()),
                        new WorkMeter(WorkCounter.of(trial.tracer(), trial.transformer()::real)),
                        new WorkMeter(WorkCounter.of(trial.referenceTracer(), trial.transformer()::real)))
                .map(excess -> Weakness.growth(excess.message(), excess.place(), excess.exponent()));
    }
}
