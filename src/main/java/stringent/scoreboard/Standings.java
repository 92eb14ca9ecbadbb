package stringent.scoreboard;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import stringent.course.Member;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Task;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;
import stringent.course.grade.StudentGrades;

/** A ranked class and what else a scoreboard shows of it. It never changes, so that all its viewers can share it. */
public final class Standings {
    private static final int MAX_PLOT_STEPS = 60;

    private final Sheets sheets;
    private final List<Column> columns;
    private final Scoring scoring;
    private final List<Line> lines;

    private final Map<Long, Line> linesByAccount = new HashMap<>();
    private final Map<Long, List<Step>> progressByAccount = new ConcurrentHashMap<>();
    private final Map<Column, List<Fast>> fastestByColumn = new ConcurrentHashMap<>();
    private final int[] solvers;

    /** From this time on, a student had this many points, or problems solved. */
    public record Step(Instant at, double score) {}

    /** A student's fastest accepted submission to a problem. Equal times share a rank. */
    public record Fast(int rank, Line line, Attempt attempt) {}

    Standings(Sheets sheets, Scoring scoring, Function<Member, String> names) {
        this.sheets = sheets;
        this.columns = sheets.columns();
        this.scoring = scoring;

        this.lines = Ranking.rank(sheets, scoring, names);
        this.solvers = new int[columns.size()];

        for (Line line : lines) {
            linesByAccount.put(line.accountId(), line);
            for (int i = 0; i < solvers.length; i++) {
                solvers[i] += line.cells().get(i).solved()
                                >= Math.max(1, columns.get(i).tasks().size())
                        ? 1
                        : 0;
            }
        }
    }

    /** Takes over the plots of those whose sheets are unchanged, since replaying one costs more than ranking all. */
    @SuppressWarnings("ReferenceEquality") // An unchanged sheet is the same instance.
    void keepProgressOf(Standings earlier) {
        earlier.progressByAccount.forEach((accountId, steps) -> {
            if (scoring == earlier.scoring
                    && sheets.byAccount().get(accountId)
                            == earlier.sheets.byAccount().get(accountId)) {
                progressByAccount.put(accountId, steps);
            }
        });
    }

    Sheets sheets() {
        return sheets;
    }

    public Scoring scoring() {
        return scoring;
    }

    public List<Column> columns() {
        return columns;
    }

    /** Best first. */
    public List<Line> lines() {
        return lines;
    }

    public Optional<Line> lineOf(long accountId) {
        return Optional.ofNullable(linesByAccount.get(accountId));
    }

    /** How many students solved everything in a column. */
    public int solvers(int column) {
        return solvers[column];
    }

    /** The changes of a student's score, oldest first. */
    public List<Step> progress(Line line) {
        return progressByAccount.computeIfAbsent(line.accountId(), unused -> replay(gradesOf(line)));
    }

    /** Everyone who solved the problem of a column, fastest first. */
    public List<Fast> fastest(Column column) {
        return fastestByColumn.computeIfAbsent(column, this::findFastest);
    }

    private List<Fast> findFastest(Column column) {
        Comparator<Attempt> fastestFirst =
                Comparator.comparingLong(Attempt::cpuMillis).thenComparing(Attempt.BY_RECEIPT);
        Task task = column.tasks().get(0);
        List<Fast> unranked = new ArrayList<>();
        for (Line line : lines) {
            AssignmentGrade grade = gradesOf(line).assignment(column.assignmentId());
            Sheet.gradeOf(grade, task).attempts().stream()
                    .filter(attempt -> attempt.accepted() && !grade.schedule().closedAt(attempt.receivedAt()))
                    .min(fastestFirst)
                    .ifPresent(attempt -> unranked.add(new Fast(0, line, attempt)));
        }
        unranked.sort(Comparator.comparing(Fast::attempt, fastestFirst));
        List<Fast> ranked = new ArrayList<>();
        for (Fast fast : unranked) {
            int before = ranked.size() - 1;
            boolean tied = before >= 0
                    && ranked.get(before).attempt().cpuMillis()
                            == fast.attempt().cpuMillis();
            ranked.add(new Fast(tied ? ranked.get(before).rank() : ranked.size() + 1, fast.line(), fast.attempt()));
        }
        return List.copyOf(ranked);
    }

    /** Grades the student again after each submission, or after every few if there are very many. */
    private List<Step> replay(StudentGrades own) {
        List<Attempt> attempts = own.assignments().stream()
                .flatMap(grade -> grade.tasks().stream())
                .flatMap(grade -> grade.attempts().stream())
                .filter(Attempt::scored)
                .sorted(Attempt.BY_RECEIPT)
                .toList();
        CourseWork work = sheets.graded().work();
        List<Extension> extensions = own.assignments().stream()
                .map(AssignmentGrade::extension)
                .filter(Objects::nonNull)
                .toList();
        CourseWork alone = new CourseWork(
                work.course(), work.assignments(), List.of(own.student()), extensions, List.of(), attempts);
        List<Step> steps = new ArrayList<>();
        int count = Math.min(attempts.size(), MAX_PLOT_STEPS);
        double score = 0;
        for (int i = 1; i <= count; i++) {
            List<Attempt> soFar = attempts.subList(0, (int) ((long) i * attempts.size() / count));
            double now =
                    scoring.score(Sheet.of(alone.withAttempts(soFar).grades().get(0), columns, Set.of())
                            .total());
            if (now != score) {
                steps.add(new Step(soFar.get(soFar.size() - 1).receivedAt(), now));
                score = now;
            }
        }
        return List.copyOf(steps);
    }

    private StudentGrades gradesOf(Line line) {
        return Objects.requireNonNull(sheets.byAccount().get(line.accountId())).grades();
    }
}
