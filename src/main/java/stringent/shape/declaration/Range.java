package stringent.shape.declaration;

import java.util.Locale;
import java.util.stream.IntStream;

/** The whole numbers from {@code min} to {@code max}, both included. */
public record Range(int min, int max) {
    public static final Range ONE = new Range(1, 1);

    public boolean contains(long value) {
        return min <= value && value <= max;
    }

    /** Whether the text is a number, and one of these. */
    public boolean containsWritten(String text) {
        return text.matches("-?\\d{1,10}") && contains(Long.parseLong(text));
    }

    public long size() {
        return (long) max - min + 1;
    }

    public IntStream values() {
        return IntStream.rangeClosed(min, max);
    }

    /** It runs backwards if there is none. */
    public Range overlap(Range other) {
        int first = Math.max(min, other.min);
        int last = Math.min(max, other.max);
        return new Range(first, last);
    }

    public Range withoutZero() {
        return new Range(Math.max(1, min), Math.max(1, max));
    }

    public int clamp(long value) {
        return (int) Math.max(min, Math.min(max, value));
    }

    public String inWords() {
        return min == max ? grouped(min) : grouped(min) + " to " + grouped(max);
    }

    /** For example "1 to 50 letters", or "1 letter". */
    public String of(String noun) {
        return inWords() + " " + noun + (min == 1 && max == 1 ? "" : "s");
    }

    public static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
