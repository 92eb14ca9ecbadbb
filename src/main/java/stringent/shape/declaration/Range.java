package stringent.shape.declaration;

import java.util.Locale;

/** The whole numbers from {@code min} to {@code max}, both included. */
public record Range(int min, int max) {
    static final Range ONE = new Range(1, 1);

    public boolean contains(long value) {
        return min <= value && value <= max;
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
