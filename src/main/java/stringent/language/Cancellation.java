package stringent.language;

import java.util.concurrent.CancellationException;

/**
 * An interrupt ends judging before the next run, as a node that is shutting down needs. That is no {@link JudgeFault},
 * which a caller might record: nothing has been learnt about the program or the problem.
 */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw exception();
        }
    }

    public static CancellationException exception() {
        return new CancellationException("Judging was interrupted.");
    }
}
