package stringent.submission;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;

/**
 * A submission as lists show it, with the gist of its current result.
 *
 * @param versionId the problem version of the current result, or the one that it waits to be judged by
 * @param assignmentId null for practice
 * @param forbidden as text; with {@code strict}, its {@link #rule}
 * @param fileName empty for pasted code
 * @param verdict null until it is judged, and until then the score and time are 0
 * @param score out of 100
 * @param cpuMillis of the slowest test
 * @param counterexampleKey the same for all submissions that fail on the same counterexample
 */
public record Submission(
        long id,
        long userId,
        String username,
        long problemId,
        String problemName,
        String problemTitle,
        long versionId,
        int versionNumber,
        @Nullable Long assignmentId,
        String forbidden,
        boolean strict,
        String fileName,
        Instant receivedAt,
        @Nullable Long resultId,
        @Nullable Verdict verdict,
        double score,
        long cpuMillis,
        @Nullable String counterexampleKey) {
    /** That of the current result, or the one that it waits to be judged by: the one at its receipt. */
    public JudgingRule rule() {
        return new JudgingRule(ForbiddenCalls.fromText(forbidden), strict);
    }
}
