package stringent.course.staff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.course.grade.Attempt;
import stringent.course.grade.Gradebook;
import stringent.course.grade.StudentGrades;
import stringent.database.Database;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.diagnosis.Diagnosis;
import stringent.submission.Results;

/**
 * Groups a class's failures on a problem by their counterexample, since programs with the same bug shrink to the same
 * input, and by the kind of fault that was diagnosed.
 */
public final class CommonMistakes {
    private static final int MOST_SHOWN = 10;

    /** A student who made a mistake, with their latest submission that shows it. */
    public record Maker(Member student, long submissionId, boolean solvedSince) {}

    /** Something that some students have in common. */
    public interface Shared {
        /** The unsolved first. */
        List<Maker> makers();

        default List<Maker> firstMakers(int count) {
            return makers().stream().limit(count).toList();
        }

        default long unsolved() {
            return makers().stream().filter(maker -> !maker.solvedSince()).count();
        }
    }

    /** A counterexample and its diagnosis, as the latest submission to fail on it met them, and who has failed on it. */
    public record Mistake(Counterexample example, @Nullable Diagnosis diagnosis, List<Maker> makers)
            implements Shared {}

    /** A kind of fault, and who has had a submission diagnosed with it. */
    public record Diagnosed(Diagnosis.Fault fault, List<Maker> makers) implements Shared {}

    private record Failed(String key, long userId, long id) {}

    private final Database database;
    private final Results results;

    public CommonMistakes(Database database, Results results) {
        this.database = database;
        this.results = results;
    }

    /** The mistakes that most enrolled students made, each student counting once. */
    public List<Mistake> in(Gradebook book, Assignment assignment, Task task) {
        return grouped(book, assignment, task, """
                        select counterexample_key, user_id, id from submissions
                        where assignment_id = ? and problem_id = ? and counterexample_key > ''""")
                .limit(MOST_SHOWN)
                .flatMap(group -> mistake(group.getValue()).stream())
                .toList();
    }

    /** The kinds of fault that were found, the commonest first. A student counts once for each. */
    public List<Diagnosed> faultsIn(Gradebook book, Assignment assignment, Task task) {
        return grouped(book, assignment, task, """
                        select d.fault, s.user_id, s.id from submissions s join diagnoses d on d.result_id = s.result_id
                        where s.assignment_id = ? and s.problem_id = ? and d.fault is not null""")
                .map(group -> new Diagnosed(Diagnosis.Fault.valueOf(group.getKey()), group.getValue()))
                .toList();
    }

    private Optional<Mistake> mistake(List<Maker> makers) {
        long latest = makers.stream().mapToLong(Maker::submissionId).max().orElseThrow();
        return database.read(handle -> handle.select("select result_id from submissions where id = ?", latest)
                        .mapTo(long.class)
                        .findOne())
                .flatMap(results::explanation)
                .flatMap(found -> Optional.ofNullable(found.counterexample())
                        .map(example -> new Mistake(example, found.diagnosis(), makers)));
    }

    /** The enrolled students under each key that the query gives, the largest group first. */
    private Stream<Map.Entry<String, List<Maker>>> grouped(
            Gradebook book, Assignment assignment, Task task, String query) {
        Map<Long, Map<String, Long>> latest = latestByStudentAndKey(assignment, task, query);
        Map<String, List<Maker>> groups = new TreeMap<>();
        for (StudentGrades student : book.grades()) {
            boolean solved = student.assignment(assignment.id()).tasks().get(task.position()).attempts().stream()
                    .anyMatch(Attempt::accepted);
            latest.getOrDefault(student.student().accountId(), Map.of())
                    .forEach((key, id) -> groups.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Maker(student.student(), id, solved)));
        }
        groups.values().forEach(makers -> makers.sort(Comparator.comparing(Maker::solvedSince)));
        return groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()));
    }

    /** The id of each student's latest submission with each key. */
    private Map<Long, Map<String, Long>> latestByStudentAndKey(Assignment assignment, Task task, String query) {
        Map<Long, Map<String, Long>> latest = new HashMap<>();
        return database.read(handle -> {
            long problemId = handle.select("select problem_id from tasks where id = ?", task.id())
                    .mapTo(long.class)
                    .one();
            handle.select(query, assignment.id(), problemId)
                    .map((row, context) -> new Failed(row.getString(1), row.getLong(2), row.getLong(3)))
                    .forEach(failed -> latest.computeIfAbsent(failed.userId(), unused -> new HashMap<>())
                            .merge(failed.key(), failed.id(), Math::max));
            return latest;
        });
    }
}
