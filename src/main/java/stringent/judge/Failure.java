package stringent.judge;

import org.jspecify.annotations.Nullable;
import stringent.files.Excerpt;
import stringent.language.Crash;

/**
 * A submission's first failing test. For a secret test the three excerpts are null and {@code stderr} is empty.
 *
 * @param family the kind of input, to follow "on"; empty for a test that the shape did not generate
 */
public record Failure(
        String group,
        String name,
        String family,
        boolean secret,
        Verdict verdict,
        @Nullable Excerpt input,
        @Nullable Excerpt expected,
        @Nullable Excerpt actual,
        String stderr,
        @Nullable Crash crash) {}
