package stringent.authoring.verify;

import java.util.List;
import java.util.Optional;
import stringent.judge.suite.TestCase;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.shape.function.AnswerFit;
import stringent.shape.function.Signature;

/** Finds an answer that no function could give, which whole programs among the solutions would never reveal. */
final class SignatureCheck {
    private static final int MOST_BYTES = 16 << 20;

    private SignatureCheck() {}

    /** With a checker or a driver of the author's, the answer need not be what is printed of a result. */
    static Optional<String> fault(Problem problem, List<TestCase> tests) {
        return problem.signature()
                .filter(unused ->
                        problem.checker().isEmpty() && !problem.included().hasDriver())
                .flatMap(signature -> tests.stream()
                        .filter(test -> !test.answer().isLargerThan(MOST_BYTES))
                        .flatMap(test -> fault(signature, test).stream())
                        .findFirst());
    }

    private static Optional<String> fault(Signature signature, TestCase test) {
        return AnswerFit.misfit(signature, test.answer().text())
                .map(part ->
                        "The answer to %s holds \"%s\", which %s cannot give. Change the result's type, or the output, in %s."
                                .formatted(Candidate.nameOf(test), part, signature.declared(), Layout.FUNCTION));
    }
}
