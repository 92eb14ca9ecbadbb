package stringent.course.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.database.TestDatabase;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;
import stringent.store.StoredProblem;

class OpeningsTest {
    private Classroom room;
    private Openings openings;
    private StoredProblem problem;
    private User student;
    private User stranger;

    private void publish(TestDatabase kind) {
        room = new Classroom(kind);
        openings = room.teaching.openings();
        student = room.student();
        stranger = room.account(Role.STUDENT);
        String name = Classroom.unusedName();
        PackageFiles files = TestPackages.bare("data/secret/1.in", "a\n", "data/secret/1.ans", "a\n");
        room.site
                .problems()
                .create(ProblemLoader.load(name, files), room.instructor.user().id());
        problem = room.site.problems().named(name).orElseThrow();
    }

    /** The site is shared with tests that expect to find the catalogue alone. */
    @AfterEach
    void closeToTheSite() {
        openings.setForSite(room.instructor.user(), problem, false);
    }

    private List<User> thoseWhoMayPractise() {
        return Stream.of(student, stranger)
                .filter(user -> room.site.practice().problems(user).contains(problem))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(TestDatabase.class)
    void aProblemIsOpenOnlyToThoseItWasOpenedTo(TestDatabase kind) {
        publish(kind);
        assertThat(thoseWhoMayPractise()).isEmpty();

        openings.openToCourse(room.instructor, problem);
        assertThat(thoseWhoMayPractise()).containsExactly(student);
        assertThat(room.auditLog()).contains("Opened Echo for practice.");

        room.teaching.people().setDropped(room.instructor, student.id(), true);
        assertThat(thoseWhoMayPractise()).isEmpty();

        openings.setForSite(room.instructor.user(), problem, true);
        assertThat(thoseWhoMayPractise()).containsExactly(student, stranger);
    }

    @Test
    void anExamClosesItToEverybodyUntilTheLastExtensionEnds() {
        publish(TestDatabase.H2);
        openings.setForSite(room.instructor.user(), problem, true);
        Instant end = room.at("2026-10-05T12:00");
        Assignment exam = room.assign(
                new Schedule(room.at("2026-10-05T10:00"), end, end),
                new Rules(0, 0, null, Rules.Counting.BEST, true),
                problem.name());
        room.teaching
                .extensions()
                .grant(
                        room.instructor,
                        new Extension(exam.id(), room.student().id(), room.at("2026-10-05T14:00"), 0, ""));

        for (String time : List.of("2026-10-02T12:00", "2026-10-05T11:00", "2026-10-05T13:00")) {
            room.setClock(time);
            assertThat(thoseWhoMayPractise()).as(time).isEmpty();
            assertThatThrownBy(() -> room.site.practice().problem(stranger, problem.name()))
                    .isInstanceOf(NotFound.class);
        }
        room.setClock("2026-10-05T15:00");
        assertThat(thoseWhoMayPractise()).containsExactly(student, stranger);
    }

    @Test
    void othersThanItsAuthorsCannotOpenIt() {
        publish(TestDatabase.H2);
        Membership other = new Classroom().instructor;

        assertThatThrownBy(() -> openings.openToCourse(other, problem)).isInstanceOf(NotAllowed.class);
        assertThatThrownBy(() -> openings.setForSite(other.user(), problem, true))
                .isInstanceOf(NotAllowed.class);
    }
}
