package stringent.course.staff;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.course.grade.Attempt;
import stringent.course.grade.Gradebook;
import stringent.course.grade.StudentGrades;
import stringent.course.grade.TaskGrade;
import stringent.explain.weakness.Weakness;
import stringent.submission.SubmissionFilter;
import stringent.submission.Submissions;

/** Who has a weakness, given its kind for each submission that has one. */
public record WeakWork(Map<Long, Weakness.Kind> kinds) {
    /** A student, and the submission that has their weakness. */
    public record Holder(Member student, Attempt attempt) {}

    /** Of a whole course. Only its staff have a gradebook. */
    public static WeakWork from(Gradebook book, Submissions submissions) {
        List<Long> assignments =
                book.work().assignments().stream().map(Assignment::id).toList();
        return new WeakWork(submissions.weaknesses(SubmissionFilter.ALL.inAssignments(assignments)));
    }

    /** In a few words, for a badge; null if the submission has none. */
    public @Nullable String of(Attempt attempt) {
        Weakness.Kind kind = kinds.get(attempt.submissionId());
        if (kind == null) {
            return null;
        }
        return switch (kind) {
            case HASH -> "Breakable hash";
            case GROWTH -> "Slow method";
        };
    }

    /** Likewise for a student's work on a problem. */
    public @Nullable String ofWork(TaskGrade grade) {
        return unmended(grade).map(this::of).orElse(null);
    }

    public List<Holder> holders(List<StudentGrades> grades, long assignmentId, Task task) {
        return grades.stream()
                .flatMap(own -> unmended(own.assignment(assignmentId).tasks().get(task.position())).stream()
                        .map(attempt -> new Holder(own.student(), attempt)))
                .toList();
    }

    /** A later submission that is accepted and has no weakness mends it, whichever of them counts. */
    private Optional<Attempt> unmended(TaskGrade grade) {
        return grade.attempts().stream()
                .filter(attempt -> attempt.accepted() || kinds.containsKey(attempt.submissionId()))
                .max(Attempt.BY_RECEIPT)
                .filter(attempt -> kinds.containsKey(attempt.submissionId()));
    }
}
