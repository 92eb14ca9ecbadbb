package stringent.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.language.SourceFile;

class RestartTest {
    private static final int MANY = 200;

    /** Empty files are judged without a JVM, which keeps this quick; the queue cannot tell them from any other. */
    @Test
    void aRejudgeOfTwoHundredFinishesAfterARestart() {
        DatabaseAddress address = TestDatabase.H2.migrated();
        User admin;
        long id;
        try (EchoSite echo = new EchoSite(address, 0)) {
            admin = echo.user(Role.ADMIN);
            echo.site.database().write(handle -> {
                for (int i = 0; i < MANY; i++) {
                    echo.submit(admin, new SourceFile("", ""));
                }
            });
            List<Submission> all = echo.site.submissions().list(SubmissionFilter.ALL, MANY);
            id = echo.site.rejudges().start(admin, null, "all", all, Submission::versionId, Submission::rule);
            assertThatThrownBy(() -> echo.site.rejudges().apply(admin, id)).hasMessageContaining("not finished");
            echo.judging();
            Eventually.until(
                    "it is under way",
                    () -> echo.site.rejudges().find(id).orElseThrow().judged() > 0);
        }
        try (EchoSite echo = new EchoSite(address, 0).judging()) {
            Eventually.until(
                    "it is ready",
                    () -> echo.site.rejudges().find(id).orElseThrow().readyToApply());
            echo.site.rejudges().apply(admin, id);
            assertThat(echo.site.rejudges().items(id)).hasSize(MANY).allMatch(item -> item.newVerdict() == Verdict.CE);
        }
    }

    @Test
    void aWorkerWhoseTestsDifferFromTheFirstOnesGivesNoVerdict() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        try (EchoSite echo = new EchoSite(address, 0).judging()) {
            User admin = echo.user(Role.ADMIN);
            assertThat(new TestHashes(echo.site.database()).agree(echo.versionId, () -> "another worker's"))
                    .isTrue();
            SubmissionView view = echo.settled(admin, echo.submit(admin, EchoSite.RIGHT));
            assertThat(view.judgement().verdict()).isEqualTo(Verdict.JE);
            assertThat(view.judgement().message()).contains("other tests");
        }
    }
}
