package stringent.explain.weakness;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import stringent.explain.weakness.CollisionHunt.Lure;
import stringent.files.Content;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.language.Facility;
import stringent.language.Program;
import stringent.language.trace.Tracer;
import stringent.problem.Problem;
import stringent.shape.InputSpace;

/**
 * Breaks a program's own hash: watches it for fixed constants, hunts for an input with a collision that it fails, and
 * confirms that in a fresh process. Steps and counts bound all of it, so it can decide a grade.
 */
public final class HashSearch implements WeaknessSearch {
    /** A wrong answer is wrong however long it took, and a program near its limit must not fare by the machine's mood. */
    private static final int PATIENCE_FACTOR = 3;

    @Override
    public Optional<Weakness> find(Problem problem, Program program, Trial trial) {
        return breakHash(problem, program, trial).map(BrokenHash::weakness);
    }

    static Optional<BrokenHash> breakHash(Problem problem, Program program, Trial trial) {
        InputSpace space = problem.shape().orElseThrow().space();
        if (space.sharedLetters().length() < 2
                || trial.tracer().filter(Tracer::mayHash).isEmpty()) {
            return Optional.empty();
        }
        Spellings letters = new Spellings(space.sharedLetters());
        boolean drawsRandomNumbers = program.facilities().contains(Facility.RANDOM_NUMBERS);
        Duration cpuLimit = problem.limits().cpu();
        trial.limitCpu(cpuLimit.multipliedBy(PATIENCE_FACTOR));
        try {
            return trial.tracer()
                    .flatMap(tracer ->
                            FixedHashes.watch(tracer, drawsRandomNumbers, space, letters, trial.transformer()::real))
                    .flatMap(fixed -> new CollisionHunt(
                                    fixed,
                                    space,
                                    letters,
                                    input -> trial.run(Content.of(
                                                    trial.transformer().real(input)))
                                            .verdict())
                            .find())
                    .filter(lure -> !foolsTheReference(lure, trial, space, letters))
                    .flatMap(lure -> confirmed(lure, trial));
        } finally {
            trial.limitCpu(cpuLimit);
        }
    }

    /** An author may have the same textbook constants as a student who checks every match, and be the one who is wrong. */
    private static boolean foolsTheReference(Lure lure, Trial trial, InputSpace space, Spellings letters) {
        return trial
                .referenceTracer()
                .filter(Tracer::mayHash)
                .flatMap(tracer -> FixedHashes.watch(tracer, false, space, letters, trial.transformer()::real))
                .stream()
                .flatMap(fixed -> fixed.hashes().stream())
                .map(hash -> List.of(hash.constants()))
                .anyMatch(hash -> lure.words().collidesUnder(hash)
                        || lure.words().reversed().collidesUnder(hash));
    }

    private static Optional<BrokenHash> confirmed(Lure lure, Trial trial) {
        String input = trial.transformer().real(lure.input().text());
        RunSummary run = trial.runFresh(Content.of(input));
        return CollisionHunt.isFailure(run.verdict())
                ? Optional.of(new BrokenHash(lure.hashes(), lure.words(), input, run))
                : Optional.empty();
    }
}
