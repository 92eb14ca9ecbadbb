package stringent.problem;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import stringent.files.Setting;
import stringent.files.Typos;
import stringent.files.YamlText;

/**
 * How output is held against an answer: token by token, as the package format's default validator
 * does. With a tolerance, a token of the answer that is a number passes within either tolerance.
 *
 * @param caseSensitive if false, ASCII letters match in either case
 * @param spaceChangeSensitive whether all white space must be identical, at the ends too
 * @param args the flags as written. A checker gets these after its three paths, and the rest of
 *     this record does not apply.
 */
public record Comparison(
        boolean caseSensitive,
        boolean spaceChangeSensitive,
        OptionalDouble absoluteTolerance,
        OptionalDouble relativeTolerance,
        List<String> args) {

    /** Tokens must be equal, byte for byte. */
    public static final Comparison EXACT_TOKENS = withoutTolerance(true, List.of("case_sensitive"));

    private static final List<String> FLAGS = List.of(
            "case_sensitive",
            "space_change_sensitive",
            "float_tolerance",
            "float_absolute_tolerance",
            "float_relative_tolerance");

    public Comparison {
        args = List.copyOf(args);
    }

    /**
     * Writes down the comparison that a package has by default. That default depends on whether it has a shape, and
     * gaining or losing one must not change which outputs are right.
     */
    public static PackageFiles pinDefault(PackageFiles files, boolean caseSensitive) {
        if (!files.under(Layout.CHECKER_FOLDER).isEmpty()
                || files.settings("data/" + Layout.GROUP_SETTINGS)
                        .find(GroupFolder.ARGS)
                        .isPresent()) {
            return files;
        }
        PackageFiles pinned = files;
        for (String folder : List.of(Layout.SAMPLE_FOLDER, Layout.SECRET_FOLDER)) {
            String name = folder + "/" + Layout.GROUP_SETTINGS;
            Map<String, Object> settings = files.settings(name).toMap();
            if (settings.putIfAbsent(GroupFolder.ARGS, caseSensitive ? EXACT_TOKENS.args() : List.of()) == null) {
                pinned = pinned.with(name, YamlText.write(settings));
            }
        }
        return pinned;
    }

    static Comparison withoutTolerance(boolean caseSensitive, List<String> args) {
        return new Comparison(caseSensitive, false, OptionalDouble.empty(), OptionalDouble.empty(), args);
    }

    static Comparison parse(Setting setting) {
        List<String> args = setting.words();
        OptionalDouble absolute = OptionalDouble.empty();
        OptionalDouble relative = OptionalDouble.empty();
        for (Iterator<String> words = args.iterator(); words.hasNext(); ) {
            String flag = words.next();
            if (!FLAGS.contains(flag)) {
                throw setting.error("unknown flag \"" + flag + "\"; " + Typos.suggest(flag, FLAGS));
            }
            if (flag.startsWith("float_")) {
                OptionalDouble tolerance = tolerance(setting, flag, words.hasNext() ? words.next() : "");
                absolute = flag.equals("float_relative_tolerance") ? absolute : tolerance;
                relative = flag.equals("float_absolute_tolerance") ? relative : tolerance;
            }
        }
        return new Comparison(
                args.contains("case_sensitive"), args.contains("space_change_sensitive"), absolute, relative, args);
    }

    private static OptionalDouble tolerance(Setting setting, String flag, String value) {
        if (!value.matches("\\+?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            throw setting.error(flag + " must be followed by a number, such as 1e-6");
        }
        return OptionalDouble.of(Double.parseDouble(value));
    }
}
