package stringent.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.course.Course;
import stringent.course.CourseRole;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Rules.Counting;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;

class CourseWorkTest {
    private static final ZoneId ZONE = ZoneId.of("America/New_York");
    private static final Member ADA = new Member(7, "ada", "Ada", "", CourseRole.STUDENT, false, "", "");
    private static final Rules TEN_A_DAY = new Rules(10, 2, null, Counting.BEST, false);

    private final List<Assignment> assignments = new ArrayList<>();
    private final List<Extension> extensions = new ArrayList<>();
    private final List<Adjustment> adjustments = new ArrayList<>();
    private final List<Attempt> attempts = new ArrayList<>();

    @Test
    void theBestSubmissionIsTheBestAfterItsPenalty() {
        assign(1, "2026-10-10T20:00", new Rules(40, 0, null, Counting.BEST, false));
        Attempt onTime = submit(11, "2026-10-10T19:00", Verdict.TLE, 70);
        submit(11, "2026-10-10T21:00", Verdict.AC, 100);

        TaskGrade grade = grades(0).assignment(1).tasks().get(0);
        assertThat(grade.counted()).isEqualTo(onTime);
        assertThat(grade.points()).isEqualByComparingTo("35");
    }

    @Test
    void theLastSubmissionCountsEvenIfWorseButErrorsAndWaitingOnesDoNot() {
        assign(1, "2026-10-10T20:00", new Rules(0, 0, null, Counting.LAST, false));
        submit(11, "2026-10-09T10:00", Verdict.AC, 100);
        Attempt last = submit(11, "2026-10-09T11:00", Verdict.WA, 30);
        submit(11, "2026-10-09T12:00", Verdict.CE, 0);
        submit(11, "2026-10-09T13:00", Verdict.JE, 0);
        submit(11, "2026-10-09T14:00", null, 0);

        TaskGrade grade = grades(0).assignment(1).tasks().get(0);
        assertThat(grade.counted()).isEqualTo(last);
        assertThat(grade.points()).isEqualByComparingTo("15");
        assertThat(grade.attemptsUsed()).isEqualTo(3);
        assertThat(grade.pending()).isTrue();
    }

    @Test
    void thePenaltyGrowsByStartedDaysAndStopsAtEverything() {
        assign(1, "2026-10-10T20:00", new Rules(15, 0, null, Counting.BEST, false));
        submit(11, "2026-10-11T20:01", Verdict.AC, 100);
        submit(12, "2026-10-25T20:00", Verdict.AC, 100);

        AssignmentGrade grade = grades(5).assignment(1);
        assertThat(grade.tasks()).extracting(TaskGrade::penaltyPercent).containsExactly(30, 100);
        assertThat(grade.points()).isEqualByComparingTo("35");
    }

    @Test
    void oneLateDayCoversEveryProblemOfAnAssignment() {
        assign(1, "2026-10-10T20:00", TEN_A_DAY);
        submit(11, "2026-10-11T09:00", Verdict.AC, 100);
        submit(12, "2026-10-11T10:00", Verdict.AC, 100);

        StudentGrades grades = grades(3);
        assertThat(grades.points()).isEqualByComparingTo("100");
        assertThat(grades.lateDaysLeft()).isEqualTo(2);
    }

    @Test
    void aLateTryThatGainsNothingSpendsNoLateDay() {
        assign(1, "2026-10-10T20:00", TEN_A_DAY);
        submit(11, "2026-10-10T09:00", Verdict.AC, 100);
        submit(11, "2026-10-12T09:00", Verdict.AC, 100);
        submit(12, "2026-10-12T09:30", Verdict.WA, 0);

        assertThat(grades(3).lateDaysLeft()).isEqualTo(3);
    }

    @Test
    void lateDaysGoToEarlierAssignmentsFirstAndWithinEachOnesCap() {
        assign(1, "2026-10-20T20:00", TEN_A_DAY);
        assign(2, "2026-10-10T20:00", TEN_A_DAY);
        submit(21, "2026-10-13T19:00", Verdict.AC, 100);
        submit(11, "2026-10-22T19:00", Verdict.AC, 100);

        StudentGrades grades = grades(3);
        assertThat(grades.assignments())
                .extracting(AssignmentGrade::lateDaysSpent)
                .containsExactly(2, 1);
        assertThat(grades.points()).isEqualByComparingTo("90");
        assertThat(grades.lateDaysLeft()).isZero();
    }

    @Test
    void anExtensionIsUsedBeforeLateDays() {
        assign(1, "2026-10-10T20:00", TEN_A_DAY);
        extensions.add(new Extension(1, ADA.accountId(), at("2026-10-12T20:00"), 0, "ill"));
        submit(11, "2026-10-11T20:00", Verdict.AC, 100);

        AssignmentGrade grade = grades(3).assignment(1);
        assertThat(grade.timeliness()).isEqualTo("on time");
        assertThat(grade.lateDaysSpent()).isZero();
    }

    @Test
    void workFromAfterACloseThatWasBroughtForwardDoesNotCount() {
        assign(1, "2026-10-10T20:00", Rules.LENIENT);
        submit(11, "2026-12-01T00:01", Verdict.AC, 100);

        assertThat(grades(0).assignment(1).submitted()).isFalse();
    }

    @Test
    void adjustmentsAddUpButLeaveNoGradeBelowZero() {
        assign(1, "2026-10-10T20:00", Rules.LENIENT);
        assign(2, "2026-10-17T20:00", Rules.LENIENT);
        submit(11, "2026-10-09T10:00", Verdict.WA, 100.0 / 3);
        adjustments.add(new Adjustment(1, 1, ADA.accountId(), new BigDecimal("2.5"), "clear code"));
        adjustments.add(new Adjustment(2, 2, ADA.accountId(), new BigDecimal("-5"), "no comments"));

        assertThat(grades(0).assignment(1).points()).isEqualByComparingTo("19.17");
        assertThat(grades(0).assignment(2).points()).isZero();
    }

    /** Assignment n has the tasks 10n + 1 and 10n + 2, of 50 points each. */
    private void assign(long id, String due, Rules rules) {
        List<Task> tasks = List.of(
                new Task(10 * id + 1, 0, "first", "First", 1, BigDecimal.valueOf(50), ForbiddenCalls.NONE),
                new Task(10 * id + 2, 1, "second", "Second", 2, BigDecimal.valueOf(50), ForbiddenCalls.NONE));
        Schedule schedule = new Schedule(at("2026-09-01T00:00"), at(due), at("2026-12-01T00:00"));
        assignments.add(new Assignment(id, 1, "Homework " + id, "", schedule, rules, tasks));
    }

    private Attempt submit(long taskId, String received, Verdict verdict, double score) {
        Attempt attempt = new Attempt(attempts.size(), taskId, ADA.accountId(), at(received), verdict, score, 1);
        attempts.add(attempt);
        return attempt;
    }

    private StudentGrades grades(int lateDays) {
        Course course = new Course(1, "Strings", "Fall", ZONE, lateDays, null, false);
        return new CourseWork(course, assignments, List.of(ADA), extensions, adjustments, attempts)
                .grades()
                .get(0);
    }

    private static Instant at(String local) {
        return LocalDateTime.parse(local).atZone(ZONE).toInstant();
    }
}
