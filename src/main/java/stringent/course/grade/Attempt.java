package stringent.course.grade;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import stringent.judge.Verdict;

/**
 * What grades and ranks need to know of a submission to an assignment.
 *
 * @param verdict of its current result; null until it is judged
 * @param scorePercent from 0 to 100
 * @param cpuMillis of its slowest test
 */
public record Attempt(
        long submissionId,
        long taskId,
        long accountId,
        Instant receivedAt,
        @Nullable Verdict verdict,
        double scorePercent,
        long cpuMillis) {
    public static final Comparator<Attempt> BY_RECEIPT =
            Comparator.comparing(Attempt::receivedAt).thenComparingLong(Attempt::submissionId);

    /** Compile errors and faults of the judge are free. One that still waits holds its place under the limit. */
    public boolean usesAttempt() {
        return verdict != Verdict.CE && verdict != Verdict.JE;
    }

    /** Whether the program ran and has a score. */
    public boolean scored() {
        return verdict != null && usesAttempt();
    }

    public boolean accepted() {
        return verdict == Verdict.AC;
    }

    /** This submission with another result, as a rejudge would leave it. */
    public Attempt withResult(Verdict newVerdict, double newScorePercent) {
        return new Attempt(submissionId, taskId, accountId, receivedAt, newVerdict, newScorePercent, cpuMillis);
    }
}
