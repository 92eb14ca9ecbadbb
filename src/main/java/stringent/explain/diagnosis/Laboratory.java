package stringent.explain.diagnosis;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stringent.explain.Effort;
import stringent.explain.GivingWay;
import stringent.files.Content;
import stringent.judge.Judge;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.judge.suite.TestCase;
import stringent.language.Build;
import stringent.language.Job;
import stringent.language.Program;
import stringent.language.Run;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.language.trace.Traced;
import stringent.language.trace.TracedStep;
import stringent.language.trace.TracedTable;
import stringent.language.trace.Tracer;
import stringent.problem.Problem;
import stringent.sandbox.RunLimits;
import stringent.shape.Input;
import stringent.shape.Shape;

/** One program, the means to run it and its changed versions on public inputs, and the account of what that costs. */
final class Laboratory implements AutoCloseable {
    /** What is under way when the budget ends, as the proof of a change, may take this much more. */
    private static final Duration GRACE = Duration.ofMillis(700);
    /** Builds and new processes report no time of their own, so they are charged what they take on an idle machine. */
    private static final Duration MOST_FOR_BUILD = Duration.ofMillis(250);

    private static final Duration FOR_NEW_PROCESS = Duration.ofMillis(100);
    private static final RunLimits SHORT_RUN = RunLimits.of(Duration.ofMillis(500), 1 << 20);
    private static final RunLimits LONG_RUN = RunLimits.of(Duration.ofSeconds(1), 32 << 20);
    /** Its probes are slow, and it may have to get past a long set-up. */
    private static final RunLimits STEPPED_RUN = LONG_RUN.withCpu(Duration.ofSeconds(2));

    private static final long STEPS_FOR_ANY_INPUT = 3000;
    private static final long STEPS_FOR_A_LETTER = 300;

    private final Effort effort = new Effort();
    private final Judge judge;
    private final Problem problem;
    private final Program program;
    private final Duration budget;
    private final Trial trial;
    private final GivingWay givingWay;
    private volatile @Nullable Trial otherTrial;
    /** What the program needs whatever the input, as for tables of fixed size. */
    private long overheadSteps;

    Laboratory(Judge judge, Problem problem, Program program, Duration budget, BooleanSupplier giveWay) {
        this.judge = judge;
        this.problem = problem;
        this.program = program;
        this.budget = budget;
        this.trial = judge.trial(problem, program);
        this.givingWay = new GivingWay(giveWay, this::endTrials);
    }

    Shape shape() {
        return problem.shape().orElseThrow();
    }

    Duration cpuLimit() {
        return problem.limits().cpu();
    }

    boolean canTrace() {
        return trial.tracer().isPresent();
    }

    boolean gaveWay() {
        return givingWay.gaveWay();
    }

    boolean isSpent() {
        return gaveWay() || effort.spent().compareTo(budget) > 0;
    }

    boolean isHalfSpent() {
        return gaveWay() || effort.spent().compareTo(budget.dividedBy(2)) > 0;
    }

    boolean isOverspent() {
        return gaveWay() || effort.spent().compareTo(budget.plus(GRACE)) > 0;
    }

    Specimen specimen(Input input) {
        Duration before = trial.transformer().cpu();
        Content text = Content.of(trial.transformer().real(input.text()));
        effort.add(trial.transformer().cpu().minus(before));
        Run answer = trial.answer(text);
        effort.add(answer.cpu());
        String group = problem.groups().get(problem.groups().size() - 1).name();
        return new Specimen(
                input,
                new TestCase(group, "", "", text, Content.of(answer.output().bytes())));
    }

    /** Empty if the shaped input behind the test is not known. */
    Optional<Specimen> specimen(TestCase test) {
        return trial.transformer().shaped(test.input().text()).map(input -> new Specimen(input, test));
    }

    /** The right tables, over the strings that the program reads. */
    List<Textbook.Ideal> ideals(Specimen specimen) {
        return shape().real()
                .flatMap(real -> real.read(real.tidy(specimen.test().input().text()))
                        .map(input -> Textbook.of(input, real.layout())))
                .orElse(List.of());
    }

    /** Allows later runs on short inputs as many more steps as one of them took. */
    void allowFor(long steps) {
        overheadSteps = Math.max(overheadSteps, steps);
    }

    /** The lines that run within so many steps, and the variables from {@code firstStep} on. */
    Traced<TracedStep> steps(Specimen specimen, long mostSteps, long firstStep, int mostBytes) {
        return charged(
                tracer -> tracer.steps(Job.of(specimen.test().input(), STEPPED_RUN), mostSteps, firstStep, mostBytes));
    }

    /** The program as it is, with only its steps counted. */
    Traced<Void> lines(Specimen specimen, long mostSteps) {
        return charged(
                tracer -> tracer.mutant(program, 0, Job.of(specimen.test().input(), LONG_RUN), mostSteps));
    }

    Traced<TracedTable> tables(Specimen specimen, Optional<TracedTable.Pin> pin) {
        // Room for two strings joined, or for separators, and for sentinels.
        int mostEntries = 2 * (int) specimen.input().size() + 8;
        return charged(tracer -> tracer.tables(job(specimen), mostSteps(specimen), mostEntries, pin));
    }

    boolean mutantPasses(Program blend, int number, Specimen specimen) {
        return passes(mutant(blend, number, specimen), specimen);
    }

    Traced<Void> mutant(Program blend, int number, Specimen specimen) {
        return charged(tracer -> tracer.mutant(blend, number, job(specimen), mostSteps(specimen)));
    }

    boolean passes(Traced<?> run, Specimen specimen) {
        return run.end() == Traced.End.FINISHED && trial.accepts(specimen.test(), run.output());
    }

    /** Throws {@link stringent.language.CompileError}. */
    Program build(List<SourceFile> sources) {
        long start = System.nanoTime();
        try {
            return judge.compile(new Build(sources, Trust.STUDENT, problem.harness()));
        } finally {
            effort.add(Duration.ofNanos(Math.min(System.nanoTime() - start, MOST_FOR_BUILD.toNanos())));
        }
    }

    /** One at a time, and the caller closes it. */
    Trial trialOf(Program changed) {
        Trial other = judge.trial(problem, changed);
        otherTrial = other;
        effort.add(FOR_NEW_PROCESS);
        return other;
    }

    Verdict run(Trial other, Specimen specimen, Duration limit) {
        other.limitCpu(limit);
        RunSummary run = other.run(specimen.test());
        effort.add(run.verdict() == Verdict.TLE ? limit : run.cpu());
        return run.verdict();
    }

    private <T> Traced<T> charged(Function<Tracer, Traced<T>> run) {
        Tracer tracer = trial.tracer().orElseThrow();
        Duration before = tracer.cpu();
        Traced<T> traced = run.apply(tracer);
        effort.add(tracer.cpu().minus(before).plus(traced.end() == Traced.End.LOST ? FOR_NEW_PROCESS : Duration.ZERO));
        return traced;
    }

    private static Job job(Specimen specimen) {
        return Job.of(specimen.test().input(), specimen.isShort() ? SHORT_RUN : LONG_RUN);
    }

    private long mostSteps(Specimen specimen) {
        return STEPS_FOR_ANY_INPUT
                + 2 * overheadSteps
                + STEPS_FOR_A_LETTER * specimen.input().size();
    }

    private void endTrials() {
        trial.close();
        Optional.ofNullable(otherTrial).ifPresent(Trial::close);
    }

    @Override
    public void close() {
        givingWay.close();
        endTrials();
    }
}
