package stringent.web.http;

import jakarta.servlet.AsyncContext;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import stringent.files.UserError;

/** Serves every event stream of this node from a few threads, by reading each feed in turn. */
final class LiveUpdates implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LiveUpdates.class);
    private static final int THREADS = 3;

    /** The browser then connects again, and so passes the access rule again. It is under proxies' usual idle limit. */
    private static final Duration STREAM_LIFE = Duration.ofSeconds(25);

    /** The more streams are open, the more readings each skips, so that a crowd leaves the processor to the judge. */
    private static final int STREAMS_PER_SKIPPED_READING = 40;

    private static final int MOST_SKIPPED_READINGS = 2;

    private final Map<String, Topic> topics = new ConcurrentHashMap<>();
    private final Set<EventStream> streams = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "live-updates");
        thread.setDaemon(true);
        return thread;
    });

    <S> void watch(AsyncContext exchange, Feed<S> feed, Function<S, String> html) throws IOException {
        EventStream stream = EventStream.open(exchange, STREAM_LIFE.multipliedBy(2));
        streams.add(stream);
        Topic topic = topics.compute(feed.topic(), (name, known) -> (known == null ? new Topic() : known).joined());
        new Watcher<>(stream, topic, feed, html).start();
    }

    @Override
    public void close() {
        // No interrupts: one that lands in a database call would close an embedded database's file.
        timer.shutdown();
        streams.forEach(EventStream::end);
    }

    /** The latest reading of a feed, shared by those who watch it. */
    private static final class Topic {
        private int watchers;
        private @Nullable Object state;
        private long readAtNanos;

        Topic joined() {
            watchers++;
            return this;
        }

        @Nullable
        Topic left() {
            return --watchers == 0 ? null : this;
        }

        @SuppressWarnings("unchecked") // A topic's name stands for one kind of state.
        synchronized <S> S readSince(long nanos, Feed<S> feed) {
            if (state == null || readAtNanos - nanos < 0) {
                long startNanos = System.nanoTime();
                state = feed.state().get();
                readAtNanos = startNanos;
            }
            return (S) state;
        }
    }

    private final class Watcher<S> {
        private final EventStream stream;
        private final Topic topic;
        private final Feed<S> feed;
        private final Function<S, String> html;
        private final AtomicBoolean woken = new AtomicBoolean();
        private final List<Runnable> undo = new ArrayList<>();
        private final long startNanos = System.nanoTime();
        private long lookedAtNanos = startNanos;
        private int skipped = MOST_SKIPPED_READINGS;
        private boolean left;
        private @Nullable S shown;
        private @Nullable String shownHtml;

        Watcher(EventStream stream, Topic topic, Feed<S> feed, Function<S, String> html) {
            this.stream = stream;
            this.topic = topic;
            this.feed = feed;
            this.html = html;
        }

        synchronized void start() {
            undo.add(feed.news().apply(this::wake)::close);
            try {
                Future<?> readings =
                        timer.scheduleWithFixedDelay(this::tick, 0, feed.every().toNanos(), TimeUnit.NANOSECONDS);
                undo.add(() -> readings.cancel(false));
            } catch (RejectedExecutionException stopping) {
                leave();
            }
        }

        private void wake() {
            try {
                if (!woken.getAndSet(true)) {
                    timer.execute(this::read);
                }
            } catch (RejectedExecutionException stopping) {
                stream.end();
            }
        }

        private synchronized void tick() {
            if (skipped++ >= Math.min(MOST_SKIPPED_READINGS, streams.size() / STREAMS_PER_SKIPPED_READING)) {
                skipped = 0;
                read();
            }
        }

        private synchronized void read() {
            if (left) {
                return;
            }
            boolean goesOn = false;
            try {
                goesOn = stream.isOpen() && update();
            } catch (UserError refusal) {
                LOG.debug("The live feed {} ended: {}", feed.topic(), refusal.getMessage());
            } catch (RuntimeException e) {
                LOG.warn("The live feed {} failed", feed.topic(), e);
            } finally {
                if (!goesOn) {
                    leave();
                }
            }
        }

        private boolean update() {
            S state = topic.readSince(woken.getAndSet(false) ? System.nanoTime() : lookedAtNanos, feed);
            lookedAtNanos = System.nanoTime();
            if (!state.equals(shown)) {
                shown = state;
                // A change that this viewer cannot see must not show as an event either.
                String newHtml = html.apply(state);
                if (!newHtml.equals(shownHtml)) {
                    shownHtml = newHtml;
                    stream.send("message", newHtml);
                }
            }
            if (feed.finished().test(state)) {
                stream.send("end", "");
                return false;
            }
            return lookedAtNanos - startNanos < STREAM_LIFE.toNanos();
        }

        private void leave() {
            left = true;
            undo.forEach(Runnable::run);
            topics.computeIfPresent(feed.topic(), (name, known) -> known.left());
            streams.remove(stream);
            stream.end();
        }
    }
}
