package stringent.course.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.database.TestDatabase;
import stringent.files.NotFound;
import stringent.judge.Verdict;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;
import stringent.site.Teaching;
import stringent.store.ProblemVersion;
import stringent.store.StoredProblem;

class AssignmentsTest {
    @ParameterizedTest
    @EnumSource
    void aNewVersionChangesNoAssignmentUntilItIsPinned(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        Assignments assignments = room.teaching.assignments();
        String name = Classroom.unusedName();
        ProblemVersion first = publish(room, name);
        Schedule schedule = room.due("2026-10-09T20:00", null);
        Assignment homework = room.assign(schedule, Rules.LENIENT, name);
        StoredProblem stored = room.site.problems().named(name).orElseThrow();
        ProblemVersion second = room.site.problems().update(stored, problem(name, "Better words."), null);
        User ada = room.student();

        assignments.update(room.instructor, homework.id(), Classroom.draft(schedule, Rules.LENIENT, name, KMP));
        assertThat(versionOf(room, room.submit(ada, homework))).isEqualTo(first.id());

        long task = homework.tasks().get(0).id();
        assignments.repin(room.instructor, task, second.id());
        assertThat(versionOf(room, room.submit(ada, homework))).isEqualTo(second.id());
        assertThat(assignments.usesOf(stored.id()))
                .extracting(Assignments.Use::versionId)
                .containsExactly(second.id());
        long foreign = room.site.problems().named(KMP).orElseThrow().versionId();
        assertThatThrownBy(() -> assignments.repin(room.instructor, task, foreign))
                .isInstanceOf(NotFound.class);
    }

    @Test
    void aPrivateProblemIsForItsAuthorAndTheInstructorsOfCoursesThatUseIt() {
        Classroom room = new Classroom();
        Classroom other = new Classroom();
        String name = publish(room, Classroom.unusedName()).name();
        Schedule schedule = room.due("2026-10-09T20:00", null);
        room.assign(schedule, Rules.LENIENT, name);

        assertThatThrownBy(() -> other.assign(schedule, Rules.LENIENT, KMP, name))
                .hasMessageContaining("that you may assign");
        assertThat(other.teaching.assignments().list(other.instructor)).isEmpty();

        room.enrol(other.instructor.user(), CourseRole.INSTRUCTOR);
        assertThat(other.assign(schedule, Rules.LENIENT, name).tasks()).hasSize(1);
    }

    @Test
    void aProblemTakenOutByMistakeComesBackWithItsSubmissions() {
        Classroom room = new Classroom();
        Assignments assignments = room.teaching.assignments();
        Schedule schedule = room.due("2026-10-09T20:00", null);
        Assignment homework = room.assign(schedule, Rules.LENIENT, KMP, Z);
        User ada = room.student();
        room.submit(ada, homework, Verdict.AC, 100);

        assignments.update(room.instructor, homework.id(), Classroom.draft(schedule, Rules.LENIENT, Z));
        assertThat(room.teaching.grades().book(room.instructor).grades().get(0).points())
                .isZero();

        assignments.update(room.instructor, homework.id(), Classroom.draft(schedule, Rules.LENIENT, Z, KMP));
        assertThat(room.teaching.grades().book(room.instructor).grades().get(0).points())
                .isEqualByComparingTo("100");
    }

    @Test
    void anAssignmentCanBeDeletedOnlyUntilAStudentSubmits() {
        Classroom room = new Classroom();
        Assignments assignments = room.teaching.assignments();
        Assignment tried = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        Assignment used = room.assign(room.due("2026-10-16T20:00", null), Rules.LENIENT, Z);
        room.submit(room.instructor.user(), tried);
        room.submit(room.student(), used);

        assignments.delete(room.instructor, tried.id());

        assertThatThrownBy(() -> assignments.delete(room.instructor, used.id()))
                .hasMessageContaining("Students have submitted");
        assertThat(assignments.list(room.instructor)).containsExactly(used);
    }

    @Test
    void anAssignmentThatWasGradedByAdjustmentsAloneIsNotDeletedWithThem() {
        Classroom room = new Classroom();
        Assignment onPaper = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        room.teaching.adjustments().add(room.instructor, onPaper.id(), ada.id(), BigDecimal.TEN, "Sat on paper");

        assertThatThrownBy(() -> room.teaching.assignments().delete(room.instructor, onPaper.id()))
                .hasMessageContaining("Remove the adjustments first");
        assertThat(room.grade(ada, onPaper).points()).isEqualByComparingTo("10");
    }

