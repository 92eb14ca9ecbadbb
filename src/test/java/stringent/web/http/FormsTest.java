package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.http.NoteSite.PASSWORD;
import static stringent.web.http.NoteSite.TYPED;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** What happens to a form between a browser and its handler. */
class FormsTest {
    @AutoClose
    private static final NoteSite site = new NoteSite();

    @Test
    void showsANoticeOnce() {
        Visitor user = site.signedIn();
        assertThat(user.follow(user.post("/note", "text", "hello")).text()).contains("Saved ✓", "hello");
        assertThat(user.get("/note").text()).doesNotContain("Saved");
    }

    @Test
    void showsARefusedFormAgainAsTyped() {
        Reply reply = site.signedIn().post("/note", "text", "refuse <this>\r\nplease");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains("That note is refused.", "refuse &lt;this&gt;\nplease</textarea>");
    }

    @Test
    void keepsAnUploadThroughAnEndedSessionAndAMistypedPassword() {
        String session = site.accounts.sessions().open(site.ada);
        Visitor user = site.visitor().withSession(session);
        user.csrfToken();
        site.accounts.sessions().close(session);

        Reply page = user.upload("/note", "file", "dir/Née.txt", TYPED.getBytes(UTF_8));
        assertThat(page.status()).isEqualTo(401);
        for (String password : List.of("mistyped", PASSWORD)) {
            page = user.post(
                    "/sign-in",
                    "username",
                    "ada",
                    "password",
                    password,
                    "heldAction",
                    page.input("heldAction"),
                    "heldForm",
                    page.input("heldForm"));
        }
        assertThat(user.post("/note", "_held", page.input("_held")).status()).isEqualTo(303);
        assertThat(site.note).isEqualTo("Née.txt: " + TYPED);
    }

    @Test
    void takesNoFormWithoutItsTokenButOffersToSendItAgain() {
        site.note = "before";
        Reply reply = site.signedIn()
                .send("/note", "application/x-www-form-urlencoded", "text=after&password=x".getBytes(UTF_8));
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.input("_held")).isEqualTo("text=after");
        assertThat(site.note).isEqualTo("before");
    }

    @Test
    void neitherTakesNorHoldsAnotherSitesForm() {
        for (Visitor user : List.of(
                site.signedIn().withHeader("Sec-Fetch-Site", "same-site"),
                site.signedIn().withHeader("Origin", "https://elsewhere.example"))) {
            Reply reply = user.post("/note", "text", "planted");
            assertThat(reply.status()).isEqualTo(403);
            assertThat(reply.body()).doesNotContain("planted");
        }
    }

    @Test
    void showsNobodyAFormThatIsResentAfterASignOut() {
        Visitor browser = site.signedIn();
        String type = "application/x-www-form-urlencoded";
        byte[] form = ("_csrf=" + browser.csrfToken() + "&text=private").getBytes(UTF_8);
        browser.post("/sign-out");

        Reply toVisitor = browser.send("/note", type, form);
        assertThat(toVisitor.body()).contains("You are signed out, so nothing").doesNotContain("private");

        browser.post("/sign-in", "username", "ada", "password", PASSWORD);
        Reply toNextUser = browser.send("/note", type, form);
        assertThat(toNextUser.status()).isEqualTo(403);
        assertThat(toNextUser.body()).doesNotContain("private");
    }

    @Test
    void keepsAFormThroughASignInThatFollowsAnEarlierSignOut() {
        Visitor browser = site.signedIn();
        browser.post("/sign-out");
        byte[] form = ("_csrf=" + browser.csrfToken() + "&text=mine").getBytes(UTF_8);
        browser.post("/sign-in", "username", "ada", "password", PASSWORD);

        Reply reply = browser.send("/note", "application/x-www-form-urlencoded", form);
        assertThat(reply.input("_held")).isEqualTo("text=mine");
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        String session = site.accounts.sessions().open(site.ada);
        assertThat(site.visitor().withSession(session).post("/sign-out").status())
                .isEqualTo(303);
        assertThat(site.visitor().withSession(session).get("/note").location()).startsWith("/sign-in");
    }
}
