package stringent.site;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.files.Unavailable;
import stringent.judge.Verdict;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.queue.Nodes;
import stringent.submission.Results;
import stringent.submission.Submission;
import stringent.submission.SubmissionFilter;
import stringent.submission.Submissions;

/** How the site is doing, for its health check, its admin page and its metrics. */
public final class SiteStatus {
    /** A submission whose current result is a judge error. The message is for staff. */
    public record JudgeError(Submission submission, String message) {}

    private final Nodes nodes;
    private final JobQueue queue;
    private final Submissions submissions;
    private final Results results;
    private volatile boolean writable;
    private @Nullable Metrics metrics;

    SiteStatus(Database database, JobQueue queue, Submissions submissions, Results results) {
        this.nodes = new Nodes(database);
        this.queue = queue;
        this.submissions = submissions;
        this.results = results;
    }

    /** Whether the database answers now, and took this node's last report. The first follows the check of its sandbox. */
    public boolean takesSubmissions() {
        try {
            List<Nodes.Node> unused = nodes.all();
            return writable;
        } catch (Unavailable e) {
            return false;
        }
    }

    public List<Nodes.Node> nodes() {
        return nodes.all();
    }

    /** How many submissions the live nodes can judge at once. If it is 0, submissions wait. */
    public int workers() {
        return nodes().stream()
                .filter(Nodes.Node::alive)
                .mapToInt(Nodes.Node::workers)
                .sum();
    }

    /** The version of Java that programs run on; empty while no node judges. */
    public Optional<String> javaVersion() {
        return nodes().stream()
                .filter(node -> node.alive() && node.workers() > 0)
                .map(Nodes.Node::java)
                .findFirst();
    }

    public List<JobQueue.Load> lanes() {
        return Arrays.stream(Lane.values()).map(queue::load).toList();
    }

    /** Newest first. */
    public List<JudgeError> judgeErrors(int limit) {
        return submissions.list(SubmissionFilter.ALL.withVerdict(Verdict.JE), limit).stream()
                .map(failed -> new JudgeError(
                        failed,
                        results.judgement(Objects.requireNonNull(failed.resultId()))
                                .message()))
                .toList();
    }

    /** In Prometheus's text format. The registry is made on first use, since loading it would slow every start. */
    public synchronized String metrics() {
        if (metrics == null) {
            metrics = new Metrics(this, queue, submissions);
        }
        return metrics.scrape();
    }

    void report(Nodes.Node node) {
        try {
            nodes.report(node);
            writable = true;
        } catch (Unavailable e) {
            writable = false;
            throw e;
        }
    }

    void leave(Nodes.Node node) {
        nodes.leave(node);
    }
}
