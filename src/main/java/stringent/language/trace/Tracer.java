package stringent.language.trace;

import java.time.Duration;
import java.util.Optional;
import stringent.language.Job;
import stringent.language.Program;

/**
 * Runs one program with probes in it. A step is the start of a line, and every method numbers the steps alike. Each run
 * begins from nothing, and stops after the given number of steps, so its result does not depend on the machine.
 *
 * <p>A trace only proposes, since probes change a program, and the program could have forged it. It shows its input, so
 * that must be public. One thread uses a tracer; any thread may close it, and a run in progress then fails.
 */
public interface Tracer extends AutoCloseable {
    /** Records only {@link Traced#lines}, with the work of calls into the library, which counts toward the steps. */
    Traced<Void> count(Job job, long mostSteps);

    /** False if its code shows that it computes no polynomial hash. It starts no process. */
    boolean mayHash();

    /** Records the first numbers that it computes at each spot, with {@code skew} added to its clock and identity hashes. */
    Traced<StoredValues> values(Job job, long mostSteps, long skew);

    /** Records the variables at each step from {@code firstStep} on, until they fill {@code mostBytes}. */
    Traced<TracedStep> steps(Job job, long mostSteps, long firstStep, int mostBytes);

    /** Records the first entries of each table of numbers, as they stand at the end. One table can be held to given values. */
    Traced<TracedTable> tables(Job job, long mostSteps, int mostEntries, Optional<TracedTable.Pin> pin);

    /**
     * Runs one mutant of a {@link stringent.language.Mutations.Blend} of this program, and records nothing. Given the
     * program itself, it runs that.
     */
    Traced<Void> mutant(Program blend, int number, Job job, long mostSteps);

    /** The CPU time of all its runs so far. */
    Duration cpu();

    @Override
    void close();
}
