package stringent.language;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import stringent.shape.function.Signature;

/**
 * How a program stands to its problem's {@link Harness}.
 *
 * @param signature present if its runs are calls of that function
 * @param advice for when it fails, if it seems to have been meant as a function and is not run as one
 * @param portable its sources by name, as a judge that knows only the package format needs them; none if they will do
 */
public record Calling(Optional<Signature> signature, Optional<String> advice, Supplier<Map<String, String>> portable) {}
