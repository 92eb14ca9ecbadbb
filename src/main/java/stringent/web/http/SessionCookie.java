package stringent.web.http;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import stringent.account.Secrets;
import stringent.files.Hashes;

/**
 * A browser's secret: that of its session, or for a visitor a random one that the server does not keep. The CSRF token
 * is a hash of it, so every node can check one, and the sign-in form is protected too. The token ends in a mark that
 * only a sign-out changes, which tells a form of the previous person at a shared computer from one that is merely old.
 */
final class SessionCookie {
    private static final String NAME = "session";
    private static final String SIGN_OUT_MARK = "sign-out";

    /** Longer than any session: the server decides when one ends, and a form left open keeps a valid token. */
    private static final Duration LIFE = Duration.ofDays(365);

    private final Cookies cookies;
    private Optional<String> secret;
    private String signOutMark;

    SessionCookie(Cookies cookies) {
        this.cookies = cookies;
        this.secret = cookies.get(NAME);
        // It is written into pages as it is, and another site on this host can set a cookie.
        this.signOutMark = cookies.get(SIGN_OUT_MARK)
                .filter(mark -> mark.matches("[0-9a-f-]{36}"))
                .orElse("");
    }

    Optional<String> secret() {
        return secret;
    }

    void replace(String newSecret) {
        secret = Optional.of(newSecret);
        cookies.set(NAME, newSecret, LIFE);
    }

    void signOut() {
        replace(UUID.randomUUID().toString());
        signOutMark = UUID.randomUUID().toString();
        cookies.set(SIGN_OUT_MARK, signOutMark, LIFE);
    }

    String csrfToken() {
        if (secret.isEmpty()) {
            replace(UUID.randomUUID().toString());
        }
        return Hashes.sha256("csrf:" + secret.orElseThrow()) + signOutMark;
    }

    boolean signedOutSince(String token) {
        return !token.endsWith(signOutMark);
    }

    boolean vouchesFor(String token) {
        return secret.isPresent() && Secrets.match(token, csrfToken());
    }
}
