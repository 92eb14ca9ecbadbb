package stringent.course.rejudge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stringent.course.grade.Attempt;
import stringent.course.grade.GradeChange;
import stringent.course.grade.GradedWork;
import stringent.submission.Rejudge;

/**
 * What a rejudge found.
 *
 * @param gradeChanges what applying it now would change; empty once it is decided, when the audit log has them
 * @param judgeErrors how many submissions the judge failed on, which keep their results
 * @param moves the problems that move to another version when it is applied
 */
public record RejudgeReport(
        Rejudge rejudge,
        List<GradeChange> gradeChanges,
        List<ResultChange> resultChanges,
        long judgeErrors,
        List<Move> moves) {

    /** A submission whose verdict or score differs. */
    public record ResultChange(String student, Rejudge.Item item) {}

    /** {@code stragglers} counts its submissions that came in after the rejudge began, and have another version. */
    public record Move(long taskId, String title, long versionId, int versionNumber, long stragglers) {}

    static List<GradeChange> gradeChangesBy(List<Rejudge.Item> items, GradedWork graded) {
        Map<Long, Rejudge.Item> bySubmission = new HashMap<>();
        items.stream().filter(Rejudge.Item::replaces).forEach(item -> bySubmission.put(item.submissionId(), item));
        List<Attempt> rejudged = graded.work().attempts().stream()
                .map(attempt -> {
                    Rejudge.Item item = bySubmission.get(attempt.submissionId());
                    return item == null || item.newVerdict() == null
                            ? attempt
                            : attempt.withResult(item.newVerdict(), item.newScore());
                })
                .toList();
        return GradeChange.between(graded, graded.after(graded.work().withAttempts(rejudged)));
    }
}
