package stringent.authoring.verify;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import stringent.files.Content;
import stringent.judge.suite.TestCase;
import stringent.problem.Problem;
import stringent.shape.Shape;

/** Holds a problem's inputs to its shape. */
final class InputCheck {
    /** One mistake in a generator spoils all its tests, and a few of them say as much as a thousand. */
    private static final int MOST_NAMED = 10;

    private final Problem problem;
    private final Findings findings;
    private int invalid;

    InputCheck(Problem problem, Findings findings) {
        this.problem = problem;
        this.findings = findings;
    }

    /** Comes before the tests are built: a reference that crashes on a bad input is not the one to blame. */
    boolean storedAreValid() {
        problem.shape()
                .ifPresentOrElse(
                        shape -> problem.groups().stream()
                                .flatMap(group -> group.tests().stream())
                                .forEach(test -> check(shape, test.path(), test.input())),
                        () -> findings.warn("The inputs were not validated, because the problem has no shape.yaml."));
        return allValid();
    }

    boolean builtAreValid(List<TestCase> tests) {
        problem.shape()
                .ifPresent(shape ->
                        tests.forEach(test -> check(shape, "Test " + test.group() + "/" + test.name(), test.input())));
        return allValid();
    }

    private void check(Shape shape, String name, Content input) {
        try (InputStream in = input.open()) {
            shape.validate(in).ifPresent(violation -> {
                invalid++;
                if (invalid <= MOST_NAMED) {
                    findings.error(name + " does not fit the shape: " + violation.message());
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean allValid() {
        if (invalid > MOST_NAMED) {
            findings.error("In all, " + invalid + " inputs do not fit the shape.");
        }
        return invalid == 0;
    }
}
