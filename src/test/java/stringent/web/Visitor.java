package stringent.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/** Someone using the site over plain HTTP. Keeps cookies, sends the CSRF token with forms, and follows no redirect. */
public final class Visitor {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI site;
    private final Map<String, String> cookies = new LinkedHashMap<>();
    private final Map<String, String> headers = new LinkedHashMap<>();
    private String csrfToken;

    /** What the site answered. */
    public static final class Reply {
        private final HttpResponse<byte[]> response;

        private Reply(HttpResponse<byte[]> response) {
            this.response = response;
        }

        public int status() {
            return response.statusCode();
        }

        public HttpHeaders headers() {
            return response.headers();
        }

        public String header(String name) {
            return headers().firstValue(name).orElse("");
        }

        public String location() {
            return header("Location");
        }

        public byte[] bytes() {
            return response.body();
        }

        public String body() {
            return new String(bytes(), UTF_8);
        }

        /** The words of an HTML page, with single spaces between them. */
        public String text() {
            return HtmlEscape.unescapeHtml(body().replaceAll("<[^>]*>", " "))
                    .replaceAll("\\s+", " ")
                    .strip();
        }

        /** The value of the first input with this name or id. */
        public String input(String name) {
            Matcher input = Pattern.compile("<input(?=[^>]* (?:name|id)=\"" + name + "\")[^>]* value=\"([^\"]*)\"")
                    .matcher(body());
            if (!input.find()) {
                throw new AssertionError("no input " + name + " in " + this);
            }
            return HtmlEscape.unescapeHtml(input.group(1));
        }

        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(bytes());
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + this, e);
            }
        }

        @Override
        public String toString() {
            return status() + " " + location() + " " + text();
        }
    }

    public Visitor(URI site) {
        this.site = site;
    }

    /** The same person at another node of the site. */
    public Visitor at(URI node) {
        Visitor same = new Visitor(node);
        same.cookies.putAll(cookies);
        same.headers.putAll(headers);
        same.csrfToken = csrfToken;
        return same;
    }

    public Visitor withSession(String secret) {
        cookies.put("stringent-session", secret);
        return this;
    }

    public Visitor withToken(String token) {
        return withHeader("Authorization", "Bearer " + token);
    }

    public Visitor withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public Reply get(String path) {
        return new Reply(exchange(request(path), BodyHandlers.ofByteArray()));
    }

    /** Goes where a redirect leads; fails on any other answer. */
    public Reply follow(Reply redirect) {
        if (redirect.status() != 303) {
            throw new AssertionError("expected a redirect, but got " + redirect);
        }
        return get(redirect.location());
    }

    /** Posts a form, given as name, value, name, value. */
    public Reply post(String path, String... fields) {
        StringJoiner body = new StringJoiner("&").add("_csrf=" + csrfToken());
        for (int i = 0; i < fields.length; i += 2) {
            body.add(URLEncoder.encode(fields[i], UTF_8) + "=" + URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return send(path, "application/x-www-form-urlencoded", body.toString().getBytes(UTF_8));
    }

    /** Posts a form with one file. */
    public Reply upload(String path, String field, String fileName, byte[] content, String... fields) {
        String part = "\r\n--stringent-test\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s";
        StringBuilder head =
                new StringBuilder(part.formatted("_csrf", "", csrfToken()).substring(2));
        for (int i = 0; i < fields.length; i += 2) {
            head.append(part.formatted(fields[i], "", fields[i + 1]));
        }
        head.append(part.formatted(field, "; filename=\"" + fileName + "\"", ""));
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(head.toString().getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes("\r\n--stringent-test--\r\n".getBytes(UTF_8));
        return send(path, "multipart/form-data; boundary=stringent-test", body.toByteArray());
    }

    /** Posts a body as it is. */
    public Reply send(String path, String contentType, byte[] body) {
        HttpRequest.Builder post =
                request(path).header("Content-Type", contentType).POST(BodyPublishers.ofByteArray(body));
        return new Reply(exchange(post, BodyHandlers.ofByteArray()));
    }

    /** Posts a body without stating its length. */
    public Reply stream(String path, String contentType, String body) {
        HttpRequest.Builder post = request(path)
                .header("Content-Type", contentType)
                .POST(BodyPublishers.fromPublisher(BodyPublishers.ofString(body)));
        return new Reply(exchange(post, BodyHandlers.ofByteArray()));
    }

    /** The lines of an event stream as they come; close it when done. */
    public Stream<String> events(String path) {
        return exchange(request(path), BodyHandlers.ofLines()).body();
    }

    /** The status alone, without waiting for a body that may never end. */
    public int status(String path) {
        HttpResponse<Stream<String>> response = exchange(request(path), BodyHandlers.ofLines());
        response.body().close();
        return response.statusCode();
    }

    /** Reads the token off a page, as a browser does, once for each session. */
    public String csrfToken() {
        if (csrfToken == null) {
            Reply page = get("/sign-in");
            csrfToken = (page.status() == 303 ? get("/account") : page).input("_csrf");
        }
        return csrfToken;
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(site.resolve(path)).timeout(Duration.ofMinutes(2));
        headers.forEach(request::header);
        StringJoiner cookie = new StringJoiner("; ");
        cookies.forEach((name, value) -> cookie.add(name + "=" + value));
        return cookies.isEmpty() ? request : request.header("Cookie", cookie.toString());
    }

    private <T> HttpResponse<T> exchange(HttpRequest.Builder request, BodyHandler<T> reader) {
        try {
            HttpResponse<T> response = HTTP.send(request.build(), reader);
            for (String header : response.headers().allValues("Set-Cookie")) {
                HttpCookie cookie = HttpCookie.parse(header).get(0);
                cookies.put(cookie.getName(), cookie.getValue());
                csrfToken = cookie.getName().endsWith("session") ? null : csrfToken;
            }
            return response;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
