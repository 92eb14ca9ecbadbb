package stringent.explain.weakness;

import java.util.Optional;
import stringent.judge.ExtraTest;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Trial;
import stringent.language.Program;
import stringent.problem.Problem;

/** Judging in which a collision against the program's own hash is a test, and not just advice. */
public final class StrictJudging {
    private StrictJudging() {}

    public static JudgeOptions of(JudgeOptions ordinary) {
        return ordinary.withExtraTest(StrictJudging::search);
    }

    /** Without a shape no input can be made, and without a reference none can be marked: strict is then ordinary. */
    public static boolean appliesTo(Problem problem) {
        return problem.shape().isPresent() && problem.reference().isPresent();
    }

    private static Optional<ExtraTest.Failed> search(Judge judge, Problem problem, Program program) {
        if (!appliesTo(problem)) {
            return Optional.empty();
        }
        try (Trial trial = judge.trial(problem, program)) {
            return HashSearch.breakHash(problem, program, trial)
                    .map(broken -> new ExtraTest.Failed(broken.input(), broken.run(), broken.story()));
        }
    }
}
