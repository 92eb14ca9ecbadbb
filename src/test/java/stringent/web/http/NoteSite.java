package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import stringent.account.Accounts;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.SignUp;
import stringent.account.User;
import stringent.database.Database;
import stringent.database.TestDatabase;
import stringent.files.TooMany;
import stringent.files.UserError;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.account.AccountRoutes;
import stringent.web.account.SignInRoutes;

/** The web core by itself, under a few routes made for testing it. */
final class NoteSite implements AutoCloseable {
    static final int WAITING_BYTES = 1_234_577;
    static final String PASSWORD = "a long password";
    static final String TYPED = "\n<b>naïve</b> & 字符串\nand a second line, to make it a long text";

    private final Database database = TestDatabase.H2.open();
    final Accounts accounts = new Accounts(database, Clock.systemUTC());
    final User ada = accounts.users().create(new NewUser("ada", Role.STUDENT));
    final AtomicInteger count = new AtomicInteger();
    final WebServer server = WebServer.start(TestSite.SETTINGS, routes(), accounts);
    volatile String note = "";

    Routes routes() {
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
        routes.post("/waiting", Access.SIGNED_IN, NoteSite::waitingFile).accepting(1L << 30);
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

    @Override
    public void close() {
        server.close();
        database.close();
    }

    Visitor visitor() {
        return new Visitor(server.url());
    }

    Visitor signedIn() {
        return visitor().withSession(accounts.sessions().open(ada));
    }
}
