package stringent.language.java.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import stringent.language.SourceFile;

/**
 * A submission as a plain javac takes it. The judge accepts any file name, any usual encoding and several public
 * classes in one file, and javac accepts none of these.
 *
 * @param folders those of its package, outermost first
 * @param file in UTF-8 and named after its public class; as it was sent, if it is plainly no Java
 */
public record ExportedSource(List<String> folders, SourceFile file) {
    /** File systems allow 255 bytes to a name. */
    private static final int MAX_NAME_BYTES = 240;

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
    private static String withoutModifiers(String text, List<Outline.PublicType> types) {
        StringBuilder changed = new StringBuilder();
        int at = 0;
        for (Outline.PublicType type : types) {
            changed.append(text, at, type.start()).append("/* public */");
            at = type.end();
        }
        return changed.append(text, at, text.length()).toString();
    }
}
