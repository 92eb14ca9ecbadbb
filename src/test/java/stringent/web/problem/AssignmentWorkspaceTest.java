package stringent.web.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.database.Eventually;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;
import stringent.web.scoreboard.ContestRoom;

/** The workspace of an assignment's problem. */
class AssignmentWorkspaceTest {
    private final ContestRoom room = new ContestRoom();
    private final User student = room.student("Ada Demo");
    private final Visitor browser = ContestRoom.WEB.as(student);

    private String pageUnder(Rules rules) {
        Assignment assignment = room.assign("Test", Duration.ZERO, rules, Programs.PROBLEM);
        return "/tasks/" + assignment.tasks().get(0).id();
    }

    private Reply judged(String page, String source) {
        String submission =
                browser.post(page + "/submissions", "source", source).location();
        Eventually.until("the verdict", () -> browser.get(submission).body().contains("class=\"verdict"));
        return browser.get(submission);
    }

    @Test
    void anExamShowsTheVerdictButNoFailingInputAndRunsOnlyTheSamples() {
        String page = pageUnder(new Rules(0, 0, null, Rules.Counting.BEST, true));
        assertThat(browser.get(page).text()).contains("Run the samples").doesNotContain("Try your own input");
        Reply ownInput = browser.post(page + "/runs", "source", Programs.RIGHT, "on", "input", "input", "a\na");
        assertThat(ownInput.status()).isEqualTo(403);
        assertThat(ownInput.text()).contains("samples only", "class PrefixFunction");

        Reply result = judged(page, Programs.SUBTLY_WRONG);
        assertThat(result.text())
                .contains("Wrong answer", "During an exam")
                .doesNotContain("failing input", "Expected");
        assertThat(result.body()).contains("href=\"" + page + "?from=");
        String id = result.text().replaceFirst(".*?Submission ([0-9]+).*", "$1");
        assertThat(browser.get("/submissions/" + id + "/counterexample").status())
                .isEqualTo(404);
    }

    @Test
    void aSolutionPastTheAttemptLimitComesBackWithTheReason() {
        String page = pageUnder(new Rules(0, 0, 1, Rules.Counting.BEST, false));
        assertThat(judged(page, Programs.BROKEN).text()).contains("Compile error");
        assertThat(judged(page, Programs.NO_OVERLAP).text()).contains("Wrong answer");
        Reply refused = browser.post(page + "/submissions", "source", "// one more idea");
        assertThat(refused.status()).isBetween(400, 499);
        assertThat(refused.body())
                .containsPattern("role=\"alert\">[^<]*attempt")
                .contains("// one more idea</textarea>");
    }

    @Test
    void anArchivedCoursesProblemCanBeRunButOffersNoSubmit() {
        String page = pageUnder(Rules.LENIENT);
        assertThat(browser.get(page).body()).contains(">Submit</button>");

        room.site.teaching().courses().setArchived(room.instructor, true);
        assertThat(browser.get(page).body())
                .contains("The course is archived", "Closed to submissions", "Run the samples")
                .doesNotContain(">Submit</button>");
    }

    @Test
    void theLastAttemptShowsAsUsedWithoutWaitingForItsExplanation() {
        String page = pageUnder(new Rules(0, 0, 1, Rules.Counting.BEST, false));
        Browser workspace = ContestRoom.WEB.browser(student).open(page);
        workspace.find("#solution[data-ready]");
        // To the page, an explanation that is far back in the queue is a feed that does not end.
        workspace.script("""
                EventSource.prototype.addEventListener = function (type, listener) {
                  if (type !== 'end') EventTarget.prototype.addEventListener.call(this, type, listener);
                };""");
        workspace.fill("Your solution", Programs.NO_OVERLAP).press("Submit").awaitText("Closed to submissions");

        assertThat(workspace.text("#standing")).contains("You have used 1 of 1 attempts");
        assertThat(workspace.text("#attempts")).contains("Wrong answer");
        workspace.open("/problems"); // or the page would reconnect for ever
    }

    @Test
    void aRunOverTheRateLimitComesBackWithTheWait() {
        String runs = pageUnder(Rules.LENIENT) + "/runs";
        Visitor script = ContestRoom.WEB.api(student);
        for (int run = 0; run < 20; run++) {
            assertThat(script.post("/api/v1" + runs, "source", "").status()).isEqualTo(201);
        }
        Reply page = browser.post(runs, "source", "// one run more");
        assertThat(page.status()).isEqualTo(429);
        assertThat(page.header("Retry-After")).isNotEmpty();
        assertThat(page.body()).contains("Too many runs", "// one run more</textarea>");
    }
}
