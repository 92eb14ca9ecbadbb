package stringent.problem;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stringent.files.UnicodeNames;
import stringent.files.UserError;
import stringent.shape.Shape;
import stringent.shape.function.Signature;

/**
 * Reads a package into a {@link Problem}. It opens no test and runs no code, so it is quick. What
 * it cannot honour it refuses, with a {@link UserError} that names the file.
 */
public final class ProblemLoader {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]{0,59}");

    private ProblemLoader() {}

    public static Problem load(String name, PackageFiles files) {
        checkName(name);
        files.checkSettingsSize();
        var manifest = new Manifest(files);
        refuseWhatChangesJudging(files);
        Optional<Shape> shape =
                files.find(Layout.SHAPE).map(file -> Shape.parse(files.text(Layout.SHAPE), Layout.SHAPE));
        Optional<Sources> checker = checker(files);
        var problem = new Problem(
                name,
                manifest.title(),
                manifest.label("topic"),
                manifest.label("difficulty"),
                statement(files),
                manifest.limits(),
                shape,
                files.find(Layout.FUNCTION).map(file -> signature(files.text(Layout.FUNCTION), shape.orElse(null))),
                Included.in(files),
                new GroupLoader(files, manifest.isScoring(), checker.isPresent()).load(),
                checker,
                new SolutionLoader(files).load(),
                files);
        checkAnswersCanBeMade(problem);
        shape.flatMap(Shape::transform).ifPresent(named -> TransformPrograms.in(files, named));
        PackageFiles starter = files.under(Layout.STARTER_FOLDER);
        starter.names().forEach(starter::checkTextSize);
        return problem;
    }

    /** Refuses a name that cannot stand in an address or a command. */
    public static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new UserError("\"%s\" cannot name a problem. Use up to 60 lower-case letters, digits and dashes."
                    .formatted(name));
        }
    }

    /** The title, if the manifest is sound, whatever the state of the other files. */
    public static String checkManifest(PackageFiles files) {
        var manifest = new Manifest(files);
        manifest.limits();
        return manifest.title();
    }

    /** Reads the text of a {@code function.yaml}. */
    public static Signature signature(String yaml, @Nullable Shape shape) {
        if (shape == null) {
            throw new UserError(
                    "%s needs a shape, from which the arguments are read. Add %s, or write a driver as %s/Main.java."
                            .formatted(Layout.FUNCTION, Layout.SHAPE, Layout.INCLUDE_FOLDER));
        }
        Shape real = shape.real()
                .orElseThrow(() -> new UserError(
                        "%s needs the format of the input after the transform. Describe it under becomes in %s."
                                .formatted(Layout.FUNCTION, Layout.SHAPE)));
        return Signature.parse(yaml, Layout.FUNCTION, real);
    }

    /** The nearest thing to a title or a file's name that can name a problem. */
    public static String nameFrom(String text) {
        String unaccented = UnicodeNames.normalised(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String dashed = unaccented.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String name = dashed.substring(0, Math.min(dashed.length(), 50)).replaceAll("^-|-$", "");
        return name.isEmpty() ? "problem" : name;
    }

    private static Statement statement(PackageFiles files) {
        String name = Layout.statementIn(files);
        if (!files.has(name)) {
            throw new UserError("Write the statement in " + name + ".");
        }
        return new Statement(files.text(name));
    }

    private static Optional<Sources> checker(PackageFiles files) {
        PackageFiles folder = files.under(Layout.CHECKER_FOLDER);
        Optional<Sources> checker = Sources.at(files, Layout.CHECKER_FOLDER);
        if (checker.isEmpty() && !folder.isEmpty()) {
            throw new UserError(
                    "The checker (%s) is not written in Java, so Stringent cannot run it. Replace it with %s."
                            .formatted(
                                    String.join(
                                            ", ",
                                            folder.names().stream().limit(5).toList()),
                                    Layout.CHECKER));
        }
        for (String name : folder.only(Sources::isJava).names()) {
            if (folder.text(name).matches("(?s).*score(_multiplier)?\\.txt.*")) {
                throw new UserError(
                        "The checker " + name + " writes a score for each test. Stringent cannot honour that:"
                                + " a test is right or wrong.");
            }
        }
        return checker;
    }

    private static void refuseWhatChangesJudging(PackageFiles files) {
        if (!files.under("static_validator").isEmpty()) {
            throw new UserError("static_validator/ judges source text, which Stringent cannot do.");
        }
    }

    private static void checkAnswersCanBeMade(Problem problem) {
        if (problem.reference().isPresent()) {
            return;
        }
        for (Group group : problem.groups()) {
            if (problem.shape().isPresent() || !group.generatorCalls().isEmpty()) {
                throw new UserError("Generated tests need answers. Add " + Layout.REFERENCE + ".");
            }
            for (StoredTest test : group.tests()) {
                if (test.answer().isEmpty()) {
                    throw new UserError("%s has no answer. Add %s.ans beside it, or add %s."
                            .formatted(test.path(), test.name(), Layout.REFERENCE));
                }
            }
        }
    }
}
