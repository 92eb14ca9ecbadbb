package stringent.queue;

import com.github.kagkarlsson.scheduler.CurrentlyExecuting;
import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.event.AbstractSchedulerListener;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.Task;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * One lane's db-scheduler on one node. It fetches a single job whenever a thread is free, so that the order of the
 * line is decided at the last moment and no job waits in one node's memory while another node is idle.
 */
final class LaneScheduler {
    /** A dead node's jobs are released after five missed heartbeats and at most two more: 21 seconds. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);

    private static final int MISSED_HEARTBEATS = 5;

    /** Signals start most jobs at once; polling finds retries, and whatever a lost signal announced. */
    private static final Duration POLL = Duration.ofSeconds(1);

    /** How many threads a lane has, and how many of them extras may take. */
    record Size(int threads, int forExtras) {}

    private final Lane lane;
    private final Size size;
    private final BooleanSupplier mayStart;
    private final Runnable onThreadFree;
    private final AtomicInteger busy = new AtomicInteger();
    private @Nullable Scheduler scheduler;

    LaneScheduler(Lane lane, Size size, BooleanSupplier mayStart, Runnable onThreadFree) {
        this.lane = lane;
        this.size = size;
        this.mayStart = mayStart;
        this.onThreadFree = onThreadFree;
    }

    synchronized void start(DataSource source, String node, List<Task<?>> tasks, Duration drain) {
        Scheduler built = Scheduler.create(source, tasks)
                .tableName("jobs")
                .schedulerName(new SchedulerName.Fixed(node))
                .jdbcCustomization(new NextInLine())
                .enablePriority()
                .threads(size.threads())
                .executorService(new Threads())
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(drain)
                .failureLogging(LogLevel.OFF, false)
                .addSchedulerListener(new AbstractSchedulerListener() {
                    @Override
                    public void onExecutionStart(CurrentlyExecuting job) {
                        wake();
                    }
                })
                .build();
        scheduler = built;
        built.start();
    }

    /** Looks for a job now, if one could start. */
    void wake() {
        if (hasRoom()) {
            started().triggerCheckForDueExecutions();
        }
    }

    int busyThreads() {
        return busy.get();
    }

    /** Lets running jobs finish, and interrupts those that outlast the drain time. */
    void stop() {
        started().stop();
    }

    private synchronized Scheduler started() {
        return Objects.requireNonNull(scheduler);
    }

    private boolean hasRoom() {
        return busy.get() < size.threads() && mayStart.getAsBoolean();
    }

    /** A failure to pick ends the thread. In an outage that is one a second, which the log filters and the JVM would print. */
    private Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "queue-" + lane);
        thread.setUncaughtExceptionHandler(
                (unused, failure) -> LoggerFactory.getLogger(Scheduler.class).error("Could not pick a job", failure));
        return thread;
    }

    private final class NextInLine extends DefaultJdbcCustomization {
        NextInLine() {
            super(false);
        }

        @Override
        public String createSelectDueQuery(String table, int limit, String knownTasksOnly, boolean byPriority) {
            int lowest = busy.get() < size.forExtras() ? JobQueue.EXTRA : JobQueue.IN_LINE;
            return "select * from jobs where picked = ? and execution_time <= ? " + knownTasksOnly
                    + " and lane = '" + lane + "' and " + (hasRoom() ? "priority >= " + lowest : "false")
                    + " order by lane, priority desc, execution_time limit 1";
        }
    }

    private final class Threads extends ThreadPoolExecutor {
        Threads() {
            super(
                    size.threads(),
                    size.threads(),
                    0,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    LaneScheduler.this::newThread);
        }

        @Override
        public void execute(Runnable job) {
            busy.incrementAndGet();
            super.execute(job);
        }

        @Override
        protected void afterExecute(Runnable job, @Nullable Throwable failure) {
            busy.decrementAndGet();
            // After a failure to pick, wait for the next poll: a read-only database would otherwise spin us.
            if (failure == null) {
                onThreadFree.run();
            }
        }
    }
}
