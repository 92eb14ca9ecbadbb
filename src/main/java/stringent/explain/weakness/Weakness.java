package stringent.explain.weakness;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a program that has passed every test.
 *
 * @param message in plain sentences
 * @param input on which it failed in a fresh process; null for a growth, as are the two outputs
 * @param file that of the line
 * @param line from 1; null if none can be named
 * @param exponent k, where its work grows like size^k; null for a hash
 */
public record Weakness(
        Kind kind,
        String message,
        @Nullable String input,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Double exponent) {
    /** What the program relies on. */
    public enum Kind {
        @JsonProperty("hash")
        HASH,
        @JsonProperty("growth")
        GROWTH
    }

    public String title() {
        return switch (kind) {
            case HASH -> "Your hash can be broken";
            case GROWTH -> "Your method is slower than it should be";
        };
    }
}
