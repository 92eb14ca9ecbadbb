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

    private final Lane lane;
    private final Cores cores;
    private final BooleanSupplier started;
    private @Nullable Scheduler scheduler;

    LaneScheduler(Lane lane, Cores cores, BooleanSupplier started) {
        this.lane = lane;
        this.cores = cores;
        this.started = started;
    }

    synchronized void start(DataSource source, String node, List<Task<?>> tasks, Duration drain) {
        Scheduler built = Scheduler.create(source, tasks)
                .tableName("jobs")
                .schedulerName(new SchedulerName.Fixed(node))
                .jdbcCustomization(new NextInLine())
                .enablePriority()
                .threads(cores.threads(lane))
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
        if (admission() != Cores.Admission.NONE) {
            scheduler().triggerCheckForDueExecutions();
        }
    }

    /** Lets running jobs finish, and interrupts those that outlast the drain time. */
    void stop() {
        scheduler().stop();
    }

    private synchronized Scheduler scheduler() {
        return Objects.requireNonNull(scheduler);
    }

    private Cores.Admission admission() {
        return started.getAsBoolean() ? cores.admission(lane) : Cores.Admission.NONE;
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
            Cores.Admission admission = admission();
            String admitted = switch (admission) {
                case NONE -> "false";
                case PART_WAY -> "bookmark is not null";
                case IN_LINE -> "priority >= " + JobQueue.IN_LINE;
                case EXTRAS_TOO -> "priority >= " + JobQueue.EXTRA;
            };
            String arrival =
                    lane == Lane.SLOW ? "execution_time + worked_millis * interval '0.001' second" : "execution_time";
            // An extra must not wait for ever behind its owner's job in line, if that is one that cannot start.
            String rank = admission == Cores.Admission.PART_WAY ? "" : "priority desc, ";
            return "select * from jobs where picked = ? and execution_time <= ? " + knownTasksOnly
                    + " and lane = '" + lane + "' and " + admitted
                    + " order by lane, " + rank + arrival + " limit 1";
        }
    }

    private final class Threads extends ThreadPoolExecutor {
        Threads() {
            super(
                    cores.threads(lane),
                    cores.threads(lane),
                    0,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    LaneScheduler.this::newThread);
        }

        @Override
        public void execute(Runnable job) {
            cores.busy(lane).incrementAndGet();
            super.execute(job);
        }

        @Override
        protected void afterExecute(Runnable job, @Nullable Throwable failure) {
            cores.busy(lane).decrementAndGet();
            // After a failure to pick, wait for the next poll: a read-only database would otherwise spin us.
            if (failure == null) {
                cores.freed();
            }
        }
    }
}
