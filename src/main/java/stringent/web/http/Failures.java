package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.files.TooMany;
import stringent.files.Unavailable;
import stringent.files.UserError;

/** Turns a refusal into the answer that its reader needs: a page for a person, RFC 9457 for a program. */
final class Failures {
    static final String PROBLEM_TYPE = "application/problem+json";

    private static final Map<Integer, String> HEADINGS = Map.of(
            403, "Not allowed",
            404, "Not found",
            413, "Too large",
            429, "Too many at once",
            500, "Something went wrong on our side",
            503, "Out of order for a moment");

    record ProblemDetails(String type, String title, int status, String detail) {}

    private Failures() {}

    static Response answer(Request request, UserError refusal) throws IOException {
        int status = status(refusal);
        if (request.wantsJson()) {
            byte[] problem = problemJson(status, refusal.getMessage()).getBytes(UTF_8);
            Response json = explain(refusal, Response.bytes(PROBLEM_TYPE, problem));
            return status == 401 ? json.header("WWW-Authenticate", "Bearer") : json;
        }
        if (status == 401 && request.isRead()) {
            return Response.redirect("/sign-in?next=" + URLEncoder.encode(request.target(), UTF_8));
        }
        HeldForm held = held(request);
        if (status == 401) {
            return Response.page("account/sign-in")
                    .with("held", held)
                    .with("unsent", true)
                    .status(status);
        }
        return explain(refusal, Response.page("error"))
                .with("error", null)
                .with("status", status)
                .with("heading", HEADINGS.getOrDefault(status, "That did not work"))
                .with("message", refusal.getMessage())
                .with("held", held)
                .with("mayRetry", status != 404 && status != 422 && !(refusal instanceof NotAllowed));
    }

    /** Marks a response as a refusal, and gives its page the reason. */
    static Response explain(UserError refusal, Response response) {
        if (refusal instanceof TooMany tooMany) {
            response.header(
                    "Retry-After",
                    Long.toString(tooMany.retryAfter().plusMillis(999).toSeconds()));
        }
        response.with("error", refusal.getMessage());
        return response.content() instanceof Response.Redirect ? response : response.status(status(refusal));
    }

    static String problemJson(int status, String detail) {
        return Json.write(new ProblemDetails("about:blank", HttpStatus.getMessage(status), status, detail));
    }

    /**
     * Another site's form is never offered for sending again: one click would then do what that site wanted. Nor is one
     * from before a sign-out: the next person at the computer can have the browser resend it, and would read it.
     */
    private static @Nullable HeldForm held(Request request) throws IOException {
        if (request.isRead() || request.isFromAnotherSite()) {
            return null;
        }
        try {
            if (request.predatesSignOut()) {
                return null;
            }
            HeldForm held = HeldForm.of(Response.localPath(request.target()), request.form());
            return held.packed().isEmpty() ? null : held;
        } catch (HttpError unreadable) {
            return null;
        }
    }

    private static int status(UserError refusal) {
        if (refusal instanceof HttpError http) {
            return http.status();
        } else if (refusal instanceof NotAllowed) {
            return 403;
        } else if (refusal instanceof NotFound) {
            return 404;
        } else if (refusal instanceof TooMany) {
            return 429;
        }
        return refusal instanceof Unavailable ? 503 : 422;
    }
}
