package stringent.explain;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * How long a search would have taken on an idle machine. By the wall clock alone, students would get their worst
 * explanations just before a deadline, when the machine is busiest. One thread makes it and uses it.
 */
public final class Effort {
    /** However little is computed, as when a program sleeps, the budget ends after this many times its length. */
    private static final int MOST_STRETCH = 6;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final long startNanos = System.nanoTime();
    private final long startCpuNanos = threads.getCurrentThreadCpuTime();
    private long runNanos;

    /** Adds time that another process spent on the search. */
    public void add(Duration time) {
        runNanos += time.toNanos();
    }

    public Duration spent() {
        long wall = System.nanoTime() - startNanos;
        long work = runNanos + threads.getCurrentThreadCpuTime() - startCpuNanos;
        return Duration.ofNanos(Math.max(wall / MOST_STRETCH, Math.min(wall, work)));
    }
}
