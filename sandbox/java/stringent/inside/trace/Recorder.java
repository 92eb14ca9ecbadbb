package stringent.inside.trace;

import org.jspecify.annotations.Nullable;
import stringent.inside.Wire;

/** Keeps what one kind of probes sees; this one keeps nothing. One thread calls it at a time. */
class Recorder {
    void number(long value, int site) {}

    void objects(@Nullable Object[] values, int site) {}

    /** Once it says so, the run is stopped. */
    boolean isFull() {
        return false;
    }

    void writeTo(Wire wire) {}
}
