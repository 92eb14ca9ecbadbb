package stringent.judge.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.files.Content;
import stringent.inside.Channel;
import stringent.judge.author.AuthorProgram;
import stringent.judge.author.AuthorPrograms;
import stringent.language.Program;
import stringent.language.Run;
import stringent.problem.Comparison;
import stringent.problem.Problem;
import stringent.sandbox.WorkFolder;

/** Decides whether an output is right: by comparing tokens, or by asking the problem's checker. */
public final class Marker implements AutoCloseable {
    private static final int RIGHT = 42;
    private static final int WRONG = 43;

    private final Optional<AuthorProgram> checker;
    private final Optional<ResultComparer> function;

    public Marker(Problem problem, Program marked, AuthorPrograms programs) {
        // An included driver prints results in its own way.
        this.function = marked.calling()
                .signature()
                .filter(unused -> !problem.included().hasDriver())
                .map(ResultComparer::new);
        this.checker = problem.checker().map(sources -> programs.open(problem, sources));
    }

    public Optional<Objection> mark(Comparison rules, Content input, Content answer, Content output) {
        if (checker.isEmpty()) {
            Optional<Difference> difference = function.isPresent()
                    ? function.get().compare(rules, answer, output)
                    : TokenComparer.compare(rules, answer, output);
            return difference.map(at -> new Objection(Optional.of(at), ""));
        }
        List<String> arguments = new ArrayList<>(
                List.of(Channel.TEST_INPUT.pathInside(), Channel.TEST_ANSWER.pathInside(), WorkFolder.FEEDBACK));
        arguments.addAll(rules.args());
        Run run = checker.get()
                .run(
                        Map.of(Channel.STDIN, output, Channel.TEST_INPUT, input, Channel.TEST_ANSWER, answer),
                        arguments,
                        input,
                        ran -> ran.endedWith(RIGHT) || ran.endedWith(WRONG));
        return run.endedWith(RIGHT)
                ? Optional.empty()
                : Optional.of(new Objection(
                        Optional.empty(), run.note(Channel.STUDENT_NOTE).strip()));
    }

    @Override
    public void close() {
        checker.ifPresent(AuthorProgram::close);
    }
}
