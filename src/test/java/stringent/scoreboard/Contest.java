package stringent.scoreboard;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.course.Course;
import stringent.course.CourseRole;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;
import stringent.course.grade.GradedWork;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;

/** A five-hour assignment of three problems worth 100 each, for students s0 to s3, without a database. */
final class Contest {
    static final Instant START = Instant.parse("2026-10-01T09:00:30Z");
    static final int SECONDS = 5 * 3600;
    static final int PROBLEMS = 3;
    static final int STUDENTS = 4;

    private static final Assignment ASSIGNMENT = new Assignment(
            1,
            1,
            "Contest",
            "",
            new Schedule(START, START.plusSeconds(SECONDS), START.plusSeconds(SECONDS)),
            Rules.LENIENT,
            IntStream.range(0, PROBLEMS)
                    .mapToObj(i -> new Task(i, i, "p" + i, "P" + i, i, BigDecimal.valueOf(100), ForbiddenCalls.NONE))
                    .toList());

    private static final List<Column> COLUMNS = Column.ofProblems(ASSIGNMENT, Task::label);

    final List<Attempt> attempts = new ArrayList<>();

    /** An accepted submission scores 100, one over the time limit 30, any other 0. */
    Contest send(int student, int problem, long second, @Nullable Verdict verdict, long cpuMillis) {
        double score = verdict == Verdict.AC ? 100 : verdict == Verdict.TLE ? 30 : 0;
        attempts.add(
                new Attempt(attempts.size(), problem, student, START.plusSeconds(second), verdict, score, cpuMillis));
        return this;
    }

    Contest send(int student, int problem, long second, @Nullable Verdict verdict) {
        return send(student, problem, second, verdict, 1);
    }

    Standings standings(Scoring scoring) {
        return new Standings(Sheets.of(GradedWork.of(work()), COLUMNS, null), scoring, Member::name);
    }

    Standings standingsAfter(Standings earlier) {
        Sheets sheets = Sheets.of(earlier.sheets().graded().after(work()), COLUMNS, earlier.sheets());
        Standings standings = new Standings(sheets, earlier.scoring(), Member::name);
        standings.keepProgressOf(earlier);
        return standings;
    }

    Standings frozen(Scoring scoring, Duration after) {
        CourseWork hidden = Freeze.hide(work(), Map.of(ASSIGNMENT.id(), START.plus(after)));
        return new Standings(Sheets.of(GradedWork.of(hidden), COLUMNS, null), scoring, Member::name);
    }

    static List<Member> students(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Member(i, "s" + i, "s" + i, "", CourseRole.STUDENT, false, "", ""))
                .toList();
    }

    private CourseWork work() {
        return new CourseWork(
                new Course(1, "Strings", "", ZoneOffset.UTC, 0, null, false),
                List.of(ASSIGNMENT),
                students(STUDENTS),
                List.of(),
                List.of(),
                attempts.stream().sorted(Attempt.BY_RECEIPT).toList());
    }
}
