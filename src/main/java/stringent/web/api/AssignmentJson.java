package stringent.web.api;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;

/** An assignment, as it holds for someone with this extension or with none. */
record AssignmentJson(
        long id,
        String title,
        String instructions,
        Instant opensAt,
        Instant dueAt,
        @Nullable Instant closesAt,
        int penaltyPercentPerDay,
        int maxLateDays,
        @Nullable Integer attemptLimit,
        String counting,
        boolean exam,
        String help,
        boolean strict,
        BigDecimal maxPoints,
        List<TaskJson> tasks) {

    record TaskJson(long id, String label, String problem, String title, BigDecimal points, List<String> forbidden) {
        static TaskJson of(Task task) {
            return new TaskJson(
                    task.id(),
                    task.label(),
                    task.problemName(),
                    task.title(),
                    task.points(),
                    task.forbidden().names());
        }
    }

    static AssignmentJson of(Assignment assignment, @Nullable Extension extension, ZoneId zone) {
        Schedule schedule = assignment.scheduleWith(extension, zone);
        Rules rules = assignment.rules();
        return new AssignmentJson(
                assignment.id(),
                assignment.title(),
                assignment.instructions(),
                schedule.opensAt(),
                schedule.dueAt(),
                schedule.closesAt(),
                rules.penaltyPercentPerDay(),
                rules.maxLateDays(),
                assignment.attemptLimitWith(extension),
                rules.counting().name().toLowerCase(Locale.ROOT),
                rules.exam(),
                rules.helpWhileOpen().key(),
                rules.strict(),
                assignment.maxPoints(),
                assignment.tasks().stream().map(TaskJson::of).toList());
    }
}
