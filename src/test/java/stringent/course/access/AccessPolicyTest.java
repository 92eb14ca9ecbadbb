package stringent.course.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Assignments;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.database.TestDatabase;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.store.StoredProblem;
import stringent.submission.Help;
import stringent.submission.HelpGiven;

class AccessPolicyTest {
    private static final Rules EXAM = new Rules(0, 0, null, Rules.Counting.BEST, true);
    private static final SourceSet SOURCE = SourceSet.of(new SourceFile("A.java", "class A {}"));

    @ParameterizedTest
    @EnumSource
    void aProblemIsNoPracticeForItsStudentsUntilItsAssignmentOpens(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        room.assign(new Schedule(room.at("2026-10-05T09:00"), room.at("2026-10-09T20:00"), null), Rules.LENIENT, KMP);
        User ada = room.student();

        assertThat(practice(room, ada)).contains(Z).doesNotContain(KMP);
        assertThatThrownBy(() -> room.site.practice().submit(ada, KMP, SOURCE)).isInstanceOf(NotFound.class);
        assertThat(practice(room, room.account(Role.STUDENT))).contains(KMP);
        assertThat(practice(room, room.instructor.user())).contains(KMP);

        room.setClock("2026-10-05T09:00");
        assertThat(practice(room, ada)).contains(KMP);
        assertThat(room.teaching.policy().creditFor(ada, problemId(room, KMP))).isPresent();
    }

    @Test
    void anInstructorWhoIsAStudentCannotForkOrSetWhatTheyHaveStillToHandIn() {
        Classroom room = new Classroom();
        Classroom own = new Classroom();
        own.assign(own.due("2026-10-09T20:00", null), Rules.LENIENT, Z);
        Schedule morning =
                new Schedule(room.at("2026-10-05T09:00"), room.at("2026-10-05T11:00"), room.at("2026-10-05T11:00"));
        room.assign(morning, EXAM, KMP, Z);
        room.enrol(own.instructor.user(), CourseRole.STUDENT);

        for (String time : List.of("2026-10-05T08:00", "2026-10-05T10:00")) {
            room.setClock(time);
            assertThat(assignable(own)).contains(Z).doesNotContain(KMP);
            assertThat(assignable(room)).contains(KMP);
            assertThatThrownBy(() -> own.assign(morning, Rules.LENIENT, KMP)).hasMessageContaining("may assign");
        }
        room.setClock("2026-10-05T11:01");
        assertThat(assignable(own)).contains(KMP);
    }

    @Test
    void practiceIsNoWayRoundAnAttemptLimit() {
        Classroom room = new Classroom();
        room.assign(
                room.due("2026-10-09T20:00", "2026-10-10T20:00"), new Rules(0, 0, 2, Rules.Counting.BEST, false), KMP);
        User ada = room.student();

        assertThat(practice(room, ada)).doesNotContain(KMP);
        room.setClock("2026-10-10T20:01");
        assertThat(practice(room, ada)).contains(KMP);
    }

    @ParameterizedTest
    @EnumSource
    void theLeastHelpWithAProblemHoldsInEveryCourseUntilItsAssignmentCloses(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        Classroom other = new Classroom(kind);
        room.assign(room.due("2026-10-09T20:00", "2026-10-10T20:00"), helping(Help.NONE), KMP);
        room.assign(room.due("2026-10-11T20:00", "2026-10-12T20:00"), helping(Help.COUNTEREXAMPLES), KMP);
        long generous = other.assign(other.due("2026-10-20T20:00", null), Rules.LENIENT, KMP)
                .id();
        User ada = room.student();
        other.enrol(ada, CourseRole.STUDENT);
        AccessPolicy policy = room.teaching.policy();
        long kmp = problemId(room, KMP);

        assertThat(policy.help(ada, kmp, generous)).isEqualTo(new HelpGiven(Help.NONE, false));
        assertThat(policy.help(ada, problemId(room, Z), null)).isEqualTo(HelpGiven.IN_FULL);
        room.setClock("2026-10-10T20:01");
        assertThat(policy.help(ada, kmp, generous).level()).isEqualTo(Help.COUNTEREXAMPLES);
        assertThat(practice(room, ada)).doesNotContain(KMP).contains(Z);
        room.setClock("2026-10-12T20:01");
        assertThat(policy.help(ada, kmp, generous)).isEqualTo(HelpGiven.IN_FULL);
        assertThat(practice(room, ada)).contains(KMP);
    }

