package stringent.explain.stepping;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import stringent.language.Crash;
import stringent.language.Job;
import stringent.language.trace.TraceJobs;
import stringent.language.trace.Traced;
import stringent.language.trace.Traced.End;
import stringent.language.trace.TracedStep;
import stringent.language.trace.Tracer;

/**
 * Chooses which steps of a run are recorded. One that is too long keeps its beginning, its end and the steps around a
 * wrong entry: many programs fill a table of a million entries before they look at the input.
 */
public final class Filming {
    static final int MOST_STEPS = 5000;
    static final int LAST_STEPS = 2000;
    static final int STEPS_AROUND_WRONG_ENTRY = 200;

    /** A program that goes on for longer on a short input is taken to hang. */
    static final long PATIENCE_STEPS = 10_000_000;

    /** For each of the three stretches. */
    private static final int MOST_BYTES = 1 << 20;

    private final Tracer tracer;
    private final Job job;
    private final @Nullable WrongEntry wrongEntry;
    private final Reel reel = new Reel();

    private Filming(Tracer tracer, String input, @Nullable WrongEntry wrongEntry) {
        this.tracer = tracer;
        this.job = TraceJobs.on(input);
        this.wrongEntry = wrongEntry;
    }

    public static Recording record(Tracer tracer, String input, @Nullable WrongEntry wrongEntry) {
        return new Filming(tracer, input, wrongEntry).record();
    }

    private Recording record() {
        Traced<TracedStep> first = tracer.steps(job, MOST_STEPS, 0, MOST_BYTES);
        if (first.end() != End.OUT_OF_STEPS && first.end() != End.OUT_OF_BYTES) {
            reel.add(first.records().stream().limit(MOST_STEPS).toList(), MOST_BYTES);
            return reel.finish(first.output(), ending(first), "", wrongEntry);
        }
        int kept = MOST_STEPS - LAST_STEPS - (wrongEntry == null ? 0 : 2 * STEPS_AROUND_WRONG_ENTRY);
        reel.add(first.records().stream().limit(kept).toList(), MOST_BYTES);
        Traced<TracedStep> whole = tracer.steps(job, PATIENCE_STEPS, PATIENCE_STEPS - LAST_STEPS, MOST_BYTES);
        if (wrongEntry != null && wrongEntry.step() + 1 >= reel.nextNumber() && wrongEntry.step() < PATIENCE_STEPS) {
            addUpTo(wrongEntry.step() + 2, STEPS_AROUND_WRONG_ENTRY, STEPS_AROUND_WRONG_ENTRY);
        }
        if (!whole.records().isEmpty()) {
            reel.add(whole.records().stream().limit(LAST_STEPS).toList(), MOST_BYTES);
        } else if (whole.end() != End.LOST) {
            addUpTo(Math.min(whole.steps(), PATIENCE_STEPS), LAST_STEPS, 0);
        }
        return reel.finish((whole.end() == End.LOST ? first : whole).output(), ending(whole), cap(first), wrongEntry);
    }

    /** Adds the steps before {@code end}, and some after. If the bytes run out too soon, it begins later. */
    private void addUpTo(long end, int before, int after) {
        List<TracedStep> steps = stretch(end - before, end + after);
        if (!steps.isEmpty() && steps.get(steps.size() - 1).number() + 1 < end) {
            steps = stretch(end - Math.max(2, steps.size() / 2), end + after);
        }
        reel.add(steps.stream().limit(before + after).toList(), MOST_BYTES);
    }

    private List<TracedStep> stretch(long start, long end) {
        return tracer.steps(job, end, Math.max(start, reel.nextNumber()), MOST_BYTES)
                .records();
    }

    private String cap(Traced<TracedStep> first) {
        return first.end() == End.OUT_OF_STEPS
                ? format(
                        "This run has over %,d steps, the most that are recorded, so some are left out. A shorter input or smaller tables may fit whole.",
                        MOST_STEPS)
                : format(
                        "This run's values take over %d MiB, the most that is recorded at a stretch, so some steps are left out. A shorter input may fit whole.",
                        MOST_BYTES >> 20);
    }

    private static String ending(Traced<?> run) {
        return switch (run.end()) {
            case FINISHED -> "The program has ended.";
            case FAILED -> run.crash().map(Filming::crashed).orElse("The program ended with a status other than 0.");
            case OUT_OF_STEPS, OUT_OF_BYTES ->
                format("The program was still running after %,d steps, and was stopped.", run.steps());
            case LOST ->
                "The program could not be followed to its end. It waited, or used too much time, memory or output.";
        };
    }

    private static String crashed(Crash crash) {
        return crash.message().isEmpty()
                ? format("The program crashed with %s.", crash.exception())
                : format("The program crashed with %s: %s", crash.exception(), crash.message());
    }

    private static String format(String sentence, Object... values) {
        return String.format(Locale.ROOT, sentence, values);
    }
}
