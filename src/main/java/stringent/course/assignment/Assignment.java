package stringent.course.assignment;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.submission.JudgingRule;

/**
 * Problems with a schedule and rules.
 *
 * @param instructions Markdown
 */
public record Assignment(
        long id, long courseId, String title, String instructions, Schedule schedule, Rules rules, List<Task> tasks) {
    public Assignment {
        tasks = List.copyOf(tasks);
    }

    public BigDecimal maxPoints() {
        return tasks.stream().map(Task::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Optional<Task> task(long taskId) {
        return tasks.stream().filter(task -> task.id() == taskId).findFirst();
    }

    /** What a new submission to one of its tasks is judged under. */
    public JudgingRule ruleFor(Task task) {
        return new JudgingRule(task.forbidden(), rules.strict());
    }

    Assignment sealed() {
        return new Assignment(id, courseId, title, "", schedule, rules, List.of());
    }

    /** The times that hold for a student with this extension, or with none. */
    public Schedule scheduleWith(@Nullable Extension extension, ZoneId zone) {
        Instant personalDue = extension == null ? null : extension.dueAt();
        return personalDue == null ? schedule : schedule.extendedTo(personalDue, zone);
    }

    /** Whether the class's due time has been moved up to or past the one that this extension gave. */
    public boolean hasOvertaken(Extension extension) {
        Instant personalDue = extension.dueAt();
        return personalDue != null && !personalDue.isAfter(schedule.dueAt());
    }

    /** The attempts on each problem for a student with this extension, or with none; null for no limit. */
    public @Nullable Integer attemptLimitWith(@Nullable Extension extension) {
        Integer limit = rules.attemptLimit();
        if (limit == null || extension == null) {
            return limit;
        }
        return limit + extension.extraAttempts();
    }
}
