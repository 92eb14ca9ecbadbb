package stringent.course.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.database.TestDatabase;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.submission.GivenResults;

class TasksTest {
    private static final Rules TEN_A_DAY = new Rules(10, 3, null, Rules.Counting.BEST, false);
    private static final Rules THREE_ATTEMPTS = new Rules(0, 0, 3, Rules.Counting.BEST, false);

    @ParameterizedTest
    @EnumSource
    void aLateDayIsACalendarDayOfTheCourseEvenWhenTheClocksGoBack(TestDatabase kind) {
        Classroom room = new Classroom(kind, "America/New_York", 1);
        Assignment homework = room.assign(room.due("2026-10-31T20:00", null), TEN_A_DAY, KMP);
        User ada = room.student();

        room.setClock("2026-11-01T19:30");
        room.submit(ada, homework, Verdict.AC, 100);

        assertThat(room.grade(ada, homework).lateDaysSpent()).isEqualTo(1);
        assertThat(room.grade(ada, homework).points()).isEqualByComparingTo("100");
    }

    @ParameterizedTest
    @EnumSource
    void theTimeOfReceiptCountsAndNotThatOfJudging(TestDatabase kind) {
        Classroom room = new Classroom(kind, "America/Los_Angeles", 0);
        Assignment homework = room.assign(room.due("2026-10-09T23:59", "2026-10-09T23:59"), TEN_A_DAY, KMP);
        User ada = room.student();

        room.setClock("2026-10-09T23:30");
        long sent = room.submit(ada, homework);
        room.setClock("2026-10-10T00:10");
        GivenResults.judge(room.site, sent, Verdict.AC, 100);

        assertThat(room.site.clock().getZone().getId()).isEqualTo("Z");
        assertThat(room.grade(ada, homework).timeliness()).isEqualTo("on time");
        assertThat(room.grade(ada, homework).points()).isEqualByComparingTo("100");
    }

    @Test
    void aDeadlineThatPassedAndWasMovedTakesWorkAgain() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:00"), TEN_A_DAY, KMP);
        User ada = room.student();
        room.setClock("2026-10-09T20:00:01");
        assertThatThrownBy(() -> room.submit(ada, homework))
                .isInstanceOf(NotAllowed.class)
                .hasMessage("Homework closed on Fri 9 Oct 2026, 20:00 EDT.");

        room.teaching
                .assignments()
                .update(
                        room.instructor,
                        homework.id(),
                        Classroom.draft(room.due("2026-10-10T20:00", "2026-10-10T20:00"), TEN_A_DAY, KMP));
        room.submit(ada, homework, Verdict.AC, 100);

        assertThat(room.grade(ada, homework).timeliness()).isEqualTo("on time");
        assertThat(room.auditLog().get(0))
                .contains("due time from Fri 9 Oct 2026, 20:00 EDT to Sat 10 Oct 2026, 20:00 EDT");
    }

    @Test
    void aPageOpenedBeforeTheCloseIsNoLeaveToSubmitAfterIt() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:00"), TEN_A_DAY, KMP);
        TaskStanding opened = room.teaching
                .tasks()
                .open(room.student(), homework.tasks().get(0).id());
        room.setClock("2026-10-09T20:01");

        assertThatThrownBy(() -> room.teaching.tasks().submit(opened, SourceSet.of(new SourceFile("", "class A {}"))))
                .hasMessageContaining("closed");
    }

    @Test
    void compileErrorsAndJudgeErrorsUseNoAttemptAndAnExtensionAddsSome() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), THREE_ATTEMPTS, KMP);
        User ada = room.student();
        for (Verdict verdict : List.of(Verdict.WA, Verdict.CE, Verdict.JE, Verdict.TLE, Verdict.CE, Verdict.RTE)) {
            room.submit(ada, homework, verdict, 0);
        }
        assertThatThrownBy(() -> room.submit(ada, homework))
                .hasMessage("You have used 3 of 3 attempts on this problem.");

        room.teaching.extensions().grant(room.instructor, new Extension(homework.id(), ada.id(), null, 1, ""));
        room.submit(ada, homework);

        assertThatThrownBy(() -> room.submit(ada, homework)).hasMessageContaining("4 of 4");
    }

    @ParameterizedTest
    @EnumSource
    void submissionsSentAtOnceCannotPassTheLimit(TestDatabase kind) throws Exception {
        Classroom room = new Classroom(kind);
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), THREE_ATTEMPTS, KMP);
        User ada = room.student();
        TaskStanding opened =
                room.teaching.tasks().open(ada, homework.tasks().get(0).id());
        Callable<Boolean> send = () -> {
            try {
                room.teaching.tasks().submit(opened, SourceSet.of(new SourceFile("", "class A {}")));
                return true;
            } catch (NotAllowed refused) {
                return false;
            }
        };

        ExecutorService threads = Executors.newFixedThreadPool(8);
        int taken = 0;
        for (Future<Boolean> outcome : threads.invokeAll(Collections.nCopies(16, send))) {
            taken += outcome.get() ? 1 : 0;
        }
        threads.shutdown();

        assertThat(taken).isEqualTo(3);
        assertThat(room.grade(ada, homework).tasks().get(0).attempts()).hasSize(3);
    }

    @Test
    void tellsWhatALateSubmissionWouldCostOnceEarlierAssignmentsHaveHadTheirLateDays() {
        Classroom room = new Classroom(TestDatabase.H2, "America/New_York", 3);
        Assignment first = room.assign(room.due("2026-10-05T20:00", null), TEN_A_DAY, KMP);
        Assignment second = room.assign(room.due("2026-10-09T20:00", null), TEN_A_DAY, Z);
        User ada = room.student();
        room.setClock("2026-10-07T19:00");
        room.submit(ada, first, Verdict.AC, 100);
        room.setClock("2026-10-12T19:00");

        TaskStanding.Own own =
                room.teaching.tasks().open(ada, second.tasks().get(0).id()).own();
        room.submit(ada, second, Verdict.AC, 100);

        assertThat(List.of(own.daysLate(), own.lateDaysNeeded(), own.penaltyPercent()))
                .containsExactly(3, 1, 20);
        assertThat(room.grade(ada, second).points()).isEqualByComparingTo("80");
    }

    @Test
    void onlyStaffReachATaskBeforeItOpensAndNoOutsiderEverDoes() {
        Classroom room = new Classroom();
        Schedule later = new Schedule(room.at("2026-10-05T09:00"), room.at("2026-10-09T20:00"), null);
        Assignment homework = room.assign(later, THREE_ATTEMPTS, KMP);
        User ada = room.student();
        User dropped = room.student();
        room.teaching.people().setDropped(room.instructor, dropped.id(), true);

        assertThatThrownBy(() -> room.submit(ada, homework)).isInstanceOf(NotFound.class);
        assertThat(room.teaching.assignments().list(room.enter(ada)).get(0).tasks())
                .isEmpty();
        room.submit(room.instructor.user(), homework);

        room.setClock("2026-10-05T09:00");
        room.submit(ada, homework);
        for (User outsider : List.of(dropped, room.account(Role.STUDENT), room.account(Role.INSTRUCTOR))) {
            assertThatThrownBy(() -> room.submit(outsider, homework)).isInstanceOf(NotFound.class);
        }
    }
}
