package stringent.submission;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import stringent.database.Signals;
import stringent.files.Unavailable;
import stringent.judge.Progress;

/** Tells live pages, on every node, when to look again. Listeners must only note the news or wake another thread. */
public final class News {
    private static final String CHANGED = "submission";
    private static final String PROGRESS = "progress";
    private static final String RUN = "run";
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(200);
    private static final int MAX_IN_PROGRESS = 2000;

    /** How far the judging of a submission has come. */
    public record Step(Progress.Stage stage, int done, int total) {}

    private final Signals signals;

    /** Progress is passing news and is never stored. The bound is for submissions whose end this node missed. */
    private final Map<String, Step> steps = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Step> eldest) {
            return size() > MAX_IN_PROGRESS;
        }
    });

    public News(Signals signals) {
        this.signals = signals;
        signals.listen(CHANGED, steps::remove);
        signals.listen(PROGRESS, this::noteStep);
    }

    /** Hears of one submission's progress, result and explanation. */
    public Signals.Subscription watch(long submissionId, Runnable listener) {
        Signals.Subscription changes = listenFor(CHANGED, submissionId, listener);
        Signals.Subscription progress = listenFor(PROGRESS, submissionId, listener);
        return () -> {
            changes.close();
            progress.close();
        };
    }

    public Signals.Subscription watchRun(long runId, Runnable listener) {
        return listenFor(RUN, runId, listener);
    }

    void changed(long submissionId) {
        signals.send(CHANGED, String.valueOf(submissionId));
    }

    void manyChanged() {
        signals.send(CHANGED, Signals.ANYTHING);
    }

    void runEnded(long runId) {
        signals.send(RUN, String.valueOf(runId));
    }

    Optional<Step> step(long submissionId) {
        return Optional.ofNullable(steps.get(String.valueOf(submissionId)));
    }

    /** Passes on a few of the judge's hundreds of updates, and none for a submission that is judged at once. */
    Progress reporter(long submissionId) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return (stage, done, total) -> {
            long now = System.nanoTime();
            if (now - last.get() >= PROGRESS_INTERVAL.toNanos()) {
                last.set(now);
                try {
                    signals.send(PROGRESS, submissionId + " " + stage + " " + done + " " + total);
                } catch (Unavailable e) {
                    // Judging needs no database, and should not wait for one at every update.
                    last.set(now + Duration.ofMinutes(1).toNanos());
                }
            }
        };
    }

    private Signals.Subscription listenFor(String topic, long id, Runnable listener) {
        String key = String.valueOf(id);
        String prefix = key + " ";
        return signals.listen(topic, message -> {
            if (message.equals(key) || message.startsWith(prefix) || message.equals(Signals.ANYTHING)) {
                listener.run();
            }
        });
    }

    private void noteStep(String message) {
        String[] parts = message.split(" ", -1);
        if (parts.length == 4) {
            steps.put(
                    parts[0],
                    new Step(Progress.Stage.valueOf(parts[1]), Integer.parseInt(parts[2]), Integer.parseInt(parts[3])));
        }
    }
}
