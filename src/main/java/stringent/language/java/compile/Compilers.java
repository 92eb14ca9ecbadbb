package stringent.language.java.compile;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.inside.Channel;
import stringent.inside.CompileReply;
import stringent.inside.CompileRequest;
import stringent.inside.Guest;
import stringent.language.Cancellation;
import stringent.language.CompileError;
import stringent.language.JudgeFault;
import stringent.language.java.jvm.JvmPlan;
import stringent.language.java.jvm.JvmStarter;
import stringent.language.java.run.Rehearsal;
import stringent.sandbox.ConfinedProcess;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;
import stringent.sandbox.SandboxFault;
import stringent.sandbox.Usage;

/** Keeps confined compilers warm. One is usually enough; another starts when that one is kept busy. */
public final class Compilers {
    public static final Duration CPU_LIMIT = Duration.ofSeconds(10);

    private static final JvmPlan PLAN = new JvmPlan(Guest.Role.COMPILER, 384L << 20);
    private static final long OUTPUT_BYTES = 8L << 20;
    private static final CompileRequest CONTROL =
            new CompileRequest(List.of(Rehearsal.SOURCE.name()), List.of(Rehearsal.SOURCE.text()), false);
    private static final int USES_BEFORE_RECYCLING = 1000;
    private static final int MAX_IDLE = 4;

    /** Less than a new compiler takes to start, and many times what a warm one needs for a file. */
    private static final long PATIENCE_MILLIS = 700;

    private final JvmStarter jvms;
    private final RunLimits limits;
    private final BlockingDeque<Warm> idle = new LinkedBlockingDeque<>(MAX_IDLE);
    private final AtomicInteger alive = new AtomicInteger();

    private record Warm(ConfinedProcess jvm, int uses) {}

    public Compilers(JvmStarter jvms, Duration cpuLimit) {
        this.jvms = jvms;
        this.limits = RunLimits.of(cpuLimit, OUTPUT_BYTES);
    }

    /** Throws {@link CompileError} for source that takes the compiler past its limits. */
    public CompileReply compile(CompileRequest request) {
        return compile(take(), request, limits).orElseThrow(this::explainTimeOut);
    }

    /** The source is blamed only if a new compiler gets through an ordinary program with time to spare. */
    private UserError explainTimeOut() {
        if (compile(start(), CONTROL, limits.withCpu(limits.cpu().dividedBy(2))).isEmpty()) {
            return new JudgeFault("The machine is too slow or overloaded to compile even an ordinary program in time.");
        }
        return tooMuch("was stopped after " + limits.cpu().toSeconds() + " seconds");
    }

    /** Empty if the time ran out. */
    private Optional<CompileReply> compile(Warm compiler, CompileRequest request, RunLimits allowed) {
        boolean reusable = false;
        try {
            compiler.jvm().write(Channel.REQUEST, request.toBytes());
            Usage usage = compiler.jvm().run(allowed);
            if (usage.ending() == Ending.CPU_LIMIT) {
                return Optional.empty();
            }
            CompileReply reply = replyOf(compiler.jvm(), usage);
            reusable = compiler.uses() < USES_BEFORE_RECYCLING;
            return Optional.of(reply);
        } finally {
            if (!reusable || !idle.offerFirst(new Warm(compiler.jvm(), compiler.uses() + 1))) {
                discard(compiler);
            }
        }
    }

    private static CompileReply replyOf(ConfinedProcess jvm, Usage usage) {
        switch (usage.ending()) {
            case DONE -> {
                CompileReply reply = parse(jvm.bytes(Channel.STDOUT));
                if (reply.exhausted()) {
                    throw tooMuch("ran out of memory");
                }
                return reply;
            }
            case MEMORY_LIMIT -> throw tooMuch("ran out of memory");
            case OUTPUT_LIMIT -> throw tooMuch("made more than " + (OUTPUT_BYTES >> 20) + " MiB of classes");
            default ->
                throw new JudgeFault("The compiler failed (" + usage.ending() + " " + usage.status() + "): "
                        + jvm.text(Channel.STDERR));
        }
    }

    private static CompileError tooMuch(String what) {
        return new CompileError("The compiler " + what + " on this source. Look for very deep nesting, a huge"
                + " expression or constant, or deeply nested generic calls.");
    }

    private static CompileReply parse(byte[] reply) {
        try {
            return CompileReply.read(reply);
        } catch (IOException e) {
            throw new JudgeFault("The compiler's reply makes no sense: " + e.getMessage(), e);
        }
    }

    private Warm take() {
        for (Warm warm = awaitIdle(); warm != null; warm = awaitIdle()) {
            try {
                warm.jvm().awaitReady();
                return warm;
            } catch (SandboxFault diedWhileIdle) {
                discard(warm);
            }
        }
        return start();
    }

    private Warm start() {
        alive.incrementAndGet();
        try {
            return new Warm(jvms.start(PLAN).ready(), 0);
        } catch (SandboxFault e) {
            alive.decrementAndGet();
            throw e;
        }
    }

    private @Nullable Warm awaitIdle() {
        try {
            return idle.pollFirst(alive.get() == 0 ? 0 : PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Cancellation.exception();
        }
    }

    private void discard(Warm compiler) {
        alive.decrementAndGet();
        compiler.jvm().close();
    }
}
