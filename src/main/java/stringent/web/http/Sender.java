package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a response, with the headers that every response bears. */
final class Sender {
    static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self' data:;"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    /** The variables that the layout shows at the top of a page, and that a redirect carries to the next one. */
    private static final List<String> MESSAGES = List.of("notice", "error");

    /** Encoded, even a message in Chinese stays within a cookie's 4,096 bytes. */
    private static final int MESSAGE_CHARS = 400;

    private final Templates templates;
    private final LiveUpdates live;

    Sender(Templates templates, LiveUpdates live) {
        this.templates = templates;
        this.live = live;
    }

    void send(Request request, Response response, HttpServletResponse out) throws IOException {
        out.setStatus(response.status());
        HEADERS.forEach(out::setHeader);
        if (!request.skipUnreadBody()) {
            out.setHeader("Connection", "close");
        }
        if (request.isSecure()) {
            out.setHeader("Strict-Transport-Security", "max-age=31536000");
        }
        response.headers().forEach(out::setHeader);
        Response.Content content = response.content();
        if (content instanceof Response.Redirect redirect) {
            carryMessages(request, response);
            out.setHeader("Location", redirect.path());
        } else if (content instanceof Response.Stream stream) {
            out.setContentType(stream.contentType());
            stream.writer().writeTo(keptOpen(out.getOutputStream()));
        } else if (content instanceof Response.Live<?> feed) {
            watch(request, feed);
        } else {
            byte[] html =
                    templates.render(response, variables(request, content)).getBytes(UTF_8);
            out.setContentType("text/html;charset=utf-8");
            out.setContentLength(html.length);
            out.getOutputStream().write(html);
        }
    }

    private <S> void watch(Request request, Response.Live<S> content) throws IOException {
        Map<String, @Nullable Object> variables = variables(request, content);
        live.watch(
                request.servlet().startAsync(),
                content.feed(),
                state -> templates.render(content.view().apply(state), variables));
    }

    private static Map<String, @Nullable Object> variables(Request request, Response.Content content) {
        Map<String, @Nullable Object> variables = new HashMap<>();
        variables.put("viewer", request.viewer().orElse(null));
        variables.put("csrf", request.csrfToken());
        variables.put("form", request.formSoFar());
        variables.put("here", request.path());
        if (content instanceof Response.Page) {
            variables.put("theme", request.cookies().theme().orElse(null));
            MESSAGES.forEach(
                    kind -> variables.put(kind, request.cookies().take(kind).orElse(null)));
        }
        return variables;
    }

    private static void carryMessages(Request request, Response response) {
        for (String kind : MESSAGES) {
            if (response.model().get(kind) instanceof String text) {
                String clipped = text.length() > MESSAGE_CHARS ? text.substring(0, MESSAGE_CHARS) + "…" : text;
                request.cookies().set(kind, clipped, Duration.ofMinutes(1));
            }
        }
    }

    /** A writer that fails still closes its stream, and a closed response would pass for a whole one. */
    private static OutputStream keptOpen(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                out.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        };
    }
}
