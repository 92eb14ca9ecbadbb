package stringent.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.submission.EchoSite;
import stringent.submission.Results;
import stringent.submission.Submission;
import stringent.submission.SubmissionFilter;
import stringent.web.Visitor;

/** People who submit over HTTP, and remember all that was acknowledged. */
final class Students {
    private static final int COUNT = 4;

    private record Sent(SourceFile source, Verdict deserved) {}

    private final DatabaseAddress address;
    private final List<String> tokens;
    private final String session;
    private final AtomicInteger serial = new AtomicInteger();
    private final Map<Long, Sent> acknowledged = new ConcurrentHashMap<>();

    /** They have the instructor's role, since the quick problem that they submit to is not in the catalogue. */
    Students(DatabaseAddress address) {
        this.address = address;
        try (EchoSite echo = new EchoSite(address, 0)) {
            // The servers keep real time, by which the session must not have expired.
            echo.clock.set(Instant.now());
            List<User> users = IntStream.range(0, COUNT)
                    .mapToObj(i -> echo.user(Role.INSTRUCTOR))
                    .toList();
            tokens = users.stream()
                    .map(user -> echo.site.accounts().tokens().create(user, "test"))
                    .toList();
            session = echo.site.accounts().sessions().open(users.get(0));
        }
    }

    String token() {
        return tokens.get(0);
    }

    Visitor signedIn(URI server) {
        return new Visitor(server).withSession(session);
    }

    int acknowledged() {
        return acknowledged.size();
    }

    Visitor.Reply submitRight(URI server) {
        return submit(server, 0, "s", Verdict.AC);
    }

    /** A right program that sleeps on the sample, so that it can be caught in the middle of its judging. */
    long submitSlow(URI server) {
        String sleep = "!s.equals(\"word\") ? s : new java.util.concurrent.CompletableFuture<String>()"
                + ".completeOnTimeout(s, 1500, java.util.concurrent.TimeUnit.MILLISECONDS).join()";
        return submit(server, 0, sleep, Verdict.AC).json().get("id").asLong();
    }

    /** Everyone submits without pause until the result is run. Most programs do not compile, which keeps the backlog short. */
    Runnable rush(URI server) {
        AtomicBoolean over = new AtomicBoolean();
        List<CompletableFuture<Void>> everyone = IntStream.range(0, COUNT)
                .mapToObj(student -> CompletableFuture.runAsync(
                        () -> keepSubmitting(server, student, over), work -> new Thread(work).start()))
                .toList();
        return () -> {
            over.set(true);
            everyone.forEach(CompletableFuture::join);
        };
    }

    void awaitState(URI server, long id, String state) {
        Eventually.until("submission " + id + " is " + state, () -> {
            Visitor.Reply reply = new Visitor(server).withToken(token()).get("/api/v1/submissions/" + id);
            return reply.status() == 200
                    && List.of(state, "done").contains(reply.json().get("state").asText());
        });
    }

    /** Opens the database itself, so on H2 no server may be running. */
    void assertEachHasItsOneResult(boolean judgeTheRest) {
        try (EchoSite echo = new EchoSite(address, 0)) {
            if (judgeTheRest) {
                echo.judging();
            }
            awaitAllJudged(echo);
            assertThat(acknowledged).isNotEmpty().allSatisfy((id, sent) -> {
                Submission stored = echo.find(id);
                assertThat(echo.site.submissions().source(stored).first().text())
                        .isEqualTo(sent.source().text());
                assertThat(stored.verdict()).isEqualTo(sent.deserved());
                assertThat(echo.site.results().history(id))
                        .extracting(Results.Result::id)
                        .containsExactly(stored.resultId());
            });
        }
    }

    /** A soak leaves a backlog of any length, so patience is for each step and not for the whole. */
    private static void awaitAllJudged(EchoSite echo) {
        LongSupplier unjudged = () -> echo.site.submissions().count(SubmissionFilter.ALL.unjudged());
        for (long left = unjudged.getAsLong(); left > 0; left = unjudged.getAsLong()) {
            long before = left;
            Eventually.until("one more of " + left + " is judged", () -> unjudged.getAsLong() < before);
        }
    }

    private void keepSubmitting(URI server, int student, AtomicBoolean over) {
        for (int i = student; !over.get(); i++) {
            try {
                boolean right = i % 8 == 0;
                Visitor.Reply reply = submit(server, student, right ? "s" : ")", right ? Verdict.AC : Verdict.CE);
                assertThat(reply.status()).as(reply::toString).isIn(201, 429, 503);
            } catch (UncheckedIOException killed) {
                return;
            }
        }
    }

    private Visitor.Reply submit(URI server, int student, String expression, Verdict deserved) {
        SourceFile source = EchoSite.program(expression + " /* " + serial.incrementAndGet() + " */");
        Visitor.Reply reply = new Visitor(server)
                .withToken(tokens.get(student))
                .send("/api/v1/problems/echo/submissions", "text/plain", source.bytes());
        if (reply.status() == 201) {
            assertThat(acknowledged.put(reply.json().get("id").asLong(), new Sent(source, deserved)))
                    .as("an id given out twice")
                    .isNull();
        }
        return reply;
    }
}
