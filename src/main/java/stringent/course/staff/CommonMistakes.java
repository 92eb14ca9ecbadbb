package stringent.course.staff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.course.grade.Attempt;
import stringent.course.grade.Gradebook;
import stringent.course.grade.StudentGrades;
import stringent.database.Database;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.submission.Results;

/** Groups a class's failures on a problem by their counterexample: programs with the same bug shrink to the same input. */
public final class CommonMistakes {
    private static final int MOST_SHOWN = 10;

    /** A student who made a mistake, with their latest submission that shows it. */
    public record Maker(Member student, long submissionId, boolean solvedSince) {}

    /** A counterexample as the latest submission to fail on it met it, and who has failed on it: the unsolved first. */
    public record Mistake(Counterexample example, List<Maker> makers) {
        public List<Maker> firstMakers(int count) {
            return makers.stream().limit(count).toList();
        }

        public long unsolved() {
            return makers.stream().filter(maker -> !maker.solvedSince()).count();
        }
    }

    private record Failed(String input, long userId, long id) {}

    private final Database database;
    private final Results results;

    public CommonMistakes(Database database, Results results) {
        this.database = database;
        this.results = results;
    }

    /** The mistakes that most enrolled students made, each student counting once. */
    public List<Mistake> in(Gradebook book, Assignment assignment, Task task) {
        List<StudentGrades> students = book.grades();
        Set<Long> enrolled = new HashSet<>();
        Set<Long> solvers = new HashSet<>();
        for (StudentGrades student : students) {
            enrolled.add(student.student().accountId());
            if (student.assignment(assignment.id()).tasks().get(task.position()).attempts().stream()
                    .anyMatch(Attempt::accepted)) {
                solvers.add(student.student().accountId());
            }
        }
        return latestByInputAndStudent(assignment, task, enrolled).entrySet().stream()
                .sorted(Comparator.comparingInt((Map.Entry<String, Map<Long, Long>> group) ->
                                -group.getValue().size())
                        .thenComparing(Map.Entry::getKey))
                .limit(MOST_SHOWN)
                .flatMap(group -> mistake(group.getValue(), students, solvers).stream())
                .toList();
    }

    private Optional<Mistake> mistake(Map<Long, Long> latestOf, List<StudentGrades> students, Set<Long> solvers) {
        List<Maker> makers = new ArrayList<>();
        for (StudentGrades grades : students) {
            long accountId = grades.student().accountId();
            Long submissionId = latestOf.get(accountId);
            if (submissionId != null) {
                makers.add(new Maker(grades.student(), submissionId, solvers.contains(accountId)));
            }
        }
        makers.sort(Comparator.comparing(Maker::solvedSince));
        return database.read(handle -> handle.select(
                                "select result_id from submissions where id = ?", Collections.max(latestOf.values()))
                        .mapTo(long.class)
                        .findOne())
                .flatMap(results::explanation)
                .map(Explanation::counterexample)
                .map(example -> new Mistake(example, makers));
    }

    /** By counterexample and then by student, the id of the latest submission to fail on it. */
    private Map<String, Map<Long, Long>> latestByInputAndStudent(Assignment assignment, Task task, Set<Long> enrolled) {
        Map<String, Map<Long, Long>> latest = new HashMap<>();
        return database.read(handle -> {
            long problemId = handle.select("select problem_id from tasks where id = ?", task.id())
                    .mapTo(long.class)
                    .one();
            handle.select("""
                            select counterexample_key, user_id, id from submissions
                            where assignment_id = ? and problem_id = ? and counterexample_key > ''""", assignment.id(), problemId)
                    .map((row, context) -> new Failed(row.getString(1), row.getLong(2), row.getLong(3)))
                    .filter(failed -> enrolled.contains(failed.userId()))
                    .forEach(failed -> latest.computeIfAbsent(failed.input(), unused -> new HashMap<>())
                            .merge(failed.userId(), failed.id(), Math::max));
            return latest;
        });
    }
}
