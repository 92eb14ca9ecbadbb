package stringent.inside.trace;

import org.jspecify.annotations.Nullable;
import stringent.inside.Wire;

/** Keeps what one kind of probes sees; this one keeps nothing. One thread calls it at a time. */
class Recorder {
    void number(long value, int site) {}

    void objects(@Nullable Object[] values, int site) {}

    /** Asked without the lock, to spare a busy probe its cost. */
    boolean wants(int site) {
        return true;
    }

    /** What to add to the clock and to identity hashes, where probes stand by them. */
    long skew() {
        return 0;
    }

    /** Once it says so, the run is stopped. */
    boolean isFull() {
        return false;
    }

    void writeTo(Wire wire) {}
}
