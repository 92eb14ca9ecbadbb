package stringent.course.access;

import org.jspecify.annotations.Nullable;
import stringent.course.Course;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.TaskGrade;

/**
 * Where one user stands with one problem of an assignment, and their leave to open it.
 *
 * @param own null for staff, who may try a problem at any time and get no grade
 * @param refusal why a submission would be refused now; null if it would be taken
 */
public record TaskStanding(
        Membership membership,
        Assignment assignment,
        Task task,
        @Nullable Own own,
        @Nullable String refusal) {

    /**
     * A student's side of it.
     *
     * @param attemptLimit with any extension; null for none
     * @param daysLate how late a submission made now would be
     * @param lateDaysAvailable how many of their late days this assignment can take
     * @param lateDaysLeft how many no assignment has taken
     */
    public record Own(
            AssignmentGrade grade,
            TaskGrade taskGrade,
            @Nullable Integer attemptLimit,
            int daysLate,
            int lateDaysAvailable,
            int lateDaysLeft) {

        public int attemptsLeft() {
            return attemptLimit == null ? Integer.MAX_VALUE : Math.max(0, attemptLimit - taskGrade.attemptsUsed());
        }

        /** How many late days a submission made now would take, if it raises the grade. */
        public int lateDaysNeeded() {
            return grade.assignment().rules().penaltyPercentPerDay() == 0 ? 0 : Math.min(daysLate, lateDaysAvailable);
        }

        /** How many of those an assignment that is due later would have to give back. */
        public int lateDaysTakenFromLater() {
            return Math.max(0, lateDaysNeeded() - grade.lateDaysSpent() - lateDaysLeft);
        }

        /** What a submission made now would lose. */
        public int penaltyPercent() {
            return grade.assignment().rules().penaltyPercent(daysLate, lateDaysAvailable);
        }
    }

    public Course course() {
        return membership.course();
    }

    /** The times that hold for this user. */
    public Schedule schedule() {
        return own == null ? assignment.schedule() : own.grade().schedule();
    }

    public boolean canSubmit() {
        return refusal == null;
    }
}
