package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.account.Accounts;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.SignUp;
import stringent.account.User;
import stringent.database.Database;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.files.TooMany;
import stringent.files.UserError;
import stringent.web.Browser;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;
import stringent.web.account.AccountRoutes;
import stringent.web.account.SignInRoutes;

/** The core by itself, under a few routes made for the purpose. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WebServerTest {
    private static final int WAITING_BYTES = 1_234_577;
    private static final String PASSWORD = "a long password";
    private static final String TYPED = "\n<b>naïve</b> & 字符串\nand a second line, to make it a long text";

    private final Database database = TestDatabase.H2.open();
    private final Accounts accounts = new Accounts(database, Clock.systemUTC());
    private final User ada = accounts.users().create(new NewUser("ada", Role.STUDENT));
    private final AtomicInteger count = new AtomicInteger();
    private final WebServer server = WebServer.start(WebSettings.loopback(0), routes(), accounts);
    private volatile String note = "";

    private Routes routes() {
        accounts.passwords().set(ada, PASSWORD);
        Routes routes = new Routes();
        new SignInRoutes(accounts, new SignUp(database, accounts)).addTo(routes);
        new AccountRoutes(accounts).addTo(routes);
        Handler<User> page = (request, user) -> Response.page("test/note").with("note", note);
        routes.get("/note", Access.SIGNED_IN, page);
        routes.post("/note", Access.SIGNED_IN, this::save).accepting(4096).orShow(page);
        Handler<User> measure =
                (request, user) -> Response.json(request.form().text("text").length());
        routes.post("/length", Access.SIGNED_IN, measure);
        routes.post("/archive", Access.SIGNED_IN, measure).accepting(1L << 30);
        routes.post("/waiting", Access.SIGNED_IN, WebServerTest::waitingFile).accepting(1L << 30);
        routes.get("/{word}", Access.ANYONE, (request, viewer) -> Response.text("text/plain", request.path("word")));
        routes.get(
                "/who",
                Access.ANYONE,
                (request, viewer) -> Response.json(List.of(request.clientAddress(), request.absoluteUrl("/x"))));
        routes.get(
                "/file",
                Access.ANYONE,
                (request, viewer) -> Response.download("a\"\r\n成绩.csv", "text/csv", new byte[1]));
        routes.get(
                "/broken",
                Access.ANYONE,
                (request, viewer) -> Response.download("a.zip", "application/zip", out -> {
                    try (ZipOutputStream zip = new ZipOutputStream(out)) {
                        zip.setComment("half made");
                        throw new IOException("an inner detail");
                    }
                }));
        routes.get("/deep", Access.ANYONE, (request, viewer) -> {
            throw new StackOverflowError("an inner detail");
        });
        routes.get("/api/busy", Access.SIGNED_IN, (request, user) -> {
            throw new TooMany("Wait a little.", Duration.ofMillis(2500));
        });
        routes.get(
                "/count",
                Access.SIGNED_IN,
                (request, user) -> Response.live(
                        new Feed<>("count", Duration.ofMillis(200), count::get, value -> value < 0),
                        value -> Response.fragment("test/note", "count").with("count", value)));
        return routes;
    }

    private Response save(Request request, User user) throws IOException {
        Optional<Upload> file = request.form().upload("file");
        String text = file.isPresent()
                ? file.get().fileName() + ": " + new String(file.get().bytes(), UTF_8)
                : request.form().text("text");
        if (text.contains("refuse")) {
            throw new UserError("That note is refused.");
        }
        note = text;
        return Response.redirect("/note").notice("Saved ✓");
    }

    @AfterAll
    void stop() {
        server.close();
        database.close();
    }

    private Visitor visitor() {
        return new Visitor(server.url());
    }

    private Visitor signedIn() {
        return visitor().withSession(accounts.sessions().open(ada));
    }

    @Test
    void prefersAFixedSegmentAndRefusesTwinRoutes() {
        assertThat(visitor().get("/a%20b").body()).isEqualTo("a b");
        assertThat(visitor().get("/note?a=1").location()).isEqualTo("/sign-in?next=%2Fnote%3Fa%3D1");
        assertThat(visitor().get("/note/?a=1").location()).isEqualTo("/note?a=1");
        assertThat(signedIn().post("/who").header("Allow")).isEqualTo("GET");
        assertThatThrownBy(() -> routes().get("/{other}", Access.ANYONE, (request, viewer) -> Response.json(1)))
                .hasMessageContaining("already served");
    }

    @Test
    void sendsAStrictPolicyWithEveryAnswer() {
        for (String path : List.of("/sign-in", "/no/such/page", "/note", "/api/busy")) {
            Reply reply = visitor().get(path);
            assertThat(reply.header("Content-Security-Policy"))
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        }
    }

    @Test
    void showsANoticeOnce() {
        Visitor user = signedIn();
        assertThat(user.follow(user.post("/note", "text", "hello")).text()).contains("Saved ✓", "hello");
        assertThat(user.get("/note").text()).doesNotContain("Saved");
    }

    @Test
    void showsARefusedFormAgainAsTyped() {
        Reply reply = signedIn().post("/note", "text", "refuse <this>\r\nplease");
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains("That note is refused.", "refuse &lt;this&gt;\nplease</textarea>");
    }

    @Test
    void keepsAnUploadThroughAnEndedSessionAndAMistypedPassword() {
        String session = accounts.sessions().open(ada);
        Visitor user = visitor().withSession(session);
        user.csrfToken();
        accounts.sessions().close(session);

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
        assertThat(note).isEqualTo("Née.txt: " + TYPED);
    }

    @Test
    void takesNoFormWithoutItsTokenButOffersToSendItAgain() {
        note = "before";
        Reply reply =
                signedIn().send("/note", "application/x-www-form-urlencoded", "text=after&password=x".getBytes(UTF_8));
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.input("_held")).isEqualTo("text=after");
        assertThat(note).isEqualTo("before");
    }

    @Test
    void neitherTakesNorHoldsAnotherSitesForm() {
        for (Visitor user : List.of(
                signedIn().withHeader("Sec-Fetch-Site", "same-site"),
                signedIn().withHeader("Origin", "https://elsewhere.example"))) {
            Reply reply = user.post("/note", "text", "planted");
            assertThat(reply.status()).isEqualTo(403);
            assertThat(reply.body()).doesNotContain("planted");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"//elsewhere.example", "https://elsewhere.example", "/\\elsewhere.example", "/\t/x", "x"})
    void redirectsOnlyWithinTheSite(String next) {
        assertThat(Response.localPath(next)).isEqualTo("/");
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        String session = accounts.sessions().open(ada);
        assertThat(visitor().withSession(session).post("/sign-out").status()).isEqualTo(303);
        assertThat(visitor().withSession(session).get("/note").location()).startsWith("/sign-in");
    }

    @Test
    void refusesBodiesOverTheRoutesLimitAndMalformedOnes() {
        assertThat(signedIn().post("/note", "text", "a".repeat(5000)).text()).contains("at most 4 KiB");
        assertThat(signedIn().upload("/note", "file", "a", new byte[5000]).status())
                .isEqualTo(413);
        assertThat(signedIn()
                        .send("/note", "application/x-www-form-urlencoded", "a=%".getBytes(UTF_8))
                        .status())
                .isEqualTo(400);
        assertThat(signedIn()
                        .send("/note", "multipart/form-data; boundary=x", "--x\r\n".getBytes(UTF_8))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aLongTextBesideAnUploadArrivesWhole() {
        Reply reply = signedIn().upload("/length", "file", "a", new byte[1], "text", "a".repeat(1_500_000));
        assertThat(reply.body()).isEqualTo("1500000");
    }

    @Test
    void roomForALargeUploadIsNoRoomOnTheHeap() {
        Reply reply = signedIn().send("/archive", "application/x-www-form-urlencoded", new byte[(32 << 20) + 1]);
        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("at most 32 MiB");
    }

    @Test
    void manySmallPartsAreNoWayOntoTheHeapEither() {
        String[] fields = Collections.nCopies(2 * 40, "text").toArray(String[]::new);
        Reply reply = signedIn().upload("/archive", "file", "a", new byte[1], fields);
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.text()).contains("32 parts");
        assertThat(signedIn()
                        .upload("/length", "file", "a", new byte[1], fields)
                        .body())
                .isEqualTo("4");
    }

    @Test
    void largeBodiesShareBoundedRoomAndSmallOnesNeedNone() throws IOException {
        String head = "POST /archive HTTP/1.1\r\nHost: test\r\nCookie: stringent-session="
                + accounts.sessions().open(ada) + "\r\nContent-Type: application/x-www-form-urlencoded\r\n"
                + "Expect: 100-continue\r\nContent-Length: " + (32 << 20) + "\r\n\r\n";
        Visitor user = signedIn();
        String large = "a".repeat(1_500_000);
        List<Socket> stalled = new ArrayList<>();
        try {
            while (stalled.size() < 4) {
                Socket socket = new Socket(server.url().getHost(), server.port());
                stalled.add(socket);
                socket.getOutputStream().write(head.getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 100");
            }
            assertThat(user.post("/length", "text", large).text()).contains("several large uploads");
            assertThat(user.post("/length", "text", "small").body()).isEqualTo("5");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
        Eventually.until(
                "there is room again", () -> user.post("/length", "text", large).status() == 200);
    }

    @Test
    void largePartsWaitInPrivateFilesThatEndWithTheRequest() {
        Reply reply = signedIn().upload("/waiting", "file", "a", new byte[1], "text", "a".repeat(WAITING_BYTES));
        Path waiting = Path.of(reply.json().get(0).asText());
        assertThat(reply.json().get(1).asText()).isEqualTo("rw-------");
        Eventually.until("the part's file is deleted", () -> !Files.exists(waiting));
    }

    private static Response waitingFile(Request request, User user) throws IOException {
        assertThat(request.form().text("text")).hasSize(WAITING_BYTES);
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            Path file = files.filter(path -> path.toFile().length() == WAITING_BYTES)
                    .findAny()
                    .orElseThrow();
            return Response.json(
                    List.of(file.toString(), PosixFilePermissions.toString(Files.getPosixFilePermissions(file))));
        }
    }

    @Test
    void anErrorOfTheJvmGetsTheSitesOwnPage() {
        Reply reply = visitor().get("/deep");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.body()).contains("our fault").doesNotContain("StackOverflowError", "an inner detail");
    }

    @Test
    void aRefusalReachesASenderWhoseBodyWasNotWanted() {
        for (int i = 0; i < 5; i++) {
            assertThat(signedIn()
                            .upload("/note", "file", "a", new byte[8 << 20])
                            .status())
                    .isEqualTo(413);
            assertThat(visitor()
                            .withToken("revoked")
                            .send("/note", "text/plain", new byte[1 << 20])
                            .status())
                    .isEqualTo(401);
        }
    }

    @Test
    void answersProgramsWithProblemDetails() {
        Reply unknown = visitor().withToken("revoked").get("/api/busy");
        assertThat(unknown.status()).isEqualTo(401);
        assertThat(unknown.header("WWW-Authenticate")).isEqualTo("Bearer");

        Reply busy = visitor().withToken(accounts.tokens().create(ada, "test")).get("/api/busy");
        assertThat(busy.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(busy.header("Retry-After")).isEqualTo("3");
        assertThat(busy.json().get("status").asInt()).isEqualTo(429);
        assertThat(busy.json().get("detail").asText()).isEqualTo("Wait a little.");
    }

    @Test
    void aFailedDownloadIsAnErrorPageThatTellsNoDetail() {
        Reply reply = visitor().get("/broken");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.header("Content-Disposition")).isEmpty();
        assertThat(reply.text()).contains("our fault").doesNotContain("inner detail");
    }

    @Test
    void aFileNameStaysAFileName() {
        assertThat(visitor().get("/file").header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"a_____.csv\"; filename*=UTF-8''a%22__%E6%88%90%E7%BB%A9.csv");
    }

    @Test
    void letsBrowsersKeepStaticFiles() {
        String prefix = new Assets().prefix();
        assertThat(visitor().get(prefix + "/css/base.css").header("Cache-Control"))
                .contains("immutable");
        assertThat(visitor().get("/static/older/css/base.css").header("Cache-Control"))
                .isEqualTo("no-store");
        assertThat(visitor().get(prefix + "/lib/katex/dist/katex.min.js").status())
                .isEqualTo(200);
        assertThat(visitor().get(prefix + "/a".repeat(3900) + ".js").status()).isEqualTo(404);
        assertThat(visitor().get(prefix + "/../../templates/layout.html").status())
                .isEqualTo(404);
    }

    @Test
    void believesForwardedHeadersOnlyBehindAProxy() {
        WebSettings proxied = new WebSettings(
                "127.0.0.1", 0, Optional.of(URI.create("https://judge.example/")), true, Optional.empty());
        try (WebServer behind = WebServer.start(proxied, routes(), accounts)) {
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
        Visitor direct = visitor().withHeader("X-Forwarded-For", "192.0.2.1").withHeader("X-Forwarded-Proto", "https");
        assertThat(direct.get("/who").body()).isEqualTo("[\"127.0.0.1\",\"" + server.url() + "/x\"]");
    }

    @Test
    void namesAPortInUse() {
        assertThatThrownBy(() -> WebServer.start(WebSettings.loopback(server.port()), new Routes(), accounts))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("port " + server.port(), "in use", "--port");
    }

    @Test
    void servesMoreWatchersThanItHasThreads() {
        count.set(1);
        Visitor user = signedIn();
        List<Stream<String>> watchers = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            watchers.add(user.events("/count"));
        }
        assertThat(user.get("/note").status()).isEqualTo(200);
        assertThat(Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> thread.getName().startsWith("web-")))
                .hasSizeLessThan(100);
        count.set(-1);
        assertThat(watchers.get(249).toList()).containsSubsequence("data: Count: 1", "data: Count: -1", "event: end");
        watchers.forEach(Stream::close);
    }

    @Test
    void aBrowserSetsFormulasFollowsAFeedAndKeepsTypedTextThroughASignIn() {
        note = "Let $s_1 \\le 10^6$.\n\n$$\\sum_i z_i$$";
        count.set(1);
        String session = accounts.sessions().open(ada);
        Browser browser =
                new Browser(server.url()).withSession(session).open("/note").awaitText("Count: 1");
        count.set(-2);
        browser.awaitText("Count: -2").find(".math.display .katex");

        accounts.sessions().close(session);
        browser.fill("Text", TYPED).click("Save").check("sign-in-held");
        browser.fill("Username", "Ada")
                .fill("Password", PASSWORD)
                .click("Sign in")
                .click("Send it now");
        assertThat(note).isEqualTo(TYPED);
        assertThat(browser.field("Text").getDomProperty("value")).isEqualTo(TYPED);
        browser.open("/no/such/page").check("not-found");
    }
}
