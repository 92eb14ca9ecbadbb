package stringent.web.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.shape.Shape;

/**
 * What a shape means, shown while it is being typed. With no shape, all is empty.
 *
 * @param misfits the samples that it does not allow, each with the reason
 * @param transformed whether the examples are inputs before a transform
 */
record ShapePreview(
        @Nullable String fault,
        List<String> constraints,
        List<String> examples,
        List<String> misfits,
        boolean transformed) {
    private static final int MAX_SAMPLE_BYTES = 1 << 16;

    static ShapePreview of(String typed, PackageFiles files) {
        if (typed.isBlank()) {
            return new ShapePreview(null, List.of(), List.of(), List.of(), false);
        }
        try {
            Shape shape = Shape.parse(typed, Layout.SHAPE);
            return new ShapePreview(
                    null,
                    shape.constraints(),
                    shape.examples(),
                    misfits(shape, files),
                    shape.transform().isPresent());
        } catch (UserError fault) {
            return new ShapePreview(fault.getMessage(), List.of(), List.of(), List.of(), false);
        }
    }

    private static List<String> misfits(Shape shape, PackageFiles files) {
        List<String> misfits = new ArrayList<>();
        files.under(Layout.SAMPLE_FOLDER).asMap().forEach((name, sample) -> {
            if (name.endsWith(".in") && !sample.isLargerThan(MAX_SAMPLE_BYTES)) {
                try (InputStream in = sample.open()) {
                    shape.validate(in)
                            .ifPresent(
                                    fault -> misfits.add("The sample " + name + " does not fit: " + fault.message()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        });
        return misfits;
    }
}
