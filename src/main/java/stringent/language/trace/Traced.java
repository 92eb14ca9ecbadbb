package stringent.language.trace;

import java.util.List;
import java.util.Optional;
import stringent.files.Content;
import stringent.language.Crash;

/**
 * What one traced run showed. It outlasts the run.
 *
 * @param steps how many were taken
 * @param last the line of the last of them
 * @param lines those that ran, in the order of the code
 * @param records what else was asked for
 */
public record Traced<T>(
        End end,
        long steps,
        Optional<Place> last,
        List<LineCount> lines,
        List<T> records,
        Content output,
        Optional<Crash> crash) {
    /** Why the trace ends. */
    public enum End {
        /** The program ended with status 0. */
        FINISHED,
        /** It crashed, or ended with another status. */
        FAILED,
        OUT_OF_STEPS,
        OUT_OF_BYTES,
        /** It met one of the job's limits, or left no readable trace. Nothing is known of it. */
        LOST
    }

    public static <T> Traced<T> lost() {
        return new Traced<>(End.LOST, 0, Optional.empty(), List.of(), List.of(), Content.of(""), Optional.empty());
    }
}