    @Test
    void theOldLevelLeavesPracticeOpenOutlastsItsAssignmentAndIsCopied() {
        Classroom room = new Classroom();
        Rules old = helping(Help.COUNTEREXAMPLES_AND_GROWTH);
        long id = room.assign(room.due("2026-10-09T20:00", "2026-10-10T20:00"), old, KMP)
                .id();
        User ada = room.student();
        AccessPolicy policy = room.teaching.policy();
        long kmp = problemId(room, KMP);

        assertThat(practice(room, ada)).contains(KMP);
        assertThat(policy.help(room.instructor.user(), kmp, id)).isEqualTo(HelpGiven.IN_FULL);
        room.setClock("2026-10-10T20:01");
        assertThat(policy.help(ada, kmp, id).level()).isEqualTo(old.help());

        Assignments assignments = room.teaching.assignments();
        var copy = assignments.copyCourse(room.instructor, new CourseDetails("Again", "", ZoneId.of("UTC"), 0), 365);
        assertThat(assignments.list(copy).get(0).rules()).isEqualTo(old);
    }

    @ParameterizedTest
    @EnumSource
    void anExamTurnsHelpOffEverywhereAndForItsProblemsUntilTheLastExtensionEnds(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        Schedule morning =
                new Schedule(room.at("2026-10-05T09:00"), room.at("2026-10-05T11:00"), room.at("2026-10-05T11:00"));
        Assignment exam = room.assign(morning, EXAM, KMP);
        User ada = room.student();
        User slower = room.student();
        room.teaching
                .extensions()
                .grant(room.instructor, new Extension(exam.id(), slower.id(), room.at("2026-10-05T12:00"), 0, ""));
        AccessPolicy policy = room.teaching.policy();
        assertThat(deniesHelp(room, ada, Z)).isFalse();

        room.setClock("2026-10-05T10:00");
        assertThat(deniesHelp(room, ada, Z)).isTrue();
        assertThat(practice(room, ada)).doesNotContain(KMP);
        assertThatThrownBy(() -> policy.requireLessons(ada)).isInstanceOf(NotAllowed.class);
        long otherProblem = room.site.practice().problem(ada, Z).versionId();
        assertThatThrownBy(() -> room.site.runs().start(ada, otherProblem, null, ForbiddenCalls.NONE, SOURCE, "aa\n"))
                .isInstanceOf(NotAllowed.class);
        assertThat(deniesHelp(room, room.instructor.user(), KMP)).isFalse();

        room.setClock("2026-10-05T11:30");
        assertThat(policy.requireLessons(ada)).isEqualTo(ada);
        assertThat(deniesHelp(room, ada, Z)).isFalse();
        assertThat(deniesHelp(room, ada, KMP)).isTrue();
        assertThat(deniesHelp(room, slower, Z)).isTrue();

        room.teaching.people().setDropped(room.instructor, slower.id(), true);
        assertThat(deniesHelp(room, ada, KMP)).isFalse();
        room.teaching.people().setDropped(room.instructor, slower.id(), false);

        room.setClock("2026-10-05T12:01");
        assertThat(deniesHelp(room, ada, KMP)).isFalse();
        assertThat(practice(room, slower)).contains(KMP);
    }

    @Test
    void anOldAssignmentIsNoWayToTryAnExamProblem() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-02T20:00", null), Rules.LENIENT, KMP);
        Assignment exam = room.assign(room.due("2026-10-05T11:00", "2026-10-05T11:00"), EXAM, KMP);
        User ada = room.student();

        assertThatThrownBy(() -> room.submit(ada, homework)).hasMessageContaining("part of your exam");
        room.submit(ada, exam);
        room.setClock("2026-10-05T11:01");
        room.submit(ada, homework);
    }

    @Test
    void aSubmissionIsSeenByItsAuthorAndTheStaffOfItsCourseAlone() {
        Classroom room = new Classroom();
        Classroom other = new Classroom();
        long sent = room.submit(room.student(), room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP));
        User assistant =
                room.enrol(room.account(Role.STUDENT), CourseRole.ASSISTANT).user();

        assertThat(room.site.views().view(assistant, sent).staff()).isTrue();
        room.teaching.people().setDropped(room.instructor, assistant.id(), true);
        for (User stranger : List.of(assistant, room.student(), other.instructor.user())) {
            assertThatThrownBy(() -> room.site.views().view(stranger, sent)).isInstanceOf(NotFound.class);
        }
    }

    private static List<String> practice(Classroom room, User user) {
        return room.site.practice().problems(user).stream()
                .map(StoredProblem::name)
                .toList();
    }

    private static List<String> assignable(Classroom room) {
        return room.teaching.assignments().assignableBy(room.instructor.user()).stream()
                .map(StoredProblem::name)
                .toList();
    }

    private static Rules helping(Help help) {
        return new Rules(0, 0, null, Rules.Counting.BEST, false, help, false);
    }

    private static boolean deniesHelp(Classroom room, User user, String problem) {
        return room.teaching.policy().help(user, problemId(room, problem), null).equals(HelpGiven.IN_EXAM);
    }

    private static long problemId(Classroom room, String name) {
        return room.site.problems().named(name).orElseThrow().id();
    }
}
