package stringent.problem;

import java.util.Optional;
import stringent.files.UserError;
import stringent.shape.Transform;

/** The sources of the programs that a shape's {@link Transform} names. */
public record TransformPrograms(Sources transform, Optional<Sources> undo) {
    static TransformPrograms in(PackageFiles files, Transform named) {
        return new TransformPrograms(find(files, named.program()), named.undo().map(path -> find(files, path)));
    }

    /** An export turns a program that uses the library into a folder. */
    private static Sources find(PackageFiles files, String path) {
        String folder = path.replaceFirst("\\.java$", "");
        return Sources.at(files, folder + ".java")
                .or(() -> Sources.at(files, folder))
                .orElseThrow(
                        () -> new UserError("%s names the program %s, which is missing. Add it, or correct the name."
                                .formatted(Layout.SHAPE, path)));
    }
}
