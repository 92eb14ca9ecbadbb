package stringent.course.rejudge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;
import stringent.course.grade.GradedWork;
import stringent.course.grade.StudentGrades;
import stringent.submission.Rejudge;

/** What applying a rejudge would do to one student's grade for one assignment. */
public record GradeChange(Member student, Assignment assignment, BigDecimal before, BigDecimal after) {

    public BigDecimal difference() {
        return after.subtract(before);
    }

    /** Over the whole course: a late day that one assignment no longer needs may raise the grade of the next. */
    static List<GradeChange> of(GradedWork graded, List<Rejudge.Item> items) {
        CourseWork work = graded.work();
        Map<Long, Rejudge.Item> bySubmission = new HashMap<>();
        items.stream().filter(Rejudge.Item::replaces).forEach(item -> bySubmission.put(item.submissionId(), item));
        List<Attempt> rejudged = work.attempts().stream()
                .map(attempt -> {
                    Rejudge.Item item = bySubmission.get(attempt.submissionId());
                    return item == null || item.newVerdict() == null
                            ? attempt
                            : attempt.withResult(item.newVerdict(), item.newScore());
                })
                .toList();
        List<StudentGrades> before = graded.grades();
        List<StudentGrades> after = graded.after(work.withAttempts(rejudged)).grades();
        List<GradeChange> changes = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            for (AssignmentGrade old : before.get(i).assignments()) {
                BigDecimal points =
                        after.get(i).assignment(old.assignment().id()).points();
                if (points.compareTo(old.points()) != 0) {
                    changes.add(new GradeChange(before.get(i).student(), old.assignment(), old.points(), points));
                }
            }
        }
        return changes;
    }
}
