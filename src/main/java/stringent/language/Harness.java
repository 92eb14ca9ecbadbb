package stringent.language;

import java.util.List;
import java.util.Optional;
import stringent.shape.function.Signature;

/**
 * What a problem puts around a solution.
 *
 * @param signature of the function that a solution may be, for which its language supplies the driver
 * @param included sources that are built with every solution, and never shown
 * @param hasDriver whether those appear to start the program
 * @param models some solutions that fit the included sources, from which to learn what those call
 */
public record Harness(
        Optional<Signature> signature, List<SourceFile> included, boolean hasDriver, List<List<SourceFile>> models) {
    public static final Harness NONE = new Harness(Optional.empty(), List.of(), false, List.of());

    public Harness {
        included = List.copyOf(included);
        models = List.copyOf(models);
    }
}
