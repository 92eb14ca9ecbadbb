package stringent.judge;

import org.jspecify.annotations.Nullable;
import stringent.files.Excerpt;
import stringent.language.Crash;
import stringent.shape.function.Call;

/**
 * A submission's first failing test. For a secret test the three excerpts are null and {@code stderr} is empty.
 *
 * @param family the kind of input, to follow "on"; empty for a test that the shape did not generate
 * @param call null unless the program is a function, and the test is not secret
 * @param extraInput all of the input of an {@link ExtraTest}, which is kept nowhere else; null for other tests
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
        @Nullable Crash crash,
        @Nullable Call call,
        @Nullable String extraInput) {
    /** Of one of the problem's own tests. */
    public Failure(
            String group,
            String name,
            String family,
            boolean secret,
            Verdict verdict,
            @Nullable Excerpt input,
            @Nullable Excerpt expected,
            @Nullable Excerpt actual,
            String stderr,
            @Nullable Crash crash,
            @Nullable Call call) {
        this(group, name, family, secret, verdict, input, expected, actual, stderr, crash, call, null);
    }
}
