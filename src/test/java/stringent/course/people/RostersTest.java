package stringent.course.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseRole;
import stringent.course.Member;
import stringent.database.TestDatabase;
import stringent.roster.Notice;
import stringent.roster.Person;
import stringent.roster.Roster;
import stringent.roster.RosterReader;

class RostersTest {
    private final String ada = Classroom.unusedName();
    private final String jose = Classroom.unusedName();

    @ParameterizedTest
    @EnumSource
    void anAddressListedTwiceMakesOneAccountAndRepeatingChangesNothing(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        String text = "Name,Email,Student ID\rJosé Müller,%s@example.edu,0042\rJosé Müller,%S@EXAMPLE.EDU,0042\r"
                .formatted(jose, jose);
        Roster roster =
                RosterReader.read(text.getBytes(Charset.forName("windows-1252")), Map.of("encoding", "windows-1252"));
        RosterPlan preview = room.teaching.rosters().preview(room.instructor, roster);
        assertThat(preview.notices())
                .extracting(Notice::row, Notice::kind)
                .containsExactly(tuple(3, Notice.Kind.DUPLICATE));
        assertThat(students(room)).isEmpty();

        room.teaching.rosters().apply(room.instructor, roster, preview.fingerprint(), true);
        List<String> log = room.auditLog();
        RosterPlan again = room.teaching.rosters().apply(room.instructor, roster, preview.fingerprint(), true);

        assertThat(students(room))
                .extracting(Member::name, Member::studentId)
                .containsExactly(tuple("José Müller", "0042"));
        assertThat(again.changesNothing(true)).isTrue();
        assertThat(room.auditLog()).isEqualTo(log);
    }

    @Test
    void aLaterRosterChangesWhatItGivesAndDropsTheMissingOnlyIfAsked() {
        Classroom room = new Classroom();
        apply(room, "username,name,student id,section\n%s,Ada,1,Lab 1\n%s,José,2,Lab 1".formatted(ada, jose), false);
        String later = "username,name,student id,section\n%s,Ada Lovelace,,Lab 2".formatted(ada);

        RosterPlan plan = apply(room, later, false);

        assertThat(plan.changed())
                .extracting(RosterPlan.Changed::difference)
                .containsExactly("name from Ada to Ada Lovelace; section from Lab 1 to Lab 2");
        assertThat(students(room)).extracting(Member::studentId).containsExactly("1", "2");
        assertThat(room.site.accounts().users().named(ada).orElseThrow().name()).isEqualTo("Ada");

        apply(room, later, true);
        assertThat(students(room)).extracting(Member::username).containsExactly(ada);
        assertThat(apply(room, "username\n" + jose, false).changed().get(0).difference())
                .isEqualTo("enrolled again");
    }

    @Test
    void aStudentKnownByAnotherUsernameGetsNoSecondAccount() {
        Classroom room = new Classroom();
        apply(room, "username,email\n%s,%s@example.edu".formatted(ada, ada), false);

        RosterPlan plan = apply(room, "name,email\nAda Lovelace,%s@example.edu".formatted(ada), true);

        assertThat(plan.added()).isEmpty();
        assertThat(students(room))
                .extracting(Member::username, Member::name)
                .containsExactly(tuple(ada, "Ada Lovelace"));
    }

    @Test
    void aStudentWhoChoseAClassmatesUsernameIsNotTakenForThem() {
        Classroom room = new Classroom();
        room.teaching
                .people()
                .add(
                        room.instructor,
                        new NewUser(ada, "Ada Smith", "smith@example.edu", Role.STUDENT),
                        CourseRole.STUDENT);
        String text = "username,name,email,id\n%s,Ada Lovelace,lovelace@example.edu,1\n%s,Ada Smith,smith@example.edu,2"
                .formatted(ada, jose);

        RosterPlan plan = apply(room, text, true);

        assertThat(students(room))
                .extracting(Member::username, Member::name, Member::studentId)
                .containsExactly(tuple(ada, "Ada Smith", "2"));
        assertThat(plan.notices())
                .extracting(Notice::row, Notice::kind)
                .containsExactly(tuple(2, Notice.Kind.PROBLEM), tuple(3, Notice.Kind.REMARK));
        assertThat(apply(room, text, true).changesNothing(true)).isTrue();
    }

