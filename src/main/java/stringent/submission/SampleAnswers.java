package stringent.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.statement.PreparedBatch;
import stringent.account.User;
import stringent.database.Database;
import stringent.database.Signals;
import stringent.files.Content;
import stringent.judge.Judge;
import stringent.problem.Problem;
import stringent.queue.JobHandler;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.queue.Nodes;
import stringent.queue.Turn;
import stringent.queue.Workers;
import stringent.store.Versions;

/**
 * The outputs that a problem's page shows beside its samples. Where the package has none, the reference makes them. A
 * worker does that once per version, since the node that serves the page may have no sandbox.
 */
public final class SampleAnswers {
    /** A longer answer is cut here. */
    public static final int MAX_BYTES = 16 * 1024;

    private static final JobKind ANSWER = new JobKind("answer-samples", Lane.VERDICT);
    private static final String TOPIC = "samples";
    private static final Duration PATIENCE = Duration.ofSeconds(4);

    private final Database database;
    private final Signals signals;
    private final JobQueue queue;
    private final Versions versions;

    public SampleAnswers(Database database, Signals signals, JobQueue queue, Versions versions) {
        this.database = database;
        this.signals = signals;
        this.queue = queue;
        this.versions = versions;
    }

    /** In the samples' order. The first call waits a little for a worker; the list is empty if none has answered by then. */
    public List<String> of(long versionId, User viewer) {
        Problem problem = versions.load(versionId);
        if (problem.samples().stream().allMatch(sample -> sample.answer().isPresent())) {
            return problem.samples().stream()
                    .map(sample -> shown(sample.answer().orElseThrow()))
                    .toList();
        }
        List<String> stored = stored(versionId);
        return stored.isEmpty() ? request(versionId, viewer) : stored;
    }

    public void registerWith(Workers workers, Judge judge) {
        workers.register(ANSWER, new JobHandler() {
            @Override
            public void run(String key, Turn turn) {
                long versionId = Long.parseLong(key);
                if (stored(versionId).isEmpty()) {
                    store(versionId, answer(versions.load(versionId), judge));
                }
                signals.send(TOPIC, key);
            }

            @Override
            public void giveUp(String key, Throwable cause) {
                signals.send(TOPIC, key);
            }
        });
    }

    private List<String> request(long versionId, User viewer) {
        if (new Nodes(database).all().stream().noneMatch(node -> node.alive() && node.workers() > 0)) {
            return List.of();
        }
        String key = String.valueOf(versionId);
        CompletableFuture<Boolean> answered = new CompletableFuture<>();
        Signals.Subscription news = signals.listen(TOPIC, message -> {
            if (message.equals(key)) {
                answered.complete(true);
            }
        });
        try (news) {
            queue.add(ANSWER, key, viewer.id());
            if (stored(versionId).isEmpty()) {
                answered.completeOnTimeout(false, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
            }
        }
        return stored(versionId);
    }

    private static List<String> answer(Problem problem, Judge judge) {
        return problem.samples().stream()
                .map(sample -> shown(sample.answer().orElseGet(() -> judge.answer(problem, sample.input()))))
                .toList();
    }

    private static String shown(Content answer) {
        return new String(answer.head(MAX_BYTES), UTF_8).replace("\r\n", "\n");
    }

    private List<String> stored(long versionId) {
        return database.read(handle -> handle.select(
                        "select answer from sample_answers where version_id = ? order by place", versionId)
                .mapTo(String.class)
                .list());
    }

    private void store(long versionId, List<String> answers) {
        int[] unused = database.unsyncedTransaction(handle -> {
            PreparedBatch batch = handle.prepareBatch(
                    "insert into sample_answers (version_id, place, answer) values (?, ?, ?) on conflict do nothing");
            for (int place = 0; place < answers.size(); place++) {
                batch.add(versionId, place, answers.get(place));
            }
            return batch.execute();
        });
    }
}
