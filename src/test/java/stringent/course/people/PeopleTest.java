package stringent.course.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.course.Classroom.KMP;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseRole;
import stringent.course.Member;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.judge.Verdict;

class PeopleTest {
    private final Classroom room = new Classroom();
    private final People people = room.teaching.people();

    @Test
    void aCodeWorksHoweverItIsTypedAndOnlyUntilItIsReplaced() {
        String code = newCode();
        User ada = room.account(Role.STUDENT);

        people.join(ada, " " + code.toLowerCase(Locale.ROOT).replace('-', ' '));
        people.join(ada, code);
        newCode();

        assertThat(people.list(room.instructor))
                .filteredOn(Member::enrolledStudent)
                .hasSize(1);
        assertThatThrownBy(() -> people.join(room.account(Role.STUDENT), code))
                .hasMessageContaining("No course has that code");
    }

    @Test
    void aCodeMakesNoStudentOfStaffOrAdminsAndDoesNotBringBackTheDropped() {
        String code = newCode();
        User ada = room.student();
        people.setDropped(room.instructor, ada.id(), true);

        assertThat(people.join(room.instructor.user(), code).role()).isEqualTo(CourseRole.INSTRUCTOR);
        people.join(room.account(Role.ADMIN), code);
        assertThatThrownBy(() -> people.join(ada, code)).isInstanceOf(NotAllowed.class);
        assertThat(people.list(room.instructor)).noneMatch(Member::enrolledStudent);
    }

    @Test
    void aSignUpThatIsRefusedLeavesNoAccountAndNeverMakesMoreThanAStudent() {
        String code = newCode();
        NewUser wishful = new NewUser(Classroom.unusedName(), Role.ADMIN);

        assertThatThrownBy(() -> people.signUpAndJoin(wishful, "short", code, "::1"))
                .hasMessageContaining("password needs");
        assertThat(people.signUpAndJoin(wishful, "long enough", code, "::1")
                        .user()
                        .role())
                .isEqualTo(Role.STUDENT);
        assertThatThrownBy(() -> people.signUpAndJoin(wishful, "long enough", code, "::1"))
                .hasMessageContaining("is taken");
    }

    @Test
    void aStudentWhoIsOnTheListCannotMakeOrBringASecondAccountWithTheCode() {
        String code = newCode();
        people.add(
                room.instructor,
                new NewUser(Classroom.unusedName(), "Ada", "ada@example.edu", Role.STUDENT),
                CourseRole.STUDENT);
        NewUser again = new NewUser(Classroom.unusedName(), "Ada", "Ada@Example.edu", Role.STUDENT);

        assertThatThrownBy(() -> people.signUpAndJoin(again, "long enough", code, "::1"))
                .hasMessageContaining("already on the list");
        assertThat(room.site.accounts().users().named(again.username())).isEmpty();
        User second = room.site.accounts().users().create(again);
        assertThatThrownBy(() -> people.join(second, code)).hasMessageContaining("already on the list");
    }

    @Test
    void aDroppedStudentsWorkStaysAndReturnsWithThem() {
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        room.submit(ada, homework, Verdict.AC, 100);

        people.setDropped(room.instructor, ada.id(), true);
        assertThat(room.teaching.grades().book(room.instructor).grades()).isEmpty();
        assertThat(room.teaching.grades().of(room.instructor, ada.id()).points())
                .isEqualByComparingTo("100");
        assertThatThrownBy(() -> room.enter(ada)).isInstanceOf(NotFound.class);

        people.setDropped(room.instructor, ada.id(), false);
        assertThat(room.teaching.grades().book(room.instructor).grades().get(0).points())
                .isEqualByComparingTo("100");
    }

    @Test
    void anInstructorCanStepDownButNeitherBePushedOutNorLeaveTheCourseWithoutOne() {
        long founder = room.instructor.user().id();
        assertThatThrownBy(() -> people.setDropped(room.instructor, founder, true))
                .hasMessageContaining("needs an instructor");
        assertThatThrownBy(() -> room.enrol(room.account(Role.STUDENT), CourseRole.INSTRUCTOR))
                .hasMessageContaining("not an instructor on this site");

        Membership second = room.enrol(room.account(Role.INSTRUCTOR), CourseRole.INSTRUCTOR);
        assertThatThrownBy(() -> people.setRole(second, founder, CourseRole.STUDENT))
                .isInstanceOf(NotAllowed.class);
        assertThatThrownBy(() -> people.setDropped(second, founder, true)).isInstanceOf(NotAllowed.class);

        people.setRole(room.instructor, founder, CourseRole.ASSISTANT);
        assertThat(room.enter(room.instructor.user()).role()).isEqualTo(CourseRole.ASSISTANT);
    }

    private String newCode() {
        room.teaching.courses().setJoinByCode(room.instructor, true);
        return room.enter(room.instructor.user()).course().joinCode();
    }
}
