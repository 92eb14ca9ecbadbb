package stringent.explain.diagnosis;

import java.util.List;

/** The line at which a program crashed, or was still going round, and what its variables held there. */
public record Stop(String file, int line, List<Held> values) {
    /** A variable, and its value as the language would write it. */
    public record Held(String name, String value) {}

    public Stop {
        values = List.copyOf(values);
    }
}
