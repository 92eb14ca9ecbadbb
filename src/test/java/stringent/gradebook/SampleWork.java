package stringent.gradebook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import stringent.course.Course;
import stringent.course.CourseRole;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.course.grade.Adjustment;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;

/** The class of {@code roster.Exports}. Both sent a day late: Ada has an extension and 50 points, José has 12.5. */
final class SampleWork {
    private static final Instant DUE = Instant.parse("2026-10-31T20:00:00Z");
    private static final Instant SENT = DUE.plus(Duration.ofDays(1));

    static final Assignment BORDERS = bordersClosingAt(null);

    private SampleWork() {}

    static Assignment bordersClosingAt(Instant close) {
        return new Assignment(
                1,
                1,
                "Borders",
                "",
                new Schedule(DUE.minus(Duration.ofDays(7)), DUE, close),
                new Rules(10, 0, null, Rules.Counting.BEST, false),
                List.of(new Task(1, 0, "borders", "All borders", 1, BigDecimal.valueOf(50), ForbiddenCalls.NONE)));
    }

    static CourseWork withThirdStudent(String name) {
        return new CourseWork(
                new Course(1, "Strings", "", ZoneOffset.UTC, 0, null, false),
                List.of(BORDERS),
                List.of(
                        new Member(1, "ada", "Ada Lovelace", "ada@example.edu", CourseRole.STUDENT, false, "", "0042"),
                        new Member(2, "jose", "José Müller", "jose@example.edu", CourseRole.STUDENT, false, "", ""),
                        new Member(3, "cy", name, "", CourseRole.STUDENT, false, "", "20260001")),
                List.of(new Extension(1, 1, DUE.plus(Duration.ofDays(2)), 0, "ill")),
                List.of(new Adjustment(1, 1, 2, BigDecimal.valueOf(-1), "no comments")),
                List.of(
                        new Attempt(1, 1, 1, SENT, Verdict.AC, 100, 5),
                        new Attempt(2, 1, 2, SENT, Verdict.TLE, 30, 5)));
    }
}
