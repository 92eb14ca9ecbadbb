package stringent.course.access;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.course.Course;
import stringent.course.Member;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.course.grade.TaskGrade;
import stringent.course.staff.Comments;
import stringent.submission.Submission;

/**
 * What a submission is to its course.
 *
 * @param student its author; null if the author is staff
 * @param grade its author's for the problem; null if the author is staff
 * @param timeliness such as {@code on time}; empty if the author is staff
 */
public record Placement(
        Membership viewer,
        Submission submission,
        Assignment assignment,
        Task task,
        @Nullable Member student,
        @Nullable TaskGrade grade,
        String timeliness,
        List<Comments.Comment> comments) {

    public Course course() {
        return viewer.course();
    }

    /** Whether this is the submission that gives its author their points. */
    public boolean counts() {
        return grade != null && grade.counted() != null && grade.counted().submissionId() == submission.id();
    }
}
