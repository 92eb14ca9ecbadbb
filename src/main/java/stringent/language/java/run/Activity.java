package stringent.language.java.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Knows whether the judge is at work, so that preparations can keep off the cores until it is not. */
public final class Activity {
    /** Longer than the gap between two tests of a submission. */
    private static final long QUIET_NANOS = 20_000_000;

    private final AtomicInteger running = new AtomicInteger();
    private volatile long lastBusyNanos = System.nanoTime();

    <T> T busyWith(Supplier<T> work) {
        running.incrementAndGet();
        try {
            return work.get();
        } finally {
            lastBusyNanos = System.nanoTime();
            running.decrementAndGet();
        }
    }

    boolean isQuiet() {
        return running.get() == 0 && System.nanoTime() - lastBusyNanos > QUIET_NANOS;
    }

    /** Sleeps until it is worth asking again. */
    void pause() {
        LockSupport.parkNanos(QUIET_NANOS);
    }
}
