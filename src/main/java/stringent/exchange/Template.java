package stringent.exchange;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stringent.files.Bundled;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;

/** What a new problem starts from. Each is a small problem that verifies as it stands. */
public enum Template {
    ONE_STRING("One string"),
    TEXT_AND_PATTERN("A text and a pattern"),
    MANY_PATTERNS("Many patterns and a text"),
    QUERIES("A string and queries on it"),
    COMMANDS("Commands on a set of words"),
    GRID("A grid of letters"),
    CHECKER("Several right answers, with a checker", Layout.CHECKER);

    private static final List<String> FILES =
            List.of(Layout.STATEMENT, Layout.SHAPE, Layout.SAMPLE_FOLDER + "/1.in", Layout.REFERENCE);

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, though its type does not say so.
    private final List<String> moreFiles;

    Template(String words, String... moreFiles) {
        this.words = words;
        this.moreFiles = List.of(moreFiles);
    }

    public static Template named(String name) {
        return Arrays.stream(values())
                .filter(template -> template.id().equals(name))
                .findAny()
                .orElseThrow(() -> new UserError("There is no template \"" + name + "\". Choose from "
                        + Arrays.stream(values()).map(Template::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Its name in commands and forms, such as {@code one-string}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String inWords() {
        return words;
    }

    public PackageFiles files(String title) {
        String folder = "problem-templates/" + id();
        Map<String, Content> files = new HashMap<>();
        Stream.concat(FILES.stream(), moreFiles.stream())
                .forEach(name -> files.put(name, Content.of(Bundled.read(folder + "/" + name))));
        Map<String, Object> manifest = Conversion.manifest(title, true);
        manifest.put("limits", KattisImport.limits(2, Map.of("memory", 512)));
        return PackageFiles.of(files).with(Layout.MANIFEST, YamlText.write(manifest));
    }
}
