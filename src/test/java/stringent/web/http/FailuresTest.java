package stringent.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import stringent.web.Visitor.Reply;

/** What people and programs are told when a handler fails. */
class FailuresTest {
    @AutoClose
    private static final NoteSite site = new NoteSite();

    @Test
    void anErrorOfTheJvmGetsTheSitesOwnPage() {
        Reply reply = site.visitor().get("/deep");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).contains("our fault").doesNotContain("StackOverflowError", "an inner detail");
    }

    @Test
    void answersProgramsWithProblemDetails() {
        Reply unknown = site.visitor().withToken("revoked").get("/api/busy");
        assertThat(unknown.status()).isEqualTo(401);
        assertThat(unknown.header("WWW-Authenticate")).isEqualTo("Bearer");

        Reply busy = site.visitor()
                .withToken(site.accounts.tokens().create(site.ada, "test"))
                .get("/api/busy");
        assertThat(busy.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(busy.header("Retry-After")).isEqualTo("3");
        assertThat(busy.json().get("status").asInt()).isEqualTo(429);
        assertThat(busy.json().get("detail").asText()).isEqualTo("Wait a little.");
    }

    @Test
    void aFailedDownloadIsAnErrorPageThatTellsNoDetail() {
        Reply reply = site.visitor().get("/broken");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.header("Content-Disposition")).isEmpty();
        assertThat(reply.text()).contains("our fault").doesNotContain("inner detail");
    }
}