    @Test
    void aCopyHasTheAssignmentsAtTheSameTimesOfDayAndNoneOfThePeople() {
        Classroom room = new Classroom();
        Rules rules = new Rules(5, 1, 9, Rules.Counting.LAST, true);
        Assignment autumn = room.assign(room.due("2026-10-09T20:00", "2026-10-10T20:00"), rules, KMP, Z);
        room.submit(room.student(), autumn);
        room.teaching.courses().setArchived(room.instructor, true);

        CourseDetails details = new CourseDetails(
                "Strings", "Spring 2027", room.instructor.course().zone(), 2);
        Membership copy = room.teaching.assignments().copyCourse(room.instructor, details, 119);

        Assignment spring = room.teaching.assignments().list(copy).get(0);
        assertThat(copy.course().time(spring.schedule().dueAt())).isEqualTo("Fri 5 Feb 2027, 20:00 EST");
        assertThat(spring.rules()).isEqualTo(rules);
        assertThat(spring.tasks())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("id")
                .isEqualTo(autumn.tasks());
        assertThat(room.teaching.people().list(copy)).hasSize(1);
        assertThat(room.teaching.grades().ofCourse(copy.course().id()).work().attempts())
                .isEmpty();
    }

    @Test
    void anArchivedCourseKeepsItsGradesAndTakesNoChanges() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        room.submit(ada, homework, Verdict.WA, 30);

        room.teaching.courses().setArchived(room.instructor, true);
        assertThat(room.grade(ada, homework).points()).isEqualByComparingTo("30");
        assertThatThrownBy(() -> room.submit(ada, homework)).hasMessageContaining("archived");
        assertThatThrownBy(() -> room.teaching
                        .adjustments()
                        .add(room.instructor, homework.id(), ada.id(), BigDecimal.ONE, "why"))
                .hasMessageContaining("archived");

        room.teaching.courses().setArchived(room.instructor, false);
        room.submit(ada, homework);
    }

    @Test
    void aSecondExtensionChangesOnlyWhatItGivesAndGivesUpADueTimeThatTheClassHasOvertaken() {
        Classroom room = new Classroom();
        Extensions extensions = room.teaching.extensions();
        long homework = room.assign(room.due("2026-10-31T20:00", null), Rules.LENIENT, KMP)
                .id();
        long ada = room.student().id();

        extensions.amend(room.instructor, homework, ada, new Amendment(2, null, 1, "Ill"));
        extensions.amend(room.instructor, homework, ada, new Amendment(null, null, 3, null));
        assertThat(extensions.ofStudent(room.id(), ada))
                .containsExactly(new Extension(homework, ada, room.at("2026-11-02T20:00"), 3, "Ill"));

        AssignmentDraft later = Classroom.draft(room.due("2026-11-05T20:00", null), Rules.LENIENT, KMP);
        room.teaching.assignments().update(room.instructor, homework, later);
        extensions.amend(room.instructor, homework, ada, new Amendment(null, null, null, "Was ill"));
        assertThat(extensions.ofStudent(room.id(), ada))
                .containsExactly(new Extension(homework, ada, null, 3, "Was ill"));
    }

    @Test
    void theIdsOfAnotherCourseFindNothing() {
        Classroom room = new Classroom();
        Classroom other = new Classroom();
        Assignment own = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        Assignment theirs = other.assign(other.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User student = room.student();
        User theirStudent = other.student();
        long theirSubmission = other.submit(theirStudent, theirs);
        other.teaching.adjustments().add(other.instructor, theirs.id(), theirStudent.id(), BigDecimal.ONE, "why");
        long theirAdjustment =
                other.grade(theirStudent, theirs).adjustments().get(0).id();
        Teaching teaching = room.teaching;
        Membership me = room.instructor;

        List<Runnable> tries = List.of(
                () -> teaching.assignments().update(me, theirs.id(), Classroom.draft(own.schedule(), own.rules(), Z)),
                () -> teaching.assignments().delete(me, theirs.id()),
                () -> teaching.assignments()
                        .repin(
                                me,
                                theirs.tasks().get(0).id(),
                                theirs.tasks().get(0).versionId()),
                () -> teaching.extensions().grant(me, new Extension(theirs.id(), student.id(), null, 1, "")),
                () -> teaching.extensions().grant(me, new Extension(own.id(), theirStudent.id(), null, 1, "")),
                () -> teaching.extensions().withdraw(me, theirs.id(), theirStudent.id()),
                () -> teaching.adjustments().add(me, theirs.id(), student.id(), BigDecimal.ONE, "why"),
                () -> teaching.adjustments().remove(me, theirAdjustment),
                () -> teaching.comments().add(me, theirSubmission, "Hello"),
                () -> teaching.people().setDropped(me, theirStudent.id(), true),
                () -> teaching.grades().of(me, theirStudent.id()));

        assertThat(tries).allSatisfy(attempt -> assertThatThrownBy(attempt::run).isInstanceOf(NotFound.class));
    }

    private static ProblemVersion publish(Classroom room, String name) {
        return room.site
                .problems()
                .create(problem(name, "Print the line."), room.instructor.user().id());
    }

    private static Problem problem(String name, String statement) {
        return ProblemLoader.load(
                name,
                TestPackages.bare(
                        "statement/problem.en.md", statement, "data/secret/1.in", "a\n", "data/secret/1.ans", "a\n"));
    }

    private static long versionOf(Classroom room, long submissionId) {
        return room.site.submissions().find(submissionId).orElseThrow().versionId();
    }
}
