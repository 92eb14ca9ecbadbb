package stringent.web.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.authoring.draft.Authorship;
import stringent.course.CourseRole;
import stringent.course.assignment.Rules;
import stringent.database.Eventually;
import stringent.exchange.Template;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;
import stringent.site.Site;
import stringent.web.Browser;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.scoreboard.ContestRoom;

/** A submission's page as staff see it, and the secret test behind it. */
class SecretTestPagesTest {
    private static final TestSite WEB = ContestRoom.WEB;

    /** Longer than any excerpt, and it differs from the program's output only at its end. */
    private static final String SECRET = "hush".repeat(1500) + "<b>x";

    private static final SourceFile WRONG_IN_SECRET =
            new SourceFile("Echo.java", TestPackages.ECHO.replace(".next()", ".next().replace('x', 'y')"));

    private final ContestRoom room = new ContestRoom();
    private final Site site = room.site;
    private final User author = room.instructor.user();
    private final User student = room.student("Ada Demo");

    /** Hands in a program for a new problem of the instructor's, and returns the submission's page. */
    private String judged(SourceFile source) {
        Authorship draft = site.authoring().drafts().start(author, "Hush " + author.id(), Template.ONE_STRING);
        var files = TestPackages.bare(
                "data/sample/1.in",
                "word\n",
                "data/sample/1.ans",
                "word\n",
                "data/secret/long.in",
                SECRET + "\n",
                "data/secret/long.ans",
                SECRET + "\n");
        long problemId = site.problems()
                .create(ProblemLoader.load(draft.draft().name(), files), author.id())
                .problemId();
        site.database()
                .write(handle -> handle.execute(
                        "update drafts set problem_id = ? where id = ?",
                        problemId,
                        draft.draft().id()));
        long task = room.assign(
                        "Quiet", Duration.ZERO, Rules.LENIENT, draft.draft().name())
                .tasks()
                .get(0)
                .id();
        long id = site.teaching().tasks().submit(site.teaching().tasks().open(student, task), SourceSet.of(source));
        Eventually.until("the verdict", () -> site.views().view(student, id).settled());
        return "/submissions/" + id;
    }

    private User colleague(Role onSite, CourseRole inCourse) {
        User user = WEB.user(onSite);
        site.teaching().people().add(room.instructor, new NewUser(user.username(), Role.STUDENT), inCourse);
        return user;
    }

    @Test
    void theAuthorSeesTheTestWithBothOutputsAndNobodyElseGainsAnything() {
        String page = judged(WRONG_IN_SECRET);
        String secret = page + "/secret-test";
        String api = WEB.api(student).get("/api/v1" + page).body();

        Browser browser = WEB.browser(author).open(page).check("submission-staff");
        assertThat(browser.text())
                .contains("By Ada Demo (" + student.username() + ")")
                .containsOnlyOnce("Received");
        browser.click("Show the secret test").awaitText("Its output").check("secret-test");
        assertThat(browser.text(".outputs .good")).endsWith("<b>x");
        assertThat(browser.text(".outputs .bad")).endsWith("<b>y");

        Visitor staff = WEB.as(author);
        assertThat(staff.get(secret + "/input").body()).isEqualTo(SECRET + "\n");
        assertThat(staff.get(secret + "/answer").body()).isEqualTo(SECRET + "\n");
        assertThat(staff.get(secret + "/output").body()).isEqualTo(SECRET.replace('x', 'y') + "\n");
        assertThat(staff.get(room.path + "/audit").text()).contains("Looked at the secret test secret/long");
        assertThat(staff.get(secret).text()).contains("Who has looked " + author.username());

        assertThat(WEB.api(student).get("/api/v1" + page).body()).isEqualTo(api).doesNotContain("hushhush");
        for (User other : List.of(
                student,
                colleague(Role.STUDENT, CourseRole.ASSISTANT),
                colleague(Role.INSTRUCTOR, CourseRole.INSTRUCTOR))) {
            Visitor visitor = WEB.as(other);
            assertThat(visitor.get(page).text()).doesNotContain("hushhush", "Show the secret test");
            assertThat(visitor.post(secret).status()).isEqualTo(403);
            assertThat(visitor.get(secret + "/input").status()).isEqualTo(403);
        }
        assertThat(WEB.as(WEB.user(Role.ADMIN)).get(secret + "/input").status())
                .as("without a request of their own, which would be recorded")
                .isEqualTo(404);
    }

    @Test
    void afterAnHourOnlyTheRecordIsLeft() {
        String secret = judged(WRONG_IN_SECRET) + "/secret-test";
        Visitor staff = WEB.as(author);
        staff.post(secret);
        Eventually.until("the run", () -> staff.get(secret).text().contains("hushhush"));

        ContestRoom.CLOCK.advance(Duration.ofMinutes(61));
        site.secretLooks().deleteExpired();

        assertThat(staff.get(secret).text()).contains("Who has looked").doesNotContain("hushhush");
        assertThat(staff.get(secret + "/input").status()).isEqualTo(404);
        assertThat(site.database()
                        .<Integer>read(handle -> handle.select(
                                        "select count(report) from secret_looks where user_id = ?", author.id())
                                .mapTo(int.class)
                                .one()))
                .isZero();
    }

    @Test
    void aSubmissionThatPassedHasNoSecretTestToShow() {
        String page = judged(new SourceFile("Echo.java", TestPackages.ECHO));
        assertThat(WEB.as(author).get(page).text()).contains("Accepted").doesNotContain("secret test");
        assertThat(WEB.as(author).post(page + "/secret-test").status()).isEqualTo(404);
    }
}
