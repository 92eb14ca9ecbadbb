package stringent.judge;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import stringent.files.Excerpt;
import stringent.language.Crash;
import stringent.shape.function.Call;

/**
 * All that one run showed. Nothing here is held back, so the caller must know whether the input may be shown.
 *
 * @param verdict where the problem has no answer for the input, {@link Verdict#AC} only says that the run ended well
 * @param referenceCpu zero if the answer was already known
 * @param expected null where the problem has no answer for the input
 * @param message what went wrong, in plain sentences; empty if nothing did
 * @param call null unless the program is a function
 */
public record RunSummary(
        Verdict verdict,
        Duration cpu,
        Duration referenceCpu,
        @Nullable Excerpt expected,
        Excerpt actual,
        String stderr,
        @Nullable Crash crash,
        String message,
        @Nullable Call call) {}
