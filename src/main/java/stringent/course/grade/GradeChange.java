package stringent.course.grade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stringent.course.Member;
import stringent.course.assignment.Assignment;

/** What a rejudge, or a change of terms, does to one student's grade for one assignment. */
public record GradeChange(Member student, Assignment assignment, BigDecimal before, BigDecimal after) {
    private record Place(long accountId, long assignmentId) {
        Place(StudentGrades own, AssignmentGrade grade) {
            this(own.student().accountId(), grade.assignment().id());
        }
    }

    public BigDecimal difference() {
        return after.subtract(before);
    }

    /** Over the whole course: a late day that one assignment takes or gives back may change the grade of the next. */
    public static List<GradeChange> between(GradedWork before, GradedWork after) {
        Map<Place, BigDecimal> now = new HashMap<>();
        for (StudentGrades own : after.grades()) {
            own.assignments().forEach(grade -> now.put(new Place(own, grade), grade.points()));
        }
        List<GradeChange> changes = new ArrayList<>();
        for (StudentGrades own : before.grades()) {
            for (AssignmentGrade old : own.assignments()) {
                BigDecimal points = now.getOrDefault(new Place(own, old), old.points());
                if (points.compareTo(old.points()) != 0) {
                    changes.add(new GradeChange(own.student(), old.assignment(), old.points(), points));
                }
            }
        }
        return changes;
    }
}
