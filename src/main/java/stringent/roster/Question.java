package stringent.roster;

import java.util.List;

/**
 * A choice made in reading a file. To answer it, read the file again with {@code key} mapped to the
 * value of one of the options.
 *
 * @param chosen the value that was used
 * @param open whether the file leaves it ambiguous, so that {@code chosen} is a mere guess
 */
public record Question(String key, String prompt, List<Option> options, String chosen, boolean open) {
    static final String NONE = "none";

    /** One possible answer; the label shows a sample of what it would give. */
    public record Option(String value, String label) {}
}
