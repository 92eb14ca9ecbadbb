package stringent.language.java.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stringent.language.Job;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.language.java.trace.CountWatch;
import stringent.language.java.trace.HashSigns;
import stringent.language.java.trace.MutantWatch;
import stringent.language.java.trace.ProbedProgram;
import stringent.language.java.trace.StepWatch;
import stringent.language.java.trace.TableWatch;
import stringent.language.java.trace.ValueWatch;
import stringent.language.java.trace.Watch;
import stringent.language.trace.StoredValues;
import stringent.language.trace.Traced;
import stringent.language.trace.TracedStep;
import stringent.language.trace.TracedTable;
import stringent.language.trace.Tracer;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;

/** Traces a Java program, in one JVM for as long as that stays clean. */
final class JavaTracer implements Tracer {
    /** The most that a recorder may send. */
    private static final int MOST_RECORD_BYTES = 8 << 20;
    /** The judge reads the output into its own heap. */
    private static final long MOST_OUTPUT_BYTES = 32L << 20;
    /** The JVM refuses a class so, and the program's own classes have passed. */
    private static final Set<String> BAD_PROBES = Set.of(VerifyError.class.getName(), ClassFormatError.class.getName());

    private final JavaProgram program;
    private final JvmSession session;
    private final Probing<Void> counts = new Probing<>(new CountWatch());
    private final Probing<StoredValues> values = new Probing<>(new ValueWatch());
    private final Probing<TracedStep> steps = new Probing<>(new StepWatch());
    private final Probing<TracedTable> tables = new Probing<>(new TableWatch());
    private final Map<Program, ProbedProgram<Void>> blends = new HashMap<>();
    private Duration cpu = Duration.ZERO;

    JavaTracer(JavaProgram program, JvmSession session) {
        this.program = program;
        this.session = session;
    }

    @Override
    public Traced<Void> count(Job job, long mostSteps) {
        return trace(counts.get(), job, mostSteps, List.of());
    }

    @Override
    public boolean mayHash() {
        return HashSigns.showIn(program.image(true).classes().values());
    }

    @Override
    public Traced<StoredValues> values(Job job, long mostSteps, long skew) {
        return trace(values.get(), job, mostSteps, List.of(skew));
    }

    @Override
    public Traced<TracedStep> steps(Job job, long mostSteps, long firstStep, int mostBytes) {
        return trace(
                steps.get(), job, mostSteps, List.of(firstStep, (long) Math.min(mostBytes, MOST_RECORD_BYTES / 2)));
    }

    @Override
    public Traced<TracedTable> tables(Job job, long mostSteps, int mostEntries, Optional<TracedTable.Pin> pin) {
        return trace(tables.get(), job, mostSteps, TableWatch.settings(mostEntries, pin));
    }

    @Override
    public Traced<Void> mutant(Program blend, int number, Job job, long mostSteps) {
        JavaProgram built = (JavaProgram) blend;
        ProbedProgram<Void> probed = blends.computeIfAbsent(
                blend,
                unprobed ->
                        new ProbedProgram<>(built.image(built.equals(program)), built.sources(), new MutantWatch()));
        return trace(probed, job, mostSteps, List.of((long) number));
    }

    @Override
    public Duration cpu() {
        return cpu;
    }

    private <T> Traced<T> trace(ProbedProgram<T> probed, Job job, long mostSteps, List<Long> settings) {
        RunLimits given = job.limits();
        long room = Math.min(given.outputBytes(), MOST_OUTPUT_BYTES) + probed.countBytes() + MOST_RECORD_BYTES;
        JvmRun run = session.runOther(
                probed.request(job.arguments(), mostSteps, settings),
                new Job(job.inputs(), job.arguments(), new RunLimits(given.cpu(), given.wall(), room)));
        cpu = cpu.plus(run.cpu());
        if (run.report().filter(said -> BAD_PROBES.contains(said.exception())).isPresent()) {
            throw new JudgeFault("The JVM refused the program with its probes. " + run.describe(false));
        }
        return run.ending() == Ending.DONE ? probed.read(run, run.output().bytes()) : Traced.lost();
    }

    @Override
    public void close() {
        session.close();
    }

    /** Puts a watch's probes in when they are first needed. */
    private final class Probing<T> implements Supplier<ProbedProgram<T>> {
        private final Watch<T> watch;
        private @Nullable ProbedProgram<T> probed;

        Probing(Watch<T> watch) {
            this.watch = watch;
        }

        @Override
        public ProbedProgram<T> get() {
            if (probed == null) {
                probed = new ProbedProgram<>(program.image(true), program.sources(), watch);
            }
            return probed;
        }
    }
}
