package stringent.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import stringent.files.Setting;
import stringent.shape.declaration.LayoutParser;

/**
 * Says that programs do not read a shaped input, but what an author's program makes of it. docs/transforms.md gives the
 * syntax.
 *
 * @param program its path in the package
 * @param undo the path of a program that finds a shaped input for a real one
 * @param becomes the format of the real input, which may allow more than the program can make
 */
public record Transform(String program, Optional<String> undo, Optional<Shape> becomes) {
    /** Tests are built again when a file in this folder changes. */
    private static final Pattern PATH = Pattern.compile("generators/[\\w-]+(\\.java)?");

    private static final String BECOMES = "becomes: {lines: [t: {letters: a-z, length: 1..100}]}";

    /** Reads the keys at the top of a {@code shape.yaml}. */
    static Optional<Transform> in(Setting root, String yaml) {
        Optional<Setting> program = root.find("transform");
        for (String key : List.of("undo", "becomes")) {
            if (program.isEmpty() && root.find(key).isPresent()) {
                throw root.find(key)
                        .orElseThrow()
                        .error("%s needs a transform; add transform: generators/Transform.java".formatted(key));
            }
        }
        return program.map(stated -> new Transform(
                path(stated, "Transform"),
                root.find("undo").map(undo -> path(undo, "Undo")),
                root.find("becomes")
                        .map(real -> new Shape(
                                yaml, LayoutParser.parseFormat(real.requireMap(BECOMES)), Optional.empty()))));
    }

    /** Those of the real input, and then those of the original. */
    List<String> constraints(List<String> ofOriginal) {
        List<String> all = new ArrayList<>(becomes.map(Shape::constraints).orElse(List.of()));
        all.add(
                "The input is derived from an original, as the statement describes. The limits below are the original's.");
        all.addAll(ofOriginal);
        return List.copyOf(all);
    }

    /** The same test, with a family that does not claim to describe the real input. */
    static GeneratedTest derived(GeneratedTest test) {
        String family = test.family().isEmpty() ? "" : "an input derived from %s".formatted(test.family());
        return new GeneratedTest(test.name(), family, test.size(), test::atSize);
    }

    private static String path(Setting stated, String usualName) {
        if (!PATH.matcher(stated.requiredText()).matches()) {
            throw stated.error("%s names a Java program in the folder generators; write %1$s: generators/%s.java"
                    .formatted(stated.key(), usualName));
        }
        return stated.requiredText();
    }
}
