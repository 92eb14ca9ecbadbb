package stringent.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.submission.SubmissionView.State;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Website;
import stringent.web.http.WebServer;

/** Real slow programs on two workers. What is checked is the order of events, and never how long they took. */
class SlowProgramsTest {
    /** Sleeps on the words for which the condition holds, and then prints the expression. */
    private static SourceFile sleeper(String condition, String expression) {
        return new SourceFile(
                "Echo.java",
                EchoSite.program(expression)
                        .text()
                        .replace("args) {", "args) throws Exception {")
                        .replace("System.out", "if (" + condition + ") Thread.sleep(1200); System.out"));
    }

    @Test
    void moreSlowProgramsThanThreadsHoldUpNeitherAVerdictNorItsCounterexample() {
        try (EchoSite echo = new EchoSite(TestDatabase.H2.migrated(), 0).judging()) {
            Map<User, Long> slow = Stream.generate(() -> echo.user(Role.STUDENT))
                    .limit(6)
                    .collect(Collectors.toMap(user -> user, user -> echo.submit(user, sleeper("true", "s"))));
            User ada = echo.user(Role.STUDENT);

            SubmissionView ordinary = echo.settled(ada, echo.submit(ada, EchoSite.WRONG));
            assertThat(ordinary.explanation().counterexample().input()).isEqualTo("aa\n");
            assertThat(slow.values()).allMatch(id -> echo.find(id).resultId() == null);

            slow.forEach((user, id) -> Eventually.until(
                    "submission " + id + " takes turns",
                    () -> echo.site.views().view(user, id).state() == State.TAKING_TURNS));
            User one = slow.keySet().iterator().next();
            try (WebServer server = Website.start(echo.site, TestSite.SETTINGS)) {
                Visitor browser = new Visitor(server.url())
                        .withSession(echo.site.accounts().sessions().open(one));
                assertThat(browser.get("/submissions/" + slow.get(one)).text()).contains("It takes turns");
            }
        }
    }

    /** On PostgreSQL, where a worker has only the rights that the manual gives it. */
    @Test
    void aSlowProgramGetsItsTrueResultAndItsExplanationAndCanBeRejudged() {
        try (EchoSite echo = new EchoSite(TestDatabase.POSTGRES.migrated(), 0).judging()) {
            User ada = echo.user(Role.STUDENT);
            long right = echo.submit(ada, sleeper("s.equals(\"word\")", "s"));
            long wrong = echo.submit(ada, sleeper("s.equals(\"word\")", "s.replace(\"aa\", \"a\")"));
            SubmissionView quick = echo.settled(ada, echo.submit(ada, EchoSite.RIGHT));

            assertThat(echo.settled(ada, right).judgement())
                    .usingRecursiveComparison()
                    .ignoringFields("tests.cpuMillis")
                    .isEqualTo(quick.judgement());
            assertThat(echo.settled(ada, wrong).explanation().counterexample().input())
                    .isEqualTo("aa\n");

            Rejudges rejudges = echo.site.rejudges();
            long rejudge = rejudges.start(
                    echo.user(Role.ADMIN),
                    null,
                    "test",
                    List.of(echo.find(right)),
                    Submission::versionId,
                    Submission::rule);
            Eventually.until(
                    "the rejudge is ready",
                    () -> rejudges.find(rejudge).orElseThrow().readyToApply());
            assertThat(rejudges.items(rejudge).get(0).newVerdict()).isEqualTo(Verdict.AC);
        }
    }
}
