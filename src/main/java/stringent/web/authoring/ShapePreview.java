package stringent.web.authoring;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.authoring.draft.Edit;
import stringent.authoring.draft.Samples;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.shape.Shape;

/**
 * What a shape means, shown while it is being typed. With no shape, all is empty.
 *
 * @param misfits the samples that it does not allow, each with the reason
 * @param offer an input to take their place
 * @param transformed whether the examples and the offer are inputs before a transform
 */
record ShapePreview(
        @Nullable String fault,
        List<String> constraints,
        List<String> examples,
        List<String> misfits,
        @Nullable String offer,
        boolean transformed) {
    static ShapePreview saved(PackageFiles files) {
        return of(Edit.open(files, Layout.SHAPE).text(), files);
    }

    /** With no regard to any samples. */
    static ShapePreview alone(String typed) {
        ShapePreview preview = of(typed, PackageFiles.EMPTY);
        return new ShapePreview(
                preview.fault, preview.constraints, preview.examples, List.of(), null, preview.transformed);
    }

    static ShapePreview of(String typed, PackageFiles files) {
        if (typed.isBlank()) {
            return new ShapePreview(null, List.of(), List.of(), List.of(), null, false);
        }
        try {
            Shape shape = Shape.parse(typed, Layout.SHAPE);
            List<String> misfits = Samples.misfits(shape, files).entrySet().stream()
                    .map(misfit -> "The sample %s does not fit: %s.".formatted(misfit.getKey(), misfit.getValue()))
                    .toList();
            return new ShapePreview(
                    null,
                    shape.constraints(),
                    shape.examples(),
                    misfits,
                    Samples.offer(shape, files).orElse(null),
                    shape.transform().isPresent());
        } catch (UserError fault) {
            return new ShapePreview(fault.getMessage(), List.of(), List.of(), List.of(), null, false);
        }
    }
}
