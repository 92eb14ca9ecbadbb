package stringent.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.web.http.NoteSite.PASSWORD;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** Routing, headers, static files and proxies. */
class WebServerTest {
    @AutoClose
    private static final NoteSite site = new NoteSite();

    @Test
    void prefersAFixedSegmentAndRefusesTwinRoutes() {
        assertThat(site.visitor().get("/a%20b").body()).isEqualTo("a b");
        assertThat(site.visitor().get("/note?a=1").location()).isEqualTo("/sign-in?next=%2Fnote%3Fa%3D1");
        assertThat(site.visitor().get("/note/?a=1").location()).isEqualTo("/note?a=1");
        assertThat(site.signedIn().post("/who").header("Allow")).isEqualTo("GET");
        assertThatThrownBy(() -> site.routes().get("/{other}", Access.ANYONE, (request, viewer) -> Response.json(1)))
                .hasMessageContaining("already served");
    }

    @Test
    void sendsAStrictPolicyWithEveryAnswer() {
        for (String path : List.of("/sign-in", "/no/such/page", "/note", "/api/busy")) {
            Reply reply = site.visitor().get(path);
            assertThat(reply.header("Content-Security-Policy"))
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"//elsewhere.example", "https://elsewhere.example", "/\\elsewhere.example", "/\t/x", "x"})
    void redirectsOnlyWithinTheSite(String next) {
        assertThat(Response.localPath(next)).isEqualTo("/");
    }

    @Test
    void aFileNameStaysAFileName() {
        assertThat(site.visitor().get("/file").header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"a_____.csv\"; filename*=UTF-8''a%22__%E6%88%90%E7%BB%A9.csv");
    }

    @Test
    void letsBrowsersKeepStaticFiles() {
        String prefix = new Assets().prefix();
        assertThat(site.visitor().get(prefix + "/css/base.css").header("Cache-Control"))
                .contains("immutable");
        assertThat(site.visitor().get("/static/older/css/base.css").header("Cache-Control"))
                .isEqualTo("no-store");
        assertThat(site.visitor().get(prefix + "/lib/katex/dist/katex.min.js").status())
                .isEqualTo(200);
        assertThat(site.visitor().get(prefix + "/a".repeat(3900) + ".js").status())
                .isEqualTo(404);
        assertThat(site.visitor().get(prefix + "/../../templates/layout.html").status())
                .isEqualTo(404);
    }

    @Test
    void believesForwardedHeadersOnlyBehindAProxy() {
        WebSettings proxied = new WebSettings(
                "127.0.0.1", 0, Optional.of(URI.create("https://judge.example/")), true, Optional.empty());
        try (WebServer behind = WebServer.start(proxied, site.routes(), site.accounts)) {
            Visitor user = new Visitor(URI.create("http://127.0.0.1:" + behind.port()))
                    .withHeader("X-Forwarded-For", "192.0.2.1, 198.51.100.7");
            assertThat(user.get("/who").body()).isEqualTo("[\"198.51.100.7\",\"https://judge.example/x\"]");
            Reply page = user.get("/sign-in");
            assertThat(page.header("Set-Cookie")).startsWith("__Host-").contains("Secure", "HttpOnly", "SameSite=Lax");
            assertThat(page.header("Strict-Transport-Security")).isNotEmpty();
            user.withHeader("Origin", "https://judge.example");
            assertThat(user.post("/sign-in", "username", "ada", "password", PASSWORD, "next", "/note")
                            .location())
                    .isEqualTo("/note");
        }
        Visitor direct =
                site.visitor().withHeader("X-Forwarded-For", "192.0.2.1").withHeader("X-Forwarded-Proto", "https");
        assertThat(direct.get("/who").body()).isEqualTo("[\"127.0.0.1\",\"" + site.server.url() + "/x\"]");
    }

    @Test
    void whatJettyRefusesIsAnsweredInOurWordsAndQuotesNothing() {
        Reply toProgram = site.visitor().get("/api/secret%2Fname");
        Reply toBrowser =
                site.visitor().withHeader("Cookie", "a=" + "a".repeat(9000)).get("/note");

        assertThat(toProgram.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(toProgram.json().get("status").asInt()).isEqualTo(400);
        assertThat(toProgram.body()).doesNotContain("secret");
        assertThat(toBrowser.status()).isEqualTo(431);
        assertThat(toBrowser.body()).contains("delete this site's cookies");
        assertThat(toBrowser.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(toBrowser.header("Server")).isEmpty();
        assertThat(site.visitor().get("/note?a=" + "/".repeat(7000)).status()).isEqualTo(303);
    }

    @Test
    void otherSitesCookiesNeitherHideTheSessionNorReachThePage() {
        String cookies = "consent={\"a\": [1, 2]}; stringent-sign-out=%22%3E%3Cplanted%3E; stringent-session="
                + site.accounts.sessions().open(site.ada);

        Reply page = site.visitor().withHeader("Cookie", cookies).get("/note");

        assertThat(page.status()).isEqualTo(200);
        assertThat(page.body()).doesNotContain("planted");
    }

    @Test
    void namesAPortInUse() {
        WebSettings taken = new WebSettings("127.0.0.1", site.server.port(), Optional.empty(), false, Optional.empty());

        assertThatThrownBy(() -> WebServer.start(taken, new Routes(), site.accounts))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("port " + site.server.port(), "in use", "--port");
    }
}