    @Test
    void anIdIsReplacedOnlyByOneThatIsSaidToBeAStudentId() {
        Classroom room = new Classroom();
        apply(room, "username,email,student id\n%s,%s@example.edu,0042".formatted(ada, ada), false);

        for (String guess : List.of("Ada King,%s@example.edu,77001", "email,ID\n%s@example.edu,77001")) {
            assertThat(apply(room, guess.formatted(ada), false).notices())
                    .anyMatch(notice -> notice.message().contains("The student id stays 0042"));
        }
        assertThat(apply(room, "student id\n42.0", false).unchanged()).isOne();
        assertThat(students(room)).extracting(Member::studentId).containsExactly("0042");

        apply(room, "username,student id\n%s,77001".formatted(ada), false);
        assertThat(students(room)).extracting(Member::studentId).containsExactly("77001");
    }

    @Test
    void aGuessedIdDoesNotMakeOneStudentOfTwo() {
        Classroom room = new Classroom();
        apply(room, "username,email,student id\n%s,%s@example.edu,7".formatted(ada, ada), false);

        apply(room, "username,email,id\n%s,%s@example.edu,7".formatted(jose, jose), false);

        assertThat(students(room)).extracting(Member::username).containsExactlyInAnyOrder(ada, jose);
    }

    @Test
    void aRosterOfWhichNobodyCanBeReadDropsNobody() {
        Classroom room = new Classroom();
        apply(room, "username\n" + ada, false);

        assertThatThrownBy(() -> apply(room, "student id,name\n2.02E+11,Ada", true))
                .hasMessageContaining("Nobody could be read");
        assertThat(students(room)).hasSize(1);
    }

    @Test
    void staffAndAdminsOnARosterAreLeftOut() {
        Classroom room = new Classroom();
        String text = String.join(
                "\n",
                "username",
                room.instructor.user().username(),
                room.account(Role.ADMIN).username(),
                ada);

        assertThat(apply(room, text, false).rowsLeftOut()).isEqualTo(2);
        assertThat(students(room)).extracting(Member::username).containsExactly(ada);
        assertThat(room.enter(room.instructor.user()).isInstructor()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aRowThatFailsLeavesNothingOfTheRowsBeforeIt(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        Roster good = read("username\n" + ada);
        List<Person> people = List.of(good.people().get(0), new Person(3, jose, "n".repeat(300), "", "", ""));
        Roster roster =
                new Roster(good.format(), good.table(), people, List.of(), List.of(), List.of(), good.unused(), false);
        String previewed =
                room.teaching.rosters().preview(room.instructor, roster).fingerprint();

        assertThatThrownBy(() -> room.teaching.rosters().apply(room.instructor, roster, previewed, false))
                .hasMessageContaining("row 3");
        assertThat(room.site.accounts().users().named(ada)).isEmpty();

        // This one fails late, after the accounts are made.
        room.site
                .database()
                .write(handle -> handle.execute(
                        "alter table memberships add constraint no_such_section check (section <> 'refused')"));
        assertThatThrownBy(() -> apply(room, "username,section\n%s,Lab 1\n%s,refused".formatted(ada, jose), false))
                .isInstanceOf(JdbiException.class);
        assertThat(room.site.accounts().users().namedAll(List.of(ada, jose))).isEmpty();
    }

    @Test
    void nobodyIsDroppedWhoJoinedAfterThePreview() {
        Classroom room = new Classroom();
        Roster roster = read("username\n" + ada);
        String previewed =
                room.teaching.rosters().preview(room.instructor, roster).fingerprint();
        User latecomer = room.student();

        assertThatThrownBy(() -> room.teaching.rosters().apply(room.instructor, roster, previewed, true))
                .hasMessageContaining("no longer what you previewed");
        assertThat(students(room)).extracting(Member::accountId).containsExactly(latecomer.id());
    }

    private static RosterPlan apply(Classroom room, String text, boolean dropMissing) {
        Rosters rosters = room.teaching.rosters();
        return rosters.apply(
                room.instructor,
                read(text),
                rosters.preview(room.instructor, read(text)).fingerprint(),
                dropMissing);
    }

    private static Roster read(String text) {
        return RosterReader.read(text.getBytes(UTF_8), Map.of());
    }

    private static List<Member> students(Classroom room) {
        return room.teaching.people().list(room.instructor).stream()
                .filter(Member::enrolledStudent)
                .toList();
    }
}
