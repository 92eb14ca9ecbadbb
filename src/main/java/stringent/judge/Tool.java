package stringent.judge;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import stringent.inside.Channel;
import stringent.problem.Content;
import stringent.problem.Limits;
import stringent.problem.Sources;
import stringent.sandbox.RunLimits;

/** One of a problem's own programs: its reference, a generator or its checker. If it fails, that is a judge error. */
final class Tool implements AutoCloseable {
    private static final Duration MIN_CPU = Duration.ofSeconds(10);
    private static final int CPU_FACTOR = 3;
    private static final long OUTPUT_BYTES = 256L << 20;

    private final String path;
    private final Session session;
    private final RunLimits limits;

    Tool(Sources sources, Session session, Limits problemLimits) {
        Duration scaled = problemLimits.cpu().multipliedBy(CPU_FACTOR);
        this.path = sources.path();
        this.session = session;
        this.limits = RunLimits.of(scaled.compareTo(MIN_CPU) > 0 ? scaled : MIN_CPU, OUTPUT_BYTES);
    }

    /** Runs a reference on an input. */
    Run answer(Content input) {
        return run(Map.of(Channel.STDIN, input), List.of(), input, run -> run.endedWith(0));
    }

    /** Runs a generator. */
    Run generate(List<String> arguments) {
        Content given = Content.of("(arguments) " + String.join(" ", arguments));
        return run(Map.of(Channel.STDIN, Content.of("")), arguments, given, run -> run.endedWith(0));
    }

    /** As with a student's program, only a failure in a fresh JVM counts. */
    Run run(Map<Channel, Content> inputs, List<String> arguments, Content quoted, Predicate<Run> succeeded) {
        Session.Job job = new Session.Job(inputs, arguments, limits);
        Run run = session.run(job, false);
        if (!succeeded.test(run)) {
            session.replaceSharedJvm();
            run = session.run(job, true);
        }
        if (succeeded.test(run)) {
            return run;
        }
        Excerpt input = Excerpt.of(quoted);
        String notes = (run.note(Channel.STAFF_NOTE) + run.note(Channel.STDERR)).strip();
        throw new JudgeFault(path + " failed. " + new RunMessages(session.program(), run, false).describe()
                + (notes.isEmpty() ? "" : "\nIt said: " + notes)
                + "\nThe input was:\n" + input.text() + (input.cutAfter() ? "..." : ""));
    }

    @Override
    public void close() {
        session.close();
    }
}
