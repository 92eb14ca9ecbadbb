package stringent.cli.judge;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import stringent.files.Unavailable;
import stringent.files.UserError;

/** A site's API, as the holder of a token. */
final class SiteClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(50);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    /** About a minute of them: enough to sit out a restart of the server. */
    private static final int MAX_MISSED_POLLS = 40;

    private final ObjectMapper json = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final String token;

    SiteClient(String url, String token) {
        if (!url.matches("https?://[\\w.:\\[\\]-]+/?")) {
            throw new UserError("the site's address must look like https://judge.example.edu, not \"" + url + "\"");
        }
        if (!token.matches("[!-~]+")) {
            throw new UserError("give an API token in STRINGENT_TOKEN or with --token; make one at "
                    + URI.create(url).resolve("/account"));
        }
        this.url = url.replaceFirst("/$", "");
        this.token = token;
    }

    /** Never repeated: a second try could cost a second attempt. */
    JsonNode post(String path, SolutionForm form) {
        return send(request(path)
                .header("Content-Type", form.contentType())
                .POST(HttpRequest.BodyPublishers.ofByteArray(form.bytes())));
    }

    /** Asks again and again, less and less often, until the answer is the last. */
    JsonNode poll(String path, Predicate<JsonNode> isLast) {
        long pauseNanos = FIRST_PAUSE.toNanos();
        int missed = 0;
        while (true) {
            LockSupport.parkNanos(pauseNanos);
            pauseNanos = Math.min(LONGEST_PAUSE.toNanos(), pauseNanos + pauseNanos / 4);
            try {
                JsonNode answer = send(request(path));
                missed = 0;
                if (isLast.test(answer)) {
                    return answer;
                }
            } catch (Unavailable e) {
                if (++missed == MAX_MISSED_POLLS) {
                    throw e;
                }
            }
        }
    }

    <T> T read(JsonNode answer, Class<T> type) {
        try {
            return json.treeToValue(answer, type);
        } catch (JsonProcessingException e) {
            throw new UserError(url + " runs a release of Stringent that this one does not understand", e);
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .timeout(TIMEOUT)
                .header("Authorization", "Bearer " + token);
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            return answer(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
        } catch (ConnectException e) {
            throw new Unavailable("cannot connect to " + url + "; check --url or STRINGENT_URL", e);
        } catch (IOException e) {
            throw new Unavailable(
                    "no answer from " + url + " (" + e.getMessage() + "); before sending again, look at " + url
                            + "/submissions",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UserError("interrupted while waiting for " + url, e);
        }
    }

    private JsonNode answer(HttpResponse<byte[]> response) throws IOException {
        int status = response.statusCode();
        boolean isJson =
                response.headers().firstValue("Content-Type").orElse("").contains("json");
        JsonNode body = isJson ? json.readTree(response.body()) : json.missingNode();
        if (isJson && status < 300) {
            return body;
        }
        String moved = response.headers()
                .firstValue("Location")
                .map(to -> ", and points to " + to)
                .orElse("");
        String reason =
                body.path("detail").asText(url + " did not answer as Stringent does (status " + status + moved + ")");
        throw status >= 500 ? new Unavailable(reason) : new UserError(reason);
    }
}
