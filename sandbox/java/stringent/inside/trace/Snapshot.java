package stringent.inside.trace;

import java.util.List;
import stringent.inside.Wire;

/**
 * A value as it was at one step.
 *
 * @param kind the name of a kind of the judge's {@code Variable}
 * @param length of the whole value, of which the cells may be only the beginning
 */
record Snapshot(String kind, String text, List<String> cells, int length) {
    /** Equal for equal snapshots. A record's own methods are linked at run time, which costs more than a short trace. */
    String key() {
        return kind + "\0" + text + "\0" + length + "\0" + String.join("\0", cells);
    }

    void writeTo(Wire wire) {
        wire.text(kind).text(text).texts(cells).number(length);
    }
}
