package stringent.explain;

import org.jspecify.annotations.Nullable;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.growth.Growth;

/**
 * Why a program was rejected. It is advice: all of it may be shown, and none of it changes a grade.
 *
 * @param note in plain sentences, why there is neither a counterexample nor a growth; otherwise empty
 */
public record Explanation(
        @Nullable Counterexample counterexample, @Nullable Growth growth, String note) {

    /** For a verdict that needs no explaining, or a problem without a shape and a reference. */
    public static final Explanation NONE = new Explanation(null, null, "");

    public static Explanation of(Counterexample counterexample) {
        return new Explanation(counterexample, null, "");
    }

    static Explanation of(Growth growth) {
        return new Explanation(null, growth, "");
    }

    public static Explanation noting(String note) {
        return new Explanation(null, null, note);
    }
}
