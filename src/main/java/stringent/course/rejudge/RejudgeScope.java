package stringent.course.rejudge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.store.StoredProblem;
import stringent.submission.JudgingRule;
import stringent.submission.Submission;

/**
 * What an instructor is about to rejudge: an assignment, one of its problems, or one submission.
 *
 * @param submission null unless it is just one
 */
public record RejudgeScope(
        String description,
        Assignment assignment,
        List<Part> parts,
        @Nullable Submission submission) {

    /** One problem of it. {@code problem} is as it stands now, at its newest version. {@code
     * underOtherRule} counts the submissions whose rule is not {@code rule}, the present one. */
    public record Part(
            Task task,
            JudgingRule rule,
            int pinnedVersionNumber,
            StoredProblem problem,
            long submissions,
            long underOtherRule) {
        public boolean hasNewerVersion() {
            return problem.versionNumber() > pinnedVersionNumber;
        }
    }

    public boolean hasNewerVersion() {
        return parts.stream().anyMatch(Part::hasNewerVersion);
    }

    public long underOtherRule() {
        return parts.stream().mapToLong(Part::underOtherRule).sum();
    }

    public long submissions() {
        return parts.stream().mapToLong(Part::submissions).sum();
    }
}
