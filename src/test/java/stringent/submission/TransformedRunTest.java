package stringent.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.explain.Transforms;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.site.Site;

/** A student's own input is compared with an answer only if the transform could have made it. */
class TransformedRunTest {
    private final EchoSite echo = new EchoSite(TestDatabase.H2.migrated(), 0).judging();
    private final Site site = echo.site;
    private final User student = echo.user(Role.STUDENT);

    @AfterEach
    void close() {
        echo.close();
    }

    @Test
    void anInputThatCannotBeDerivedHasNoRightAnswer() {
        long version = site.problems().create(Transforms.PROBLEM, null).id();

        assertThat(run(version, "[OWN]").verdict()).isEqualTo(Verdict.WA);
        PracticeReport underived = run(version, "]OWN[");
        assertThat(underived.message()).startsWith("That is not a valid input");
        assertThat(underived.heading()).isEqualTo("The run ended, but was not checked");
        assertThat(underived.cases().get(0).outcome().expected()).isNull();
        assertThatThrownBy(() -> run(version, "own")).hasMessageContaining("line 1, column 1");
    }

    private PracticeReport run(long version, String input) {
        long id = site.runs()
                .start(
                        student,
                        version,
                        null,
                        ForbiddenCalls.NONE,
                        Transforms.sources("System.out.println(1);"),
                        input);
        Eventually.until("the run ends", () -> site.runs().get(student, id).report() != null);
        return site.runs().get(student, id).report();
    }
}
