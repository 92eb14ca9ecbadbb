package stringent.judge.author;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.inside.Channel;
import stringent.language.Job;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.language.ProgramRunner;
import stringent.language.Run;
import stringent.language.Sharing;
import stringent.language.trace.Tracer;
import stringent.problem.Limits;
import stringent.problem.Sources;
import stringent.sandbox.RunLimits;

/** One of a problem's own programs: its reference, a generator or its checker. If it fails, that is a judge error. */
public final class AuthorProgram implements AutoCloseable {
    private static final Duration MIN_CPU = Duration.ofSeconds(10);
    private static final int CPU_FACTOR = 3;
    private static final long OUTPUT_BYTES = 256L << 20;

    private final String path;
    private final ProgramRunner runner;
    private final Optional<Tracer> tracer;
    private final RunLimits limits;

    AuthorProgram(Sources sources, Program program, Limits problemLimits, Sharing sharing) {
        Duration scaled = problemLimits.cpu().multipliedBy(CPU_FACTOR);
        this.path = sources.path();
        long memoryBytes = Math.max(problemLimits.memoryBytes(), Limits.DEFAULT.memoryBytes());
        this.runner = program.open(memoryBytes, sharing);
        this.tracer = program.tracer(memoryBytes, sharing);
        this.limits = RunLimits.of(scaled.compareTo(MIN_CPU) > 0 ? scaled : MIN_CPU, OUTPUT_BYTES);
    }

    /** Runs a reference on an input. */
    public Run answer(Content input) {
        return run(Map.of(Channel.STDIN, input), List.of(), input, run -> run.endedWith(0));
    }

    /** Runs a generator. */
    public Run generate(List<String> arguments) {
        Content given = Content.of("(arguments) " + String.join(" ", arguments));
        return run(Map.of(Channel.STDIN, Content.of("")), arguments, given, run -> run.endedWith(0));
    }

    /** As with a student's program, only a failure in a fresh process counts. */
    public Run run(Map<Channel, Content> inputs, List<String> arguments, Content quoted, Predicate<Run> succeeded) {
        Job job = new Job(inputs, arguments, limits);
        Run run = runner.run(job);
        if (!succeeded.test(run)) {
            runner.forgetEarlierRuns();
            run = runner.runFresh(job);
        }
        if (succeeded.test(run)) {
            return run;
        }
        Excerpt input = Excerpt.of(quoted);
        String notes = (run.note(Channel.STAFF_NOTE) + run.note(Channel.STDERR)).strip();
        throw new JudgeFault(path + " failed. " + run.describe(false)
                + (notes.isEmpty() ? "" : "\nIt said: " + notes)
                + "\nThe input was:\n" + input.text() + (input.cutAfter() ? "..." : ""));
    }

    public Optional<Tracer> tracer() {
        return tracer;
    }

    @Override
    public void close() {
        tracer.ifPresent(Tracer::close);
        runner.close();
    }
}
