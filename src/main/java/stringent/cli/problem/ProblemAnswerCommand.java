package stringent.cli.problem;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.cli.common.ProblemArgument;
import stringent.files.Content;
import stringent.files.TextDecoder;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.author.Transformer;
import stringent.problem.Problem;
import stringent.problem.TransformPrograms;
import stringent.shape.Shape;
import stringent.shape.Violation;

/** {@code stringent problem answer}. */
@Command(name = "answer", description = "Print the reference's output for standard input.")
final class ProblemAnswerCommand implements Callable<Integer> {
    private static final int MAX_INPUT_BYTES = 256 << 20;

    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemArgument problemArgument;

    @Override
    public Integer call() throws IOException {
        Problem problem = problemArgument.open();
        byte[] typed = System.in.readNBytes(MAX_INPUT_BYTES + 1);
        if (typed.length > MAX_INPUT_BYTES) {
            throw new UserError("The input is larger than the limit of " + (MAX_INPUT_BYTES >> 20) + " MiB.");
        }
        Content input = problem.shape().isPresent() ? valid(problem.shape().get(), typed) : Content.of(typed);
        try (Judge judge = Judge.start(jdk.settings(data).withSpareJvms(0))) {
            requireDerivable(judge, problem, input);
            spec.commandLine().getOut().print(judge.answer(problem, input).text());
        }
        return 0;
    }

    private static void requireDerivable(Judge judge, Problem problem, Content input) {
        if (problem.transform().flatMap(TransformPrograms::undo).isPresent()) {
            try (Transformer transformer = judge.transformer(problem)) {
                if (transformer.shaped(input.text()).isEmpty()) {
                    throw new UserError("That is not a valid input: the transform makes it of no shaped input.");
                }
            }
        }
    }

    /** A reference is trusted only on valid input. */
    private static Content valid(Shape shape, byte[] typed) throws IOException {
        Content input = Content.of(shape.tidy(TextDecoder.decode(typed)));
        try (InputStream in = input.open()) {
            Optional<Violation> violation = shape.validate(in);
            if (violation.isPresent()) {
                throw new UserError(
                        "That is not a valid input: " + violation.get().message());
            }
        }
        return input;
    }
}
