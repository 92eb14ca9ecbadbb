package stringent.course.grade;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import stringent.course.Course;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;

/**
 * The facts that a course's grades follow from. Grades are never stored: they are a pure function of this record, so
 * a frozen scoreboard or the preview of a rejudge is the same function of other {@linkplain #withAttempts attempts}.
 *
 * @param students those to be graded
 * @param attempts in order of receipt; those of anyone not among the students are ignored
 */
public record CourseWork(
        Course course,
        List<Assignment> assignments,
        List<Member> students,
        List<Extension> extensions,
        List<Adjustment> adjustments,
        List<Attempt> attempts) {

    public CourseWork {
        assignments = assignments.stream()
                .sorted(Comparator.comparing(
                                (Assignment assignment) -> assignment.schedule().dueAt())
                        .thenComparingLong(Assignment::id))
                .toList();
    }

    public BigDecimal maxPoints() {
        return assignments.stream().map(Assignment::maxPoints).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public CourseWork withAttempts(List<Attempt> others) {
        return new CourseWork(course, assignments, students, extensions, adjustments, others);
    }

    /** The part that some of the students' grades follow from. */
    CourseWork of(Set<Long> accountIds) {
        return new CourseWork(
                course,
                assignments,
                students.stream()
                        .filter(student -> accountIds.contains(student.accountId()))
                        .toList(),
                extensions,
                adjustments,
                attempts.stream()
                        .filter(attempt -> accountIds.contains(attempt.accountId()))
                        .toList());
    }

    /** Everyone's grades, in the order of {@link #students}. Takes time linear in the attempts. */
    public List<StudentGrades> grades() {
        Map<Long, List<Attempt>> attemptsOf = byAccount(attempts, Attempt::accountId);
        Map<Long, List<Extension>> extensionsOf = byAccount(extensions, Extension::accountId);
        Map<Long, List<Adjustment>> adjustmentsOf = byAccount(adjustments, Adjustment::accountId);
        return students.stream()
                .map(student -> new Grader(
                                course,
                                attemptsOf.getOrDefault(student.accountId(), List.of()),
                                extensionsOf.getOrDefault(student.accountId(), List.of()),
                                adjustmentsOf.getOrDefault(student.accountId(), List.of()))
                        .grade(student, assignments))
                .toList();
    }

    private static <T> Map<Long, List<T>> byAccount(List<T> items, ToLongFunction<T> account) {
        return items.stream().collect(Collectors.groupingBy(account::applyAsLong));
    }
}
