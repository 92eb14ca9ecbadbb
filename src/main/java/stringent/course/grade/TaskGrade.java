package stringent.course.grade;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.judge.Verdict;

/**
 * One student's points for one problem, with each step of the working.
 *
 * @param attempts all their submissions to it, oldest first
 * @param counted the one that gives the points; null if none has a score
 * @param daysLate of the counted one, after any extension and before late days
 * @param earned what its score is worth before the penalty
 */
public record TaskGrade(
        Task task,
        List<Attempt> attempts,
        @Nullable Attempt counted,
        int daysLate,
        int penaltyPercent,
        BigDecimal earned,
        BigDecimal points) {

    public int attemptsUsed() {
        return (int) attempts.stream().filter(Attempt::usesAttempt).count();
    }

    /** Whether a submission that may yet change the points waits to be judged. */
    public boolean pending() {
        return attempts.stream().anyMatch(attempt -> attempt.verdict() == null);
    }

    /** Whether the judge failed on a submission that a rejudge could turn into more points. */
    boolean awaitsRejudge() {
        return points.compareTo(task.points()) < 0
                && attempts.stream().anyMatch(attempt -> attempt.verdict() == Verdict.JE);
    }

    /** From the newest back, since a page asks this for a whole class and the answer is nearly always none. */
    int receivedAfterClose(Schedule schedule) {
        int inTime = attempts.size();
        while (inTime > 0 && schedule.closedAt(attempts.get(inTime - 1).receivedAt())) {
            inTime--;
        }
        return attempts.size() - inTime;
    }

    public boolean solved() {
        return counted != null && counted.accepted();
    }
}
