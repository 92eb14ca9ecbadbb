package stringent.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.http.NoteSite.PASSWORD;
import static stringent.web.http.NoteSite.TYPED;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import stringent.web.Browser;
import stringent.web.Visitor;

/** Feeds, as many watchers and a real browser follow them. */
class LiveUpdatesTest {
    @AutoClose
    private static final NoteSite site = new NoteSite();

    @Test
    void servesMoreWatchersThanItHasThreads() {
        site.count.set(1);
        Visitor user = site.signedIn();
        List<Stream<String>> watchers = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            watchers.add(user.events("/count"));
        }
        assertThat(user.get("/note").status()).isEqualTo(200);
        assertThat(Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("web-")))
                .hasSizeLessThan(100);
        site.count.set(-1);
        assertThat(watchers.get(249).toList()).containsSubsequence("data: Count: 1", "data: Count: -1", "event: end");
        watchers.forEach(Stream::close);
    }

    @Test
    void aBrowserSetsFormulasFollowsAFeedAndKeepsTypedTextThroughASignIn() {
        site.note = "Let $s_1 \\le 10^6$.\n\n$$\\sum_i z_i$$";
        site.count.set(1);
        String session = site.accounts.sessions().open(site.ada);
        Browser browser = new Browser(site.server.url())
                .withSession(session)
                .open("/note")
                .awaitText("Count: 1");
        site.count.set(-2);
        browser.awaitText("Count: -2").find(".math.display .katex");

        site.accounts.sessions().close(session);
        browser.fill("Text", TYPED).click("Save").check("sign-in-held");
        browser.fill("Username", "Ada")
                .fill("Password", PASSWORD)
                .click("Sign in")
                .click("Send it now");
        assertThat(site.note).isEqualTo(TYPED);
        assertThat(browser.field("Text").getDomProperty("value")).isEqualTo(TYPED);
        browser.open("/no/such/page").check("not-found");
    }
}
