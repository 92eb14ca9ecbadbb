package stringent.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import stringent.inside.Guest;
import stringent.problem.Limits;
import stringent.sandbox.ConfinedJvm;
import stringent.sandbox.JvmPlan;
import stringent.sandbox.Sandbox;
import stringent.sandbox.SandboxFault;

/**
 * Gets runners ready before they are needed. Each is given out once, having run no code but ours, and never comes back.
 *
 * <p>One background thread starts and rehearses the spares. It works only while no test is running, so that it takes no
 * time from a verdict, except to replace the very last spare.
 */
final class Jvms {
    /** Each holds up to 150 MiB while it waits. */
    private static final int MAX_SPARES = 4;

    private final Sandbox sandbox;
    private final Executor background;
    private final Activity activity;
    private final int wanted;
    private final List<Spare> spares = new ArrayList<>();
    private volatile @Nullable Rehearsal rehearsal;
    private long heapBytesInUse = Limits.DEFAULT.memoryBytes();
    private boolean preparing;

    Jvms(Sandbox sandbox, Executor background, Activity activity, int wanted) {
        this.sandbox = sandbox;
        this.background = background;
        this.activity = activity;
        this.wanted = Math.min(wanted, MAX_SPARES);
    }

    static ConfinedJvm ready(ConfinedJvm jvm) {
        try {
            jvm.awaitReady();
            return jvm;
        } catch (SandboxFault e) {
            jvm.close();
            throw e;
        }
    }

    void rehearseWith(Rehearsal given) {
        rehearsal = given;
        prepare();
    }

    /** Leaves the spares alone. */
    ConfinedJvm startNew(JvmPlan plan) {
        return ready(sandbox.start(plan));
    }

    ConfinedJvm take(long heapBytes) {
        Optional<Spare> spare = remove(heapBytes);
        prepare();
        try {
            if (spare.isPresent()) {
                return ready(spare.get().take());
            }
        } catch (SandboxFault diedWhileIdle) {
            // If the cause remains, the new one fails too and says why.
        }
        return ready(start(heapBytes));
    }

    /** When none fits, the oldest makes room, so that the spares follow the memory limits in use. */
    private synchronized Optional<Spare> remove(long heapBytes) {
        heapBytesInUse = heapBytes;
        Optional<Spare> found =
                spares.stream().filter(spare -> spare.hasHeap(heapBytes)).findFirst();
        if (found.isPresent()) {
            spares.remove(found.get());
        } else if (!spares.isEmpty() && spares.size() == wanted) {
            spares.remove(0).discard();
        }
        return found;
    }

    private synchronized void prepare() {
        if (!preparing && wanted > 0) {
            preparing = true;
            background.execute(this::doChores);
        }
    }

    private void doChores() {
        try {
            for (Runnable chore = nextChore(); chore != null; chore = nextChore()) {
                chore.run();
            }
        } catch (RuntimeException e) {
            synchronized (this) {
                preparing = false;
            }
            throw e;
        }
    }

    private synchronized @Nullable Runnable nextChore() {
        long heapBytes = heapBytesInUse;
        Rehearsal script = rehearsal;
        Runnable addSpare = () -> add(new Spare(heapBytes, start(heapBytes)));
        if (spares.size() < wanted && spares.stream().noneMatch(spare -> spare.hasHeap(heapBytes))) {
            return addSpare;
        }
        Optional<Runnable> step = spares.stream()
                .filter(spare -> script != null && !spare.hasFinished(script))
                .findFirst()
                .map(spare -> () -> spare.rehearse(Objects.requireNonNull(script)));
        Runnable chore = spares.size() < wanted ? addSpare : step.orElse(null);
        preparing = chore != null && !Thread.currentThread().isInterrupted();
        if (!preparing) {
            return null;
        }
        return activity.isQuiet() ? chore : activity::pause;
    }

    private ConfinedJvm start(long heapBytes) {
        return sandbox.start(new JvmPlan(Guest.Role.RUNNER, heapBytes));
    }

    private synchronized void add(Spare spare) {
        spares.add(spare);
    }
}
