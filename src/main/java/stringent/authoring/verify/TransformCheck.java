package stringent.authoring.verify;

import java.util.List;
import stringent.files.Content;
import stringent.judge.Judge;
import stringent.judge.author.Transformer;
import stringent.judge.suite.TestCase;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.shape.Shape;

/** Checks that a transform always prints the same, and that every test could have come from it. */
final class TransformCheck {
    /** Larger tests would take the transform and its undo program seconds in all. */
    private static final int MOST_BYTES = 256 << 10;

    private TransformCheck() {}

    /** Throws {@link stringent.language.JudgeFault} if the transform fails. */
    static void run(Judge judge, Problem problem, List<TestCase> tests, Findings findings) {
        problem.transform().ifPresent(programs -> {
            String path = programs.transform().path();
            try (Transformer transformer = judge.transformer(problem)) {
                if (!isRepeatable(problem, transformer)) {
                    findings.error(
                            "%s prints different things for the same input. Let it use no clock, and seed its random numbers from the input."
                                    .formatted(path));
                } else if (programs.undo().isEmpty()) {
                    findings.warn(
                            "Nothing checks that a sample, or a student's own input, could come from %s, so their own inputs get no expected output. Add undo to shape.yaml."
                                    .formatted(path));
                } else {
                    tests.stream()
                            .filter(test -> !test.input().isLargerThan(MOST_BYTES))
                            .filter(test ->
                                    transformer.shaped(test.input().text()).isEmpty())
                            .findFirst()
                            .ifPresent(test -> findings.error(
                                    "%s finds no shaped input from which %s makes %s. Correct that test, or the program."
                                            .formatted(
                                                    programs.undo()
                                                            .orElseThrow()
                                                            .path(),
                                                    path,
                                                    Candidate.nameOf(test))));
                }
            }
        });
    }

    private static boolean isRepeatable(Problem problem, Transformer transformer) {
        return problem.shape().orElseThrow().tests(Group.TYPICAL, Shape.PUBLIC_SEED).stream()
                .map(test -> Content.of(test.atSize(Math.min(test.size(), 100)).text()))
                .allMatch(shaped -> transformer
                        .real(shaped)
                        .sha256()
                        .equals(transformer.real(shaped).sha256()));
    }
}
