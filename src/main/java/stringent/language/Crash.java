package stringent.language;

import java.util.List;

/**
 * An exception that the program did not catch.
 *
 * @param exception its class, such as {@code java.lang.ArrayIndexOutOfBoundsException}
 * @param message its message, or empty
 * @param line the innermost line of the program's own source, from 1; 0 if there is none
 * @param sourceLine the text of that line, or empty
 * @param trace the program's own frames, innermost first, such as {@code Kmp.next(Kmp.java:12)}
 */
public record Crash(String exception, String message, int line, String sourceLine, List<String> trace) {
    public Crash {
        trace = List.copyOf(trace);
    }
}
