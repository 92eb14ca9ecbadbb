package stringent.web.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.account.Accounts;
import stringent.account.User;
import stringent.files.NotAllowed;
import stringent.files.NotFound;

/** One request: who sent it, and what it holds. */
public final class Request {
    static final String CSRF_FIELD = "_csrf";

    /** These must answer while the database is away, so nobody is looked up for them. */
    private static final List<String> MONITORING_PATHS = List.of("/health", "/metrics");

    private final HttpServletRequest servlet;
    private final Accounts accounts;
    private final Client client;
    private final Cookies cookies;
    private final SessionCookie session;
    private final Body body;
    private Map<String, String> pathParameters = Map.of();
    private @Nullable Map<String, List<String>> query;
    private Optional<User> viewer = Optional.empty();

    Request(
            HttpServletRequest servlet,
            HttpServletResponse response,
            Body body,
            WebSettings settings,
            Accounts accounts) {
        this.servlet = servlet;
        this.accounts = accounts;
        this.client = Client.of(servlet, settings);
        this.cookies = new Cookies(servlet, response, client.secure());
        this.session = new SessionCookie(cookies);
        this.body = body;
    }

    /** Who is asking, by session or by API token; absent for a visitor. */
    public Optional<User> viewer() {
        return viewer;
    }

    /** Who is asking. A visitor is sent to sign in, and brought back with whatever they had typed. */
    public User user() {
        return viewer.orElseThrow(() -> new HttpError(
                401,
                bearerToken().isPresent()
                        ? "That API token is unknown or revoked. Make a new one on your account page."
                        : isApi() ? "Send an API token as Authorization: Bearer TOKEN." : "Your session has ended."));
    }

    /** The value of a {@code {name}} in the route's path. */
    public String path(String name) {
        return Objects.requireNonNull(pathParameters.get(name), () -> "the route has no {" + name + "}");
    }

    /** A path parameter that is a row's id. */
    public long id(String name) {
        String text = path(name);
        if (!text.matches("[0-9]{1,18}")) {
            throw new NotFound("There is no " + name + " \"" + text + "\".");
        }
        return Long.parseLong(text);
    }

    /** A parameter of the query string, as sent; absent when blank. */
    public Optional<String> query(String name) {
        if (query == null) {
            query = Body.decode(Objects.requireNonNullElse(servlet.getQueryString(), ""));
        }
        return query.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isBlank())
                .findFirst();
    }

    /** A parameter of the query string that is a whole number, zero or more. */
    public Optional<Long> queryNumber(String name) {
        return query(name).map(text -> {
            if (!text.matches("[0-9]{1,18}")) {
                throw new HttpError(400, "In the address, " + name + " must be a whole number, not \"" + text + "\".");
            }
            return Long.parseLong(text);
        });
    }

    public Form form() {
        return body.form();
    }

    public boolean isMultipart() {
        return body.isMultipart();
    }

    /** The whole body, whatever its content type claims. */
    public byte[] body() {
        return body.bytes();
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(servlet.getHeader(name));
    }

    public Optional<String> bearerToken() {
        return header("Authorization")
                .filter(value -> value.regionMatches(true, 0, "Bearer ", 0, "Bearer ".length()))
                .map(value -> value.substring("Bearer ".length()).strip());
    }

    public String clientAddress() {
        return client.address();
    }

    /** A local path as a link that works from anywhere. */
    public String absoluteUrl(String path) {
        return client.origin() + path;
    }

    /** Ends this browser's session, if it has one, and opens one for a user who has just shown their right to it. */
    public void signIn(User user) {
        session.secret().ifPresent(accounts.sessions()::close);
        session.replace(accounts.sessions().open(user));
        viewer = Optional.of(user);
    }

    public void signOut() {
        session.secret().ifPresent(accounts.sessions()::close);
        session.signOut();
        viewer = Optional.empty();
    }

    /** Whether our own script sent this, and will put the answer into the page that is already open. */
    public boolean isFromScript() {
        return header("X-CSRF-Token").isPresent();
    }

    void identify() {
        if (MONITORING_PATHS.contains(path())) {
            return;
        }
        Optional<String> token = bearerToken();
        viewer = token.isPresent()
                ? token.flatMap(accounts.tokens()::owner)
                : session.secret().flatMap(accounts.sessions()::user);
    }

    void bind(Map<String, String> parameters) {
        pathParameters = parameters;
    }

    /** Lets the body in, and refuses a change that a browser was made to ask for by another site. */
    void admit(long maxBodyBytes) {
        body.limit(maxBodyBytes);
        if (isRead() || (isApi() && bearerToken().isPresent())) {
            return;
        }
        if (bearerToken().isPresent()) {
            // Otherwise a token could make itself a successor, and outlive its revocation.
            throw new NotAllowed("An API token can change things only through /api. For this, sign in.");
        }
        if (isFromAnotherSite()) {
            throw new HttpError(403, "This form was sent from another site, so nothing was done.");
        }
        if (session.secret().isEmpty()) {
            throw new HttpError(403, "The browser sent no cookie, so nothing was done. Allow cookies for this site.");
        }
        if (!session.vouchesFor(header("X-CSRF-Token").orElseGet(() -> form().text(CSRF_FIELD)))) {
            throw new HttpError(403, "The page was opened before you last signed in or out, so nothing was done.");
        }
    }

    /** Browsers send Sec-Fetch-Site only over TLS and to loopback; elsewhere the origin's host must be ours. */
    boolean isFromAnotherSite() {
        return header("Sec-Fetch-Site")
                .map(site -> !site.equals("same-origin") && !site.equals("none"))
                .or(() -> header("Origin")
                        .map(origin -> !origin.equals(client.origin())
                                && !origin.endsWith("://" + header("Host").orElse(""))))
                .orElse(false);
    }

    /** Whether this browser has signed out since it was given the form that it now sends. */
    boolean predatesSignOut() {
        return session.signedOutSince(form().text(CSRF_FIELD));
    }

    boolean isRead() {
        return method().equals("GET");
    }

    String method() {
        return servlet.getMethod().equals("HEAD") ? "GET" : servlet.getMethod();
    }

    String path() {
        return Objects.requireNonNullElse(servlet.getPathInfo(), "/");
    }

    /** The path and query as they were sent. */
    String target() {
        return servlet.getRequestURI() + (servlet.getQueryString() == null ? "" : "?" + servlet.getQueryString());
    }

    /** Whether a refusal will be read by a program. */
    boolean wantsJson() {
        return isApi() || MONITORING_PATHS.contains(path()) || bearerToken().isPresent() || isFromScript();
    }

    boolean isSecure() {
        return client.secure();
    }

    Cookies cookies() {
        return cookies;
    }

    String csrfToken() {
        return session.csrfToken();
    }

    boolean skipUnreadBody() {
        return isRead() || body.skipRest();
    }

    Form formSoFar() {
        return body.formSoFar();
    }

    HttpServletRequest servlet() {
        return servlet;
    }

    private boolean isApi() {
        return path().startsWith("/api/");
    }
}
