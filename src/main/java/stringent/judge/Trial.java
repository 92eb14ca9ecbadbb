package stringent.judge;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stringent.problem.Comparison;
import stringent.problem.Content;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.sandbox.RunLimits;

/**
 * Tries one program on inputs of the caller's choosing, beside the problem's reference. One thread runs it; another may
 * close it, and the run in progress then throws {@link JudgeFault}, as does any failure that is not the program's.
 */
public final class Trial implements AutoCloseable {
    private final Problem problem;
    private final Marker marker;
    private final Optional<Tool> reference;
    private volatile Session session;
    private volatile Session secondOpinion;
    private Duration cpuLimit;

    Trial(Problem problem, Program program, Tools tools, boolean withReference) {
        this.problem = problem;
        this.session = tools.session(problem, program);
        this.secondOpinion = tools.session(problem, program);
        this.marker = new Marker(problem, tools);
        this.reference = problem.reference().filter(unused -> withReference).map(unused -> tools.reference(problem));
        this.cpuLimit = problem.limits().cpu();
    }

    /** Replaces the problem's time limit for the runs that follow. */
    public void limitCpu(Duration limit) {
        cpuLimit = limit;
    }

    /** In the JVM that this trial's runs share: quick, but only {@link #runFresh} can confirm a failure. */
    public Outcome run(Content input) {
        return beside(input, false);
    }

    public Outcome runFresh(Content input) {
        return beside(input, true);
    }

    public Outcome run(TestCase test) {
        return on(test, false);
    }

    public Outcome runFresh(TestCase test) {
        return on(test, true);
    }

    /** In a fresh JVM, under the suite's limits. All that the program printed can be read only while it is handed over. */
    public Outcome runAsJudged(TestSuite suite, TestCase test, Consumer<Content> wholeOutput) {
        return JudgeFault.guard(() -> {
            Attempt attempt = attempt(test, RunLimits.of(cpuLimit, suite.outputLimitBytes()), true);
            wholeOutput.accept(attempt.run().output());
            return attempt.outcome(Duration.ZERO);
        });
    }

    /** Whether the shared JVM keeps the program's classes from run to run, and with them the JIT's work. */
    public boolean staysCompiled() {
        return session.program().image(false).keepsClasses();
    }

    /** The CPU time of the reference alone; zero if there is none. */
    public Duration timeReference(Content input) {
        return JudgeFault.guard(
                () -> reference.map(tool -> tool.answer(input).cpu()).orElse(Duration.ZERO));
    }

    private Outcome on(TestCase test, boolean fresh) {
        return JudgeFault.guard(
                () -> attempt(test, limitsFor(test.answer()), fresh).outcome(Duration.ZERO));
    }

    private Outcome beside(Content input, boolean fresh) {
        return JudgeFault.guard(() -> {
            Optional<Run> answered = reference.map(tool -> tool.answer(input));
            Content answer = answered.map(Run::output).orElse(null);
            // An input from elsewhere is compared as the last, and so a scored, group's are.
            Comparison rules = problem.groups().get(problem.groups().size() - 1).comparison();
            return attempt(input, answer, rules, limitsFor(answer), fresh)
                    .outcome(answered.map(Run::cpu).orElse(Duration.ZERO));
        });
    }

    private RunLimits limitsFor(@Nullable Content answer) {
        return RunLimits.of(cpuLimit, TestSuite.outputLimitBytes(problem, answer == null ? 0 : answer.sizeBytes()));
    }

    void replaceSharedJvm() {
        session.replaceSharedJvm();
    }

    Attempt attempt(TestCase test, RunLimits limits, boolean fresh) {
        return attempt(test.input(), test.answer(), rulesOf(test), limits, fresh);
    }

    /**
     * Runs a test in a JVM that has first run earlier ones, whose outputs nobody looks at. If it passes, that JVM becomes
     * the shared one; if not, the last attempt can still be described.
     */
    Optional<Attempt> passAfter(List<TestCase> earlier, RunLimits forEarlier, TestCase test, RunLimits limits) {
        Session warm = secondOpinion;
        earlier.forEach(each -> warm.run(Session.Job.of(each.input(), forEarlier), false));
        Run run = warm.run(Session.Job.of(test.input(), limits), false);
        Attempt attempt = marked(run, test.input(), test.answer(), rulesOf(test));
        if (attempt.verdict() != Verdict.AC) {
            return Optional.empty();
        }
        session.replaceSharedJvm();
        secondOpinion = session;
        session = warm;
        return Optional.of(attempt);
    }

    private Comparison rulesOf(TestCase test) {
        return problem.group(test.group()).map(Group::comparison).orElseThrow();
    }

    private Attempt attempt(
            Content input, @Nullable Content answer, Comparison rules, RunLimits limits, boolean fresh) {
        Session.Job job = Session.Job.of(input, limits);
        Run run = session.run(job, fresh);
        if (fresh && run.mayHaveBeenStoppedInRecursion() && session.program().guardsDepth()) {
            Run guarded = secondOpinion.run(job, false);
            run = guarded.overflowedStack() ? guarded : run;
        }
        return marked(run, input, answer, rules);
    }

    private Attempt marked(Run run, Content input, @Nullable Content answer, Comparison rules) {
        Optional<Marker.Objection> objection = answer != null && run.verdict() == Verdict.AC
                ? marker.mark(rules, input, answer, run.output())
                : Optional.empty();
        return new Attempt(session.program(), run, answer, objection);
    }

    @Override
    public void close() {
        session.close();
        secondOpinion.close();
        marker.close();
        reference.ifPresent(Tool::close);
    }
}
