package stringent.explain.weakness;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.language.trace.Place;

/**
 * What is wrong with a program that has passed every test.
 *
 * @param message in plain sentences
 * @param input on which it failed in a fresh process; null for a growth, as are the two outputs
 * @param file that of the line
 * @param line from 1; null if none can be named
 * @param exponent k, where its work grows like size^k; null for a hash
 * @param collision null for a growth
 */
public record Weakness(
        Kind kind,
        String message,
        @Nullable String input,
        @Nullable String expected,
        @Nullable String actual,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable Double exponent,
        @Nullable Collision collision) {
    public static Weakness growth(String message, Optional<Place> place, double exponent) {
        return new Weakness(
                Kind.GROWTH,
                message,
                null,
                null,
                null,
                place.map(Place::file).orElse(null),
                place.map(Place::line).orElse(null),
                exponent,
                null);
    }

    /** What the program relies on. */
    public enum Kind {
        @JsonProperty("hash")
        HASH,
        @JsonProperty("growth")
        GROWTH
    }

    public @Nullable Excerpt inputExcerpt() {
        return input == null ? null : Excerpt.of(Content.of(input));
    }

    public @Nullable Excerpt expectedExcerpt() {
        return marked(expected, actual);
    }

    public @Nullable Excerpt actualExcerpt() {
        return marked(actual, expected);
    }

    private static @Nullable Excerpt marked(@Nullable String output, @Nullable String other) {
        return output == null || other == null
                ? null
                : new Excerpt(output, Arrays.mismatch(output.toCharArray(), other.toCharArray()), false, false);
    }

    public String title() {
        return switch (kind) {
            case HASH -> "Your hash can be broken";
            case GROWTH -> "Your method is slower than it should be";
        };
    }
}
