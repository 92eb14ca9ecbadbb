package stringent.web.authoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.language.Languages;
import stringent.problem.Layout;
import stringent.problem.ProblemLoader;
import stringent.shape.Shape;
import stringent.shape.function.Call;
import stringent.shape.function.CallReader;
import stringent.shape.function.Signature;

/**
 * What a signature means, shown while it or the shape is being typed. With no signature, all is empty.
 *
 * @param calls what the shape's examples come to
 */
record SignaturePreview(@Nullable String fault, String starter, List<String> calls) {
    private static final int CALLS_SHOWN = 3;

    static SignaturePreview of(String typed, String typedShape) {
        if (typed.isBlank()) {
            return new SignaturePreview(null, "", List.of());
        }
        try {
            Shape shape = typedShape.isBlank() ? null : Shape.parse(typedShape, Layout.SHAPE);
            Signature signature = ProblemLoader.signature(typed, shape);
            List<String> calls = signature.shape().examples().stream()
                    .flatMap(example -> new CallReader(signature, example).crashed("").stream())
                    .map(Call::text)
                    .distinct()
                    .limit(CALLS_SHOWN)
                    .toList();
            return new SignaturePreview(null, Languages.standardProvider().functionStarter(signature), calls);
        } catch (UserError fault) {
            return new SignaturePreview(fault.getMessage(), "", List.of());
        }
    }
}
