package stringent.explain;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.diagnosis.Diagnosis;
import stringent.explain.growth.Growth;
import stringent.explain.weakness.Weakness;

/**
 * Why a program was rejected, or what is wrong with one that was not. It is advice: all of it may be shown, and none of it changes a grade.
 *
 * @param note in plain sentences, why there is neither a counterexample nor a growth; otherwise empty
 * @param diagnosis sought only once there is a counterexample, and stored apart from the rest
 */
public record Explanation(
        @Nullable Counterexample counterexample,
        @Nullable Growth growth,
        String note,
        @Nullable Diagnosis diagnosis,
        @Nullable Weakness weakness) {

    /** For a verdict that needs no explaining, or a problem without a shape and a reference. */
    public static final Explanation NONE = new Explanation(null, null, "");

    public Explanation(@Nullable Counterexample counterexample, @Nullable Growth growth, String note) {
        this(counterexample, growth, note, null, null);
    }

    public Explanation withDiagnosis(@Nullable Diagnosis found) {
        return new Explanation(counterexample, growth, note, found, weakness);
    }

    /** That of the counterexample, or of a broken hash. */
    public Optional<String> failingInput() {
        return Optional.ofNullable(counterexample)
                .map(Counterexample::input)
                .or(() -> Optional.ofNullable(weakness).map(Weakness::input));
    }

    public static Explanation of(Counterexample counterexample) {
        return new Explanation(counterexample, null, "");
    }

    static Explanation of(Growth growth) {
        return new Explanation(null, growth, "");
    }

    static Explanation of(Weakness weakness) {
        return new Explanation(null, null, "", null, weakness);
    }

    public static Explanation noting(String note) {
        return new Explanation(null, null, note);
    }
}
