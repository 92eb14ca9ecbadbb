package stringent.language.java.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/**
 * A file of a submission as a plain javac takes it. The judge accepts any file name, any usual encoding and several public
 * classes in one file, and javac accepts none of these.
 *
 * @param folders those of its package, outermost first
 * @param file in UTF-8 and named after its public class; as it was sent, if it is plainly no Java
 */
public record ExportedSource(List<String> folders, SourceFile file) {
    /** File systems allow 255 bytes to a name. */
    private static final int MAX_NAME_BYTES = 240;

    private static final Pattern JAVA_FILE = Pattern.compile("\\p{javaJavaIdentifierPart}+\\.java");

    /** Each under a path of its own that is safe to unpack: the folders of its package, and its name. */
    public static List<SourceFile> tree(SourceSet sources) {
        Set<String> taken = new HashSet<>();
        List<SourceFile> files = new ArrayList<>();
        for (SourceFile sent : sources.files()) {
            ExportedSource source = of(sent);
            String folder = source.folders.stream().map(part -> part + "/").collect(joining());
            String name = JAVA_FILE.matcher(source.file.name()).matches() ? source.file.name() : "Main.java";
            while (!taken.add(folder + name)) {
                name = "_" + name;
            }
            files.add(new SourceFile(folder + name, source.file.bytes()));
        }
        return files;
    }

    public static ExportedSource of(SourceFile sent) {
        String text = sent.text();
        Outline outline = Outline.of(text);
        List<Outline.PublicType> types = outline.publicTypes();
        if (types.isEmpty()
                && !sent.name().isEmpty()
                && (text.indexOf('\0') >= 0 || NotJava.otherwise(sent).isPresent())) {
            return new ExportedSource(List.of(), sent);
        }
        Optional<Outline.PublicType> named = types.stream()
                .filter(Outline.PublicType::hasMain)
                .findFirst()
                .or(() -> types.stream().findFirst())
                .filter(type -> fits(type.name()));
        String name = named.map(type -> type.name() + ".java")
                .orElseGet(() -> SourceText.of(sent).name());
        List<Outline.PublicType> others =
                types.stream().filter(type -> !type.equals(named.orElse(null))).toList();
        return new ExportedSource(
                fits(String.join("/", outline.packageNames())) ? outline.packageNames() : List.of(),
                new SourceFile(name, withoutModifiers(text, others)));
    }

    private static boolean fits(String name) {
        return name.getBytes(UTF_8).length <= MAX_NAME_BYTES;
    }

    /** The word stays as a comment, so that a reader sees what was written. */
    public static String withoutModifiers(String text, List<Outline.PublicType> types) {
        StringBuilder changed = new StringBuilder();
        int at = 0;
        for (Outline.PublicType type : types) {
            changed.append(text, at, type.start()).append("/* public */");
            at = type.end();
        }
        return changed.append(text, at, text.length()).toString();
    }
}
