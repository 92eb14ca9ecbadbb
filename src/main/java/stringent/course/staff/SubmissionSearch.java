package stringent.course.staff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.course.grade.Attempt;
import stringent.course.grade.Gradebook;

/**
 * A filter on all the submissions of a course, those of staff and dropped students too. Null or empty matches all.
 *
 * @param person a username, or else part of a name, username, address or student id
 * @param verdict a verdict's code, or {@link #WAITING}, or {@link #WEAK}
 */
public record SubmissionSearch(
        @Nullable Long assignmentId, @Nullable Long taskId, String person, String section, String verdict) {
    public static final String WAITING = "waiting";
    public static final String WEAK = "weakness";
    public static final int PAGE_SIZE = 50;

    /** One submission found. */
    public record Row(Attempt attempt, Member author, Assignment assignment, Task task) {}

    /** A page of what was found, newest first, and how many there are in all. */
    public record Page(List<Row> rows, int total) {}

    /** Pages count from 0. */
    public Page in(Gradebook book, WeakWork weak, int pageNumber) {
        Map<Long, Assignment> assignmentOfTask = matchingTasks(book);
        boolean isUsername = book.members().values().stream()
                .anyMatch(member -> member.username().equals(person));
        Set<Long> authors = book.members().values().stream()
                .filter(member -> isUsername ? member.username().equals(person) : member.matches(person))
                .filter(member -> section.isEmpty() || section.equals(member.section()))
                .map(Member::accountId)
                .collect(Collectors.toSet());
        List<Attempt> attempts = book.work().attempts();
        List<Row> rows = new ArrayList<>();
        int total = 0;
        for (int i = attempts.size() - 1; i >= 0; i--) {
            Attempt attempt = attempts.get(i);
            Assignment assignment = assignmentOfTask.get(attempt.taskId());
            if (assignment == null || !matches(attempt, weak) || !authors.contains(attempt.accountId())) {
                continue;
            }
            if (total++ / PAGE_SIZE == pageNumber) {
                Member author = Objects.requireNonNull(book.members().get(attempt.accountId()));
                rows.add(new Row(
                        attempt,
                        author,
                        assignment,
                        assignment.task(attempt.taskId()).orElseThrow()));
            }
        }
        return new Page(rows, total);
    }

    private Map<Long, Assignment> matchingTasks(Gradebook book) {
        Map<Long, Assignment> found = new HashMap<>();
        for (Assignment assignment : book.work().assignments()) {
            for (Task task : assignment.tasks()) {
                if ((assignmentId == null || assignmentId == assignment.id())
                        && (taskId == null || taskId == task.id())) {
                    found.put(task.id(), assignment);
                }
            }
        }
        return found;
    }

    private boolean matches(Attempt attempt, WeakWork weak) {
        if (verdict.equals(WEAK)) {
            return weak.of(attempt) != null;
        }
        return verdict.isEmpty()
                || verdict.equals(
                        attempt.verdict() == null ? WAITING : attempt.verdict().name());
    }
}
