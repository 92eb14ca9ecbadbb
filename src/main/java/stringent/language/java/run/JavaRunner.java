package stringent.language.java.run;

import java.util.function.Supplier;
import stringent.language.Job;
import stringent.language.ProgramRunner;
import stringent.language.TestSeries;
import stringent.sandbox.RunLimits;

/** Runs a Java program. A second session gives second opinions, while the first one's run can still be read. */
final class JavaRunner implements ProgramRunner {
    private final JavaProgram program;
    private final JvmSession first;
    private final JvmSession second;
    private boolean swapped;

    JavaRunner(JavaProgram program, Supplier<JvmSession> sessions) {
        this.program = program;
        this.first = sessions.get();
        this.second = sessions.get();
    }

    @Override
    public JvmRun run(Job job) {
        return usual().run(job, false);
    }

    /** An endless recursion meets the time or memory limit before the stack's end, so the guarded code is asked too. */
    @Override
    public JvmRun runFresh(Job job) {
        JvmRun run = usual().run(job, true);
        if (run.mayHaveBeenStoppedInRecursion() && program.guardsDepth()) {
            JvmRun guarded = runAside(job);
            return guarded.overflowedStack() ? guarded : run;
        }
        return run;
    }

    /** In a JVM that such runs share with each other alone. */
    JvmRun runAside(Job job) {
        return (swapped ? first : second).run(job, false);
    }

    /** The JVM of {@link #runAside} becomes the one that {@link #run} uses. */
    void adoptAside() {
        forgetEarlierRuns();
        swapped = !swapped;
    }

    @Override
    public void forgetEarlierRuns() {
        usual().replaceSharedJvm();
    }

    @Override
    public boolean staysCompiled() {
        return program.image(false).keepsClasses();
    }

    @Override
    public TestSeries series(RunLimits limits, boolean alwaysFresh, int memo) {
        return new FreshJvmRule(this, limits, alwaysFresh, memo);
    }

    private JvmSession usual() {
        return swapped ? second : first;
    }

    @Override
    public void close() {
        first.close();
        second.close();
    }
}
