package stringent.web.http;

import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * Answers what Jetty refuses before any route is asked: a malformed or oversized request, or one that arrives while the
 * server stops. Jetty's own page would quote the address and any exception. Neither path nor headers may have
 * been read, so nothing says who is asking, and all get the answer that a program needs.
 */
final class JettyRefusals implements Request.Handler {
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        Sender.HEADERS.forEach(response.getHeaders()::put);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Failures.PROBLEM_TYPE);
        Content.Sink.write(response, true, Failures.problemJson(status, detail(status)), callback);
        return true;
    }

    private static String detail(int status) {
        return switch (status) {
            case 400 -> "The address or a header is malformed. A path may not hold //, nor an encoded /, . or %.";
            case 414 -> "The address is too long.";
            case 431 -> "The headers are too large. In a browser, delete this site's cookies.";
            case 503 -> "The server is stopping, and has done nothing. Try again in a moment.";
            default -> "The server could not take this request: " + HttpStatus.getMessage(status) + ".";
        };
    }
}
