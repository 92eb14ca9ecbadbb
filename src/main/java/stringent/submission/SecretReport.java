package stringent.submission;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a secret test showed when it was run again. No student may see any of it.
 *
 * @param shown null if it could not be run, and then {@code fault} says why
 * @param files the whole of what {@code shown} has excerpts of
 */
public record SecretReport(PracticeReport.@Nullable Case shown, String fault, Map<Part, Stored> files) {
    public enum Part {
        INPUT,
        ANSWER,
        OUTPUT
    }

    /** Where the content store has a file. */
    public record Stored(String sha256, long sizeBytes) {}

    public SecretReport {
        files = Map.copyOf(files);
    }

    static SecretReport failed(String why) {
        return new SecretReport(null, why, Map.of());
    }
}
