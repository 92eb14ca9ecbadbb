package stringent.course.staff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseRole;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.submission.GivenResults;

class StaffViewTest {
    @ParameterizedTest
    @EnumSource
    void groupsMistakesByCounterexampleCountingEachStudentOnce(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        User bob = room.student();
        User persistent = room.student();
        fail(room, ada, homework, "aaa\naa\n");
        long latest = fail(room, bob, homework, "aaa\naa\n");
        room.submit(ada, homework, Verdict.AC, 100);
        for (User sender : List.of(persistent, persistent, persistent, room.instructor.user())) {
            fail(room, sender, homework, "b\nb\n");
        }

        List<CommonMistakes.Mistake> mistakes = room.teaching
                .mistakes()
                .in(
                        room.teaching.grades().book(room.instructor),
                        homework,
                        homework.tasks().get(0));

        assertThat(mistakes)
                .extracting(
                        mistake -> mistake.example().input(),
                        mistake -> mistake.makers().size(),
                        CommonMistakes.Mistake::unsolved)
                .containsExactly(tuple("aaa\naa\n", 2, 1L), tuple("b\nb\n", 1, 1L));
        assertThat(mistakes.get(0).makers().get(0).submissionId()).isEqualTo(latest);
    }

    @Test
    void countsSolvesAndVerdictsAndNamesWhoIsStuck() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User stuck = send(room, homework, Verdict.WA, Verdict.CE, Verdict.TLE);
        send(room, homework, Verdict.WA, Verdict.WA, Verdict.WA, Verdict.AC);
        send(room, homework, Verdict.JE, Verdict.JE, Verdict.WA);
        send(room, homework);
        room.submit(room.instructor.user(), homework, Verdict.AC, 100);

        TaskStatistics statistics = TaskStatistics.of(
                room.teaching.grades().book(room.instructor).grades(),
                homework.id(),
                homework.tasks().get(0));

        assertThat(List.of(statistics.tried(), statistics.solved(), statistics.solvedPercent()))
                .containsExactly(3, 1, 25);
        assertThat(statistics.verdicts())
                .isEqualTo(Map.of(Verdict.AC, 1, Verdict.WA, 5, Verdict.TLE, 1, Verdict.CE, 1, Verdict.JE, 2));
        assertThat(statistics.stuck())
                .extracting(row -> row.student().accountId())
                .containsExactly(stuck.id());
    }

    @Test
    void filtersSubmissionsByAssignmentProblemPersonAndVerdict() {
        Classroom room = new Classroom();
        Assignment first = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        Assignment second = room.assign(room.due("2026-10-16T20:00", null), Rules.LENIENT, Z);
        User ada = room.student();
        long wrong = room.submit(ada, first, Verdict.WA, 0);
        long right = room.submit(room.student(), first, Verdict.AC, 100);
        long waiting = room.submit(ada, second);

        assertThat(find(room, new SubmissionSearch(null, null, "", "", ""))).containsExactly(waiting, right, wrong);
        assertThat(find(room, new SubmissionSearch(first.id(), null, "", "", "")))
                .containsExactly(right, wrong);
        assertThat(find(room, new SubmissionSearch(null, second.tasks().get(0).id(), "", "", "")))
                .containsExactly(waiting);
        assertThat(find(room, new SubmissionSearch(null, null, ada.username().toUpperCase(Locale.ROOT), "", "WA")))
                .containsExactly(wrong);
        assertThat(find(room, new SubmissionSearch(null, null, "", "", SubmissionSearch.WAITING)))
                .containsExactly(waiting);
        assertThat(find(room, new SubmissionSearch(null, null, "", "Lab 9", "")))
                .isEmpty();
    }

    @Test
    void aWholeUsernameFindsThatPersonAlone() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        User adam = room.site.accounts().users().create(new NewUser(ada.username() + "m", Role.STUDENT));
        long own = room.submit(ada, homework);
        room.submit(room.enrol(adam, CourseRole.STUDENT).user(), homework);

        assertThat(find(room, new SubmissionSearch(null, null, ada.username(), "", "")))
                .containsExactly(own);
    }

    private static List<Long> find(Classroom room, SubmissionSearch search) {
        return search.in(room.teaching.grades().book(room.instructor), new WeakWork(Map.of()), 0).rows().stream()
                .map(row -> row.attempt().submissionId())
                .toList();
    }

    private static User send(Classroom room, Assignment assignment, Verdict... verdicts) {
        User student = room.student();
        for (Verdict verdict : verdicts) {
            room.submit(student, assignment, verdict, verdict == Verdict.AC ? 100 : 0);
        }
        return student;
    }

    private static long fail(Classroom room, User user, Assignment assignment, String input) {
        long id = room.submit(user, assignment, Verdict.WA, 0);
        GivenResults.explain(room.site, id, input);
        return id;
    }
}
