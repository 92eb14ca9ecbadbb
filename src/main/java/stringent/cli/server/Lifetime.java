package stringent.cli.server;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CountDownLatch;
import org.slf4j.LoggerFactory;

/** What a long-running command has started. It is stopped in reverse order: on SIGTERM, on Ctrl-C, or on a failure. */
final class Lifetime implements AutoCloseable {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final CountDownLatch stopped = new CountDownLatch(1);

    Lifetime() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "shutdown"));
    }

    synchronized <T extends AutoCloseable> T own(T part) {
        started.push(part);
        return part;
    }

    /** Returns when the process is told to end, or this thread is interrupted. */
    void await() {
        try {
            stopped.await();
        } catch (InterruptedException e) {
            // The flag stays clear: the interruption is being obeyed, and stopping has waits of its own.
            LoggerFactory.getLogger(Lifetime.class).info("Interrupted; stopping");
        }
    }

    @Override
    public void close() {
        stop();
    }

    private synchronized void stop() {
        while (!started.isEmpty()) {
            try {
                started.pop().close();
            } catch (Exception e) {
                LoggerFactory.getLogger(Lifetime.class).error("Something did not stop in good order", e);
            }
        }
        stopped.countDown();
    }
}
