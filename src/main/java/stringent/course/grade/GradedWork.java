package stringent.course.grade;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import stringent.course.Member;
import stringent.course.assignment.Extension;

/**
 * A course's work with the grades that follow from it. In a rush each verdict changes one student's grades, so those of
 * the next moment are had by {@linkplain #after grading again} only where the facts differ.
 */
public final class GradedWork {
    private final CourseWork work;
    private final List<StudentGrades> grades;

    private GradedWork(CourseWork work, List<StudentGrades> grades) {
        this.work = work;
        this.grades = grades;
    }

    public static GradedWork of(CourseWork work) {
        return new GradedWork(work, work.grades());
    }

    public CourseWork work() {
        return work;
    }

    /** In the order of the work's students. */
    public List<StudentGrades> grades() {
        return grades;
    }

    /** Equal to {@code of(other)}. A student whose facts are the same in both keeps the very same grades. */
    public GradedWork after(CourseWork other) {
        if (!work.course().equals(other.course()) || !work.assignments().equals(other.assignments())) {
            return of(other);
        }
        Set<Long> outdated = new HashSet<>();
        addOwnersOfMoved(work.attempts(), other.attempts(), Attempt::accountId, outdated);
        addOwnersOfMoved(work.adjustments(), other.adjustments(), Adjustment::accountId, outdated);
        addOwnersOfMoved(work.extensions(), other.extensions(), Extension::accountId, outdated);
        addOwnersOfMoved(work.students(), other.students(), Member::accountId, outdated);

        Map<Long, StudentGrades> byAccount = new HashMap<>();
        for (List<StudentGrades> some : List.of(grades, other.of(outdated).grades())) {
            some.forEach(one -> byAccount.put(one.student().accountId(), one));
        }
        return new GradedWork(
                other,
                other.students().stream()
                        .map(student -> Objects.requireNonNull(byAccount.get(student.accountId())))
                        .toList());
    }

    /** Whoever has equal facts at the same places of both lists, and no others, has the same facts. */
    private static <T> void addOwnersOfMoved(List<T> before, List<T> after, ToLongFunction<T> owner, Set<Long> owners) {
        int shared = Math.min(before.size(), after.size());
        for (int i = 0; i < shared; i++) {
            if (!Objects.equals(before.get(i), after.get(i))) {
                owners.add(owner.applyAsLong(before.get(i)));
                owners.add(owner.applyAsLong(after.get(i)));
            }
        }
        for (List<T> facts : List.of(before, after)) {
            facts.subList(shared, facts.size()).forEach(fact -> owners.add(owner.applyAsLong(fact)));
        }
    }
}
