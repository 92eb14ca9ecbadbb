package stringent.judge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stringent.inside.Channel;
import stringent.inside.ProgramImage;
import stringent.problem.Content;
import stringent.sandbox.ConfinedJvm;
import stringent.sandbox.JvmPlan;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Usage;

/** The JVMs of one program: one that its runs share while it stays clean, and a fresh one for a run that asks. */
final class Session implements AutoCloseable {
    private final Jvms jvms;
    private final Activity activity;
    private final Pacing pacing;
    private final Program program;
    private final long heapBytes;
    private volatile @Nullable ConfinedJvm shared;
    private volatile @Nullable ConfinedJvm spent;
    private volatile boolean closed;

    /** What a program is given for one run. */
    record Job(Map<Channel, Content> inputs, List<String> arguments, RunLimits limits) {
        static Job of(Content input, RunLimits limits) {
            return new Job(Map.of(Channel.STDIN, input), List.of(), limits);
        }
    }

    Session(Jvms jvms, Activity activity, Pacing pacing, Program program, long heapBytes) {
        this.jvms = jvms;
        this.activity = activity;
        this.pacing = pacing;
        this.program = program;
        this.heapBytes = heapBytes;
    }

    Program program() {
        return program;
    }

    Run run(Job job, boolean fresh) {
        Cancellation.check();
        // Slow programs may run for hours, and the next spare cannot wait for that.
        return pacing.isPatient() ? runInSomeJvm(job, fresh) : activity.busyWith(() -> runInSomeJvm(job, fresh));
    }

    private Run runInSomeJvm(Job job, boolean fresh) {
        discard(spent);
        ConfinedJvm reused = fresh ? null : shared;
        ConfinedJvm jvm = reused != null ? reused : newJvm();
        // Until the run proves otherwise, its JVM is good for nothing but reading the output from.
        spent = jvm;
        shared = fresh ? shared : null;
        if (closed) {
            jvm.close();
            throw new JudgeFault("The run was cancelled.");
        }
        byte[] request = reused != null
                ? ProgramImage.laterRequest(job.arguments())
                : program.image(fresh).firstRequest(job.arguments());
        Run run = perform(jvm, request, job);
        if (!fresh && run.leftJvmClean()) {
            shared = jvm;
            spent = null;
        }
        return run;
    }

    private ConfinedJvm newJvm() {
        JvmPlan plan = program.jvm(heapBytes);
        return pacing.isPatient() || plan.deepThreads() ? jvms.startNew(plan) : jvms.take(heapBytes);
    }

    /** For when a run failed only in the shared JVM: earlier runs have used something up there, such as descriptors. */
    void replaceSharedJvm() {
        discard(shared);
        shared = null;
    }

    private Run perform(ConfinedJvm jvm, byte[] request, Job job) {
        jvm.write(Channel.REQUEST, request);
        job.inputs().forEach((channel, content) -> {
            try (InputStream in = content.open()) {
                jvm.write(channel, in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Usage usage = jvm.run(job.limits(), pacing::sleeping);
        if (usage.isHostsFault()) {
            throw new JudgeFault("The machine ended or starved a run (" + usage.ending() + " " + usage.status()
                    + "). It may be short of memory or overloaded.");
        }
        return new Run(jvm, usage, job.limits());
    }

    private static void discard(@Nullable ConfinedJvm jvm) {
        if (jvm != null) {
            jvm.close();
        }
    }

    /** Any thread may call this, and a run in progress then fails. */
    @Override
    public void close() {
        closed = true;
        // In this order, a JVM that a finishing run moves from one to the other is not missed.
        discard(spent);
        discard(shared);
    }
}
