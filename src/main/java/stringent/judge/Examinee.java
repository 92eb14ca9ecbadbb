package stringent.judge;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.judge.author.AuthorPrograms;
import stringent.judge.compare.Marker;
import stringent.judge.compare.Objection;
import stringent.judge.suite.TestCase;
import stringent.language.Program;
import stringent.language.ProgramRunner;
import stringent.language.Run;
import stringent.language.Sharing;
import stringent.language.trace.Tracer;
import stringent.problem.Group;
import stringent.problem.Problem;

/** A program opened under a problem's memory limit, with the problem's way of marking its outputs. */
final class Examinee implements AutoCloseable {
    private final Problem problem;
    private final Program program;
    private final ProgramRunner runner;
    private final Optional<Tracer> tracer;
    private final Marker marker;

    Examinee(Problem problem, Program program, AuthorPrograms authors, Sharing sharing) {
        this.problem = problem;
        this.program = program;
        this.runner = program.open(problem.limits().memoryBytes(), sharing);
        this.tracer = program.tracer(problem.limits().memoryBytes(), sharing);
        this.marker = new Marker(problem, program, authors);
    }

    ProgramRunner runner() {
        return runner;
    }

    Optional<Tracer> tracer() {
        return tracer;
    }

    MarkedRun mark(Run run, TestCase test) {
        return mark(
                run, test.input(), test.answer(), problem.group(test.group()).orElseThrow());
    }

    boolean accepts(TestCase test, Content output) {
        return marker.mark(problem.group(test.group()).orElseThrow().comparison(), test.input(), test.answer(), output)
                .isEmpty();
    }

    /** An input from elsewhere is compared as the last, and so a scored, group's are. */
    MarkedRun mark(Run run, Content input, @Nullable Content answer) {
        return mark(run, input, answer, problem.groups().get(problem.groups().size() - 1));
    }

    private MarkedRun mark(Run run, Content input, @Nullable Content answer, Group group) {
        Optional<Objection> objection = answer != null && run.trouble().isEmpty()
                ? marker.mark(group.comparison(), input, answer, run.output())
                : Optional.empty();
        return new MarkedRun(program, input, run, answer, objection);
    }

    @Override
    public void close() {
        runner.close();
        tracer.ifPresent(Tracer::close);
        marker.close();
    }
}
