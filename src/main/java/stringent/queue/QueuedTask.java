package stringent.queue;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import stringent.database.Outage;

/** A {@link JobHandler} as db-scheduler sees it, and the rules on which failures use up a try. */
final class QueuedTask {
    private static final Logger LOG = LoggerFactory.getLogger(QueuedTask.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private final JobQueue queue;
    private final Cores cores;
    private final JobKind kind;
    private final JobHandler handler;

    /** The kind's lane is the one whose threads run this. */
    QueuedTask(JobQueue queue, Cores cores, JobKind kind, JobHandler handler) {
        this.queue = queue;
        this.cores = cores;
        this.kind = kind;
        this.handler = handler;
    }

    Task<Void> task() {
        // db-scheduler's own handler for dead executions would count the death as a failure.
        return Tasks.custom(kind.name(), Void.class)
                .onFailure(this::failed)
                .onDeadExecution((dead, operations) -> release(dead.getExecution()))
                .execute((instance, context) -> run(instance.getId()));
    }

    private CompletionHandler<Void> run(String key) {
        Turn turn = cores.begin(kind.lane(), kind.lane() == Lane.SLOW ? queue.bookmark(kind, key) : null);
        try {
            handler.run(key, turn);
        } finally {
            cores.end(turn);
        }
        Duration worked = turn.length();
        return (complete, operations) -> turn.left()
                .ifPresentOrElse(
                        bookmark -> queue.setAside(kind, key, complete.getExecution().version, bookmark, worked),
                        () -> queue.finish(kind, key));
    }

    private void failed(ExecutionComplete complete, ExecutionOperations<Void> operations) {
        Execution job = complete.getExecution();
        Throwable cause = complete.getCause().orElseThrow();
        if (cause instanceof Postponed || cores.closing()) {
            Thread.interrupted();
            release(job);
        } else if (Outage.explains(cause) || queue.database().hasLostItsFile()) {
            // The judge's own files are on the database's disk, so it may be the first to fail there.
            // If the database is still away after the pause, the job's heartbeat stops and it is released as dead.
            LockSupport.parkNanos(PAUSE.toNanos());
            release(job);
        } else if (job.consecutiveFailures + 1 < Workers.TRIES) {
            LOG.warn(
                    "Job {} {} failed, and will be tried again: {}",
                    kind.name(),
                    job.getId(),
                    cause.getClass().getName());
            operations.reschedule(complete, Instant.now().plus(PAUSE.multipliedBy(job.consecutiveFailures)));
        } else {
            giveUp(complete, operations, cause);
        }
    }

    private void giveUp(ExecutionComplete complete, ExecutionOperations<Void> operations, Throwable cause) {
        Execution job = complete.getExecution();
        int failures = job.consecutiveFailures + 1;
        LOG.error("Job {} {} failed {} times", kind.name(), job.getId(), failures, cause);
        try {
            handler.giveUp(job.getId(), cause);
        } catch (RuntimeException e) {
            if (Outage.explains(e)) {
                throw e;
            }
            // Dropping the job now would leave its submission without a result for ever.
            LOG.error("Job {} {} could not record its failure, and stays queued", kind.name(), job.getId(), e);
            long seconds = Math.min(1L << Math.min(failures - Workers.TRIES, Integer.SIZE), LONGEST_PAUSE.toSeconds());
            operations.reschedule(complete, Instant.now().plusSeconds(seconds));
            return;
        }
        queue.finish(kind, job.getId());
    }

    private void release(Execution job) {
        queue.release(kind, job.getId(), job.version);
    }
}
