package stringent.scoreboard;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stringent.course.assignment.Assignment;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;

/**
 * Takes the hidden results out of a course's facts before anything is worked out from them. Ranks, first solves, the
 * plot and the fastest solutions then cannot depend on those results, whatever form they are sent in.
 */
final class Freeze {
    private Freeze() {}

    /** The work as if nothing received since its assignment's freeze had been judged yet. */
    static CourseWork hide(CourseWork work, Map<Long, Instant> frozenSinceByAssignment) {

        Map<Long, Instant> frozenSinceByTask = new HashMap<>();
        for (Assignment assignment : work.assignments()) {
            Instant since = frozenSinceByAssignment.get(assignment.id());
            if (since != null) {
                assignment.tasks().forEach(task -> frozenSinceByTask.put(task.id(), since));
            }
        }
        List<Attempt> attempts = work.attempts().stream()
                .map(attempt -> {
                    Instant since = frozenSinceByTask.get(attempt.taskId());
                    return since == null || attempt.receivedAt().isBefore(since) ? attempt : unjudged(attempt);
                })
                .toList();
        return work.withAttempts(attempts);
    }

    private static Attempt unjudged(Attempt attempt) {
        return new Attempt(
                attempt.submissionId(), attempt.taskId(), attempt.accountId(), attempt.receivedAt(), null, 0, 0);
    }
}
