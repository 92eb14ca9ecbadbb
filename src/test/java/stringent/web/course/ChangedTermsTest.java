package stringent.web.course;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Website;
import stringent.web.http.WebServer;

/** Grades follow every change at once, so whoever makes one must be told what it costs. */
class ChangedTermsTest {
    private static final Rules TEN_A_DAY = new Rules(10, 2, null, Rules.Counting.BEST, false);
    private static final Rules EXAM = new Rules(0, 0, null, Rules.Counting.BEST, true);
    private static WebServer server;

    private final Classroom room = new Classroom(TestDatabase.H2, "America/New_York", 2);
    private final String base = "/courses/" + room.id();
    private final User ada = room.student();

    @BeforeAll
    static void serve() {
        server = Website.start(Classroom.site(TestDatabase.H2), TestSite.SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aCloseBroughtForwardTellsHowMuchWorkNoLongerCounts() {
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), TEN_A_DAY, KMP);
        User bob = room.student();
        room.submit(bob, homework, Verdict.AC, 100);
        room.submit(room.student(), homework, Verdict.AC, 100);
        room.setClock("2026-10-11T12:00");
        room.submit(ada, homework, Verdict.TLE, 30);
        room.submit(ada, homework, Verdict.AC, 100);
        room.submit(bob, homework, Verdict.AC, 100);

        assertThat(edit(homework, "closes", "2026-10-10T20:00"))
                .contains("That lowered 1 grade.", "in no grade: 3 submissions from 2 students");
        assertThat(staff().get(base + "/grades?assignment=" + homework.id()).text())
                .containsOnlyOnce("– 0 After the close")
                .containsOnlyOnce("100 100 on time After the close");
        assertThat(edit(homework, "closes", "")).contains("is saved").doesNotContain("lowered", "in no grade");
        assertThat(room.grade(ada, homework).points()).isEqualByComparingTo("100");
    }

    @Test
    void swappingAProblemTellsHowManyGradesFell() {
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), TEN_A_DAY, Z);
        room.submit(ada, homework, Verdict.AC, 100);
        room.submit(room.student(), homework, Verdict.TLE, 30);

        assertThat(edit(homework)).contains("That lowered 2 grades.");
    }

    @Test
    void aShorterExtensionAWithdrawnOneAndFewerLateDaysEachTellOfTheGradeThatFell() {
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), TEN_A_DAY, KMP);
        String extension = base + "/people/" + ada.id() + "/extension";
        String id = "" + homework.id();
        room.setClock("2026-10-14T12:00");
        room.submit(ada, homework, Verdict.AC, 100);
        assertThat(post(extension, "assignment", id, "days", "3"))
                .contains("100 / 100")
                .doesNotContain("lowered");

        assertThat(post(extension, "assignment", id, "days", "1")).contains("That lowered 1 grade.", "80 / 100");
        assertThat(post(extension + "/withdraw", "assignment", id)).contains("That lowered 1 grade.", "70 / 100");
        assertThat(post(base + "/settings", "name", "Strings", "zone", "America/New_York", "late-days", "0"))
                .contains("That lowered 1 grade.");
        assertThat(room.grade(ada, homework).points()).isEqualByComparingTo("50");
    }

    @Test
    void postponingAnExamPointsOutTheExtraTimeThatItSwallowed() {
        Assignment exam = room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:00"), EXAM, KMP);
        room.teaching
                .extensions()
                .grant(room.instructor, new Extension(exam.id(), ada.id(), room.at("2026-10-09T20:30"), 0, ""));
        assertThat(edit(exam, "exam", "on")).doesNotContain("extra time");

        assertThat(edit(exam, "exam", "on", "due", "2026-10-16T20:00"))
                .contains("moved past 1 extension", "16 Oct 2026, 20:00 EDT No extra time");
    }

    @Test
    void untickingExamOnceItIsOverDoesNotOpenItAgain() {
        Assignment exam = room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:00"), EXAM, KMP);
        room.setClock("2026-10-10T12:00");

        assertThat(edit(exam)).contains("is saved").doesNotContain("Exam");
        assertThat(room.teaching.tasks().open(ada, exam.tasks().get(0).id()).refusal())
                .contains("closed on");
    }

    @Test
    void aStudentIsWarnedBeforeOldWorkTakesTheLateDaysOfLaterWork() {
        Assignment first = room.assign(room.due("2026-10-05T20:00", null), TEN_A_DAY, KMP);
        Assignment second = room.assign(room.due("2026-10-09T20:00", null), TEN_A_DAY, Z);
        String task = "/tasks/" + first.tasks().get(0).id();
        room.setClock("2026-10-10T12:00");
        assertThat(as(ada).get(task).text()).contains("it takes 2 late days").doesNotContain("back from");
        room.submit(ada, second, Verdict.AC, 100);

        assertThat(as(ada).get(task).text()).contains("That takes 1 late day back from work that was due later");
        room.submit(ada, first, Verdict.AC, 100);
        assertThat(room.grade(ada, second).points()).isEqualByComparingTo("90");
    }

    /** Saves the form with the times that it shows, one problem and no tick, but for the fields given. */
    private String edit(Assignment assignment, String... changed) {
        String path = base + "/assignments/" + assignment.id() + "/edit";
        Visitor.Reply form = staff().get(path);
        Stream<String> shown = Stream.of("title", "opens", "due", "closes", "penalty", "late-days", "points")
                .flatMap(name -> Stream.of(name, form.input(name)));
        return post(
                path,
                Stream.of(Stream.of(changed), shown, Stream.of("counting", "BEST", "problem", KMP))
                        .flatMap(fields -> fields)
                        .toArray(String[]::new));
    }

    private String post(String path, String... fields) {
        Visitor staff = staff();
        return staff.follow(staff.post(path, fields)).text();
    }

    private Visitor staff() {
        return as(room.instructor.user());
    }

    private Visitor as(User user) {
        return new Visitor(server.url())
                .withSession(room.site.accounts().sessions().open(user));
    }
}
