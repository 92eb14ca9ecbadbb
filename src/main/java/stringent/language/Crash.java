package stringent.language;

import java.util.List;
import java.util.Objects;

/**
 * An exception that the program did not catch.
 *
 * @param exception its class, such as {@code java.lang.ArrayIndexOutOfBoundsException}
 * @param message its message, or empty
 * @param file that of the line; empty if there is none, and in results stored by release 1.0.0
 * @param line the innermost line of the program's own source, from 1; 0 if there is none
 * @param sourceLine the text of that line, or empty
 * @param trace the program's own frames, innermost first, such as {@code Kmp.next(Kmp.java:12)}
 */
public record Crash(String exception, String message, String file, int line, String sourceLine, List<String> trace) {
    public Crash {
        file = Objects.requireNonNullElse(file, "");
        trace = List.copyOf(trace);
    }
}
