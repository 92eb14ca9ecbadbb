package stringent.course.grade;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Schedule;
import stringent.judge.Verdict;

/**
 * One student's grade for one assignment, with its working.
 *
 * @param schedule their own, with any extension applied
 * @param tasks in the assignment's order
 * @param points the problems' points plus the adjustments, and never below zero
 */
public record AssignmentGrade(
        Assignment assignment,
        Schedule schedule,
        @Nullable Extension extension,
        List<TaskGrade> tasks,
        int lateDaysSpent,
        List<Adjustment> adjustments,
        BigDecimal points) {

    /** How late the latest counted submission is, after any extension and before late days. */
    public int daysLate() {
        return tasks.stream().mapToInt(TaskGrade::daysLate).max().orElse(0);
    }

    public boolean submitted() {
        return tasks.stream().anyMatch(task -> task.counted() != null);
    }

    public boolean pending() {
        return tasks.stream().anyMatch(TaskGrade::pending);
    }

    public boolean awaitsRejudge() {
        return tasks.stream().anyMatch(TaskGrade::awaitsRejudge);
    }

    /** Whether some submission did not compile. */
    public boolean failedToCompile() {
        return tasks.stream()
                .flatMap(task -> task.attempts().stream())
                .anyMatch(attempt -> attempt.verdict() == Verdict.CE);
    }

    /** The one wording of lateness for pages and exports: {@code on time}, {@code 2 days late}, or empty. */
    public String timeliness() {
        return submitted() ? timeliness(daysLate()) : "";
    }

    /** The same for one submission of this student's. */
    public String timeliness(Instant receivedAt, ZoneId zone) {
        return schedule.closedAt(receivedAt) ? "after the close" : timeliness(schedule.daysLate(receivedAt, zone));
    }

    /** How many submissions count for nothing, because the close was brought forward past them. */
    public long receivedAfterClose() {
        return tasks.stream()
                .mapToLong(task -> task.receivedAfterClose(schedule))
                .sum();
    }

    public boolean extended() {
        return !schedule.equals(assignment.schedule());
    }

    private static String timeliness(int daysLate) {
        return daysLate == 0 ? "on time" : daysLate + (daysLate == 1 ? " day late" : " days late");
    }
}
