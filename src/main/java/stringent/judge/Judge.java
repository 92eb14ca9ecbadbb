package stringent.judge;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;
import org.slf4j.LoggerFactory;
import stringent.files.Unavailable;
import stringent.files.UserError;
import stringent.problem.Content;
import stringent.problem.Problem;
import stringent.problem.Sources;
import stringent.sandbox.Check;
import stringent.sandbox.Doctor;
import stringent.sandbox.Jdk;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Sandbox;

/** Compiles, runs and scores programs. A process needs one, and any number of threads may use it at once. */
public final class Judge implements AutoCloseable {
    private static final int COMPILER_WARM_UP_ROUNDS = 10;

    private final Sandbox sandbox;
    private final List<Check> checks;
    private final ExecutorService background;
    private final Activity activity;
    private final Jvms jvms;
    private final ProgramBuilder builder;
    private final Tools tools;
    private final TestCache cache;
    private final Pacing pacing;

    private Judge(JudgeSettings settings, Sandbox sandbox, List<Check> checks) {
        this.sandbox = sandbox;
        this.checks = checks;
        this.background = Executors.newCachedThreadPool(Judge::daemon);
        this.activity = new Activity();
        this.jvms = new Jvms(sandbox, this::inBackground, activity, settings.spareJvms());
        this.builder = new ProgramBuilder(
                new Compilers(sandbox, Compilers.CPU_LIMIT), sandbox.jdk().feature());
        this.tools = new Tools(builder, jvms, activity, Pacing.NONE);
        this.cache = new TestCache(settings, tools);
        this.pacing = Pacing.NONE;
    }

    private Judge(Judge shared, Pacing pacing) {
        this.sandbox = shared.sandbox;
        this.checks = shared.checks;
        this.background = shared.background;
        this.activity = shared.activity;
        this.jvms = shared.jvms;
        this.builder = shared.builder;
        this.tools = shared.tools.pacedBy(pacing);
        this.cache = shared.cache;
        this.pacing = pacing;
    }

    /**
     * Tries every layer of the sandbox first.
     *
     * @throws UserError if one is missing, saying what to do about it
     */
    public static Judge start(JudgeSettings settings) {
        Sandbox sandbox = new Sandbox(settings.dataFolder(), Jdk.at(settings.jdk()));
        List<Check> checks = Doctor.examine(sandbox);
        String faults = checks.stream()
                .filter(check -> !check.ok())
                .map(check -> "\n  " + check.layer() + ": " + check.detail() + "\n    " + check.advice())
                .collect(Collectors.joining());
        if (!faults.isEmpty()) {
            throw new UserError("The sandbox does not work here, and Stringent never judges without it." + faults);
        }
        return new Judge(settings, sandbox, checks);
    }

    /** This same judge, for one piece of work that has to share the machine. Judging may then throw {@link Paused}. */
    public Judge pacedBy(Pacing other) {
        return new Judge(this, other);
    }

    /** For a judge that will run for long: gets a compiler and the spare JVMs up to speed, without waiting for them. */
    public void warmUp() {
        inBackground(() -> {
            jvms.rehearseWith(new Rehearsal(compile(Rehearsal.SOURCE)));
            for (int round = 0; round < COMPILER_WARM_UP_ROUNDS; round++) {
                compile(Rehearsal.SOURCE);
            }
            sandbox.prepareQuickStart();
        });
    }

    /** For a judge that will start many JVMs but is never idle: has them start sooner, without waiting for that. */
    public void prepareQuickStart() {
        inBackground(sandbox::prepareQuickStart);
    }

    /** The version of the JDK that programs are compiled and run with, such as {@code 17.0.15}. */
    public String javaVersion() {
        return sandbox.jdk().version();
    }

    /** What the check of the sandbox found when this judge started. */
    public List<Check> checks() {
        return checks;
    }

    /**
     * Judges a student's upload. Whatever goes wrong is in the verdict, but for an outage of the problem's store, and an
     * interrupt, which throws {@link CancellationException}.
     */
    public Judgement judge(Problem problem, SourceFile file, Progress progress) {
        return judge(problem, file, JudgeOptions.ORDINARY, progress);
    }

    public Judgement judge(Problem problem, SourceFile file, JudgeOptions options, Progress progress) {
        try {
            progress.update(Progress.Stage.COMPILING, 0, 1);
            return judge(problem, compile(file), options, progress);
        } catch (CompileError e) {
            return Judgement.compileError(e);
        } catch (RuntimeException e) {
            return judgeError(e);
        }
    }

    public Judgement judge(Problem problem, Program program, JudgeOptions options, Progress progress) {
        try {
            return JudgeFault.guard(() -> grade(problem, program, options, progress));
        } catch (RuntimeException e) {
            return judgeError(e);
        }
    }

    private Judgement grade(Problem problem, Program program, JudgeOptions options, Progress progress) {
        TestSuite suite = cache.tests(problem, progress);
        RunLimits limits =
                RunLimits.of(options.cpuLimit().orElse(problem.limits().cpu()), suite.outputLimitBytes());
        Bookmark from = pacing.bookmark().orElse(Bookmark.START);
        try (Trial trial = new Trial(problem, program, tools, false)) {
            TestRunner runner = new TestRunner(trial, limits, options.freshJvm(), from);
            pacing.testsBegin();
            return new Grading(problem, suite, runner, options, progress, pacing, from).grade();
        }
    }

    private static Judgement judgeError(RuntimeException failure) {
        // A stored problem's files are read as they are needed, and waiting for them is no fault of the judge.
        if (failure instanceof Unavailable || failure instanceof CancellationException || failure instanceof Paused) {
            throw failure;
        }
        if (failure instanceof UserError known) {
            return Judgement.judgeError(known.getMessage());
        }
        LoggerFactory.getLogger(Judge.class).error("Judging failed unexpectedly", failure);
        return Judgement.judgeError("The judge failed: " + failure);
    }

    /** Compiles a student's upload, or throws {@link CompileError}. */
    public Program compile(SourceFile file) {
        return compile(List.of(file), Trust.STUDENT);
    }

    public Program compile(List<SourceFile> files, Trust trust) {
        return JudgeFault.guard(() -> activity.busyWith(() -> builder.build(files, trust)));
    }

    /** Compiles one of an author's programs, or throws {@link CompileError}. */
    public Program compile(Sources sources) {
        return JudgeFault.guard(() -> builder.build(sources));
    }

    /** The problem's tests, built if this is the first time they are needed. Throws {@link JudgeFault}. */
    public TestSuite tests(Problem problem, Progress progress) {
        return JudgeFault.guard(() -> cache.tests(problem, progress));
    }

    /** What the reference prints for an input. Throws {@link JudgeFault}. */
    public Content answer(Problem problem, Content input) {
        return JudgeFault.guard(() -> {
            try (Tool reference = tools.reference(problem)) {
                return Content.of(reference.answer(input).output().bytes());
            }
        });
    }

    public Trial trial(Problem problem, Program program) {
        return JudgeFault.guard(() -> new Trial(problem, program, tools, true));
    }

    /** Only ever for getting ahead, so a failure is left for whoever next needs the same thing to meet and report. */
    private void inBackground(Runnable work) {
        try {
            background.execute(work);
        } catch (RejectedExecutionException closing) {
            // Nothing will need it.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "judge-preparation");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler(
                (unused, failure) -> LoggerFactory.getLogger(Judge.class).debug("Could not prepare a JVM", failure));
        return thread;
    }

    /** Ends every confined JVM. Judging that is under way ends as a judge error. */
    @Override
    public void close() {
        background.shutdownNow();
        sandbox.close();
    }
}
