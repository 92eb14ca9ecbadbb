package stringent.web.http;

import java.time.Duration;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import stringent.database.Signals;

/**
 * Something that changes while a page watches it. The state is read from the database, so it does not matter which
 * node made the change.
 *
 * @param topic names the state: watchers of one topic share one reading, so it must tell apart whatever they may not share
 * @param every the wait between two readings, which a node with many watchers makes up to three times as long
 * @param state reads the state; watchers are told only when it no longer {@code equals} the last one
 * @param finished whether a state is the last
 * @param news subscribes a listener to hints that the state has changed, each of which brings the next reading forward
 */
public record Feed<S>(
        String topic,
        Duration every,
        Supplier<S> state,
        Predicate<S> finished,
        Function<Runnable, Signals.Subscription> news) {

    public Feed(String topic, Duration every, Supplier<S> state, Predicate<S> finished) {
        this(topic, every, state, finished, listener -> () -> {});
    }
}
