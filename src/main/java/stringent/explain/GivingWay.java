package stringent.explain;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Asks forty times a second, on a thread of its own, whether a search must give way, and if so stops it in mid-run. */
public final class GivingWay implements AutoCloseable {
    private static final long POLL_MILLIS = 25;

    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "explanation-watcher");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean gaveWay;

    @SuppressWarnings("FutureReturnValueIgnored") // It ends with its executor.
    public GivingWay(BooleanSupplier giveWay, Runnable stop) {
        watcher.scheduleWithFixedDelay(
                () -> {
                    if (!gaveWay && giveWay.getAsBoolean()) {
                        gaveWay = true;
                        stop.run();
                    }
                },
                0,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    public boolean gaveWay() {
        return gaveWay;
    }

    /** Does not interrupt the watcher, which may be in the middle of asking a database whether to give way. */
    @Override
    public void close() {
        watcher.shutdown();
    }
}
