package stringent.language.java.function;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stringent.inside.CompileReply;
import stringent.language.java.source.Outline;

/** The imports that sites for function-style solutions supply unasked. They take no line, so no line number moves. */
final class UsualImports {
    private static final String IMPORTS = "import java.io.*; import java.math.*; import java.util.*;"
            + " import java.util.function.*; import java.util.regex.*; import java.util.stream.*; ";

    private UsualImports() {}

    static boolean mayMend(List<CompileReply.Message> errors) {
        return errors.stream().anyMatch(error -> error.code().matches(".*(cant\\.resolve|doesnt\\.exist).*"));
    }

    static Map<String, String> addedTo(Map<String, String> files) {
        Map<String, String> changed = new LinkedHashMap<>();
        files.forEach((name, text) -> changed.put(
                name,
                new StringBuilder(text)
                        .insert(Outline.endOfPackage(text), IMPORTS)
                        .toString()));
        return changed;
    }

    /** Moves each error to its place in the files as they were before. */
    static List<CompileReply.Message> placedIn(Map<String, String> files, List<CompileReply.Message> errors) {
        return errors.stream()
                .map(error -> {
                    String text = files.get(error.file());
                    int at = text == null ? Integer.MAX_VALUE : Outline.endOfPackage(text);
                    int offset = error.offset() < at ? error.offset() : Math.max(at, error.offset() - IMPORTS.length());
                    return new CompileReply.Message(error.file(), offset, error.code(), error.text());
                })
                .toList();
    }
}
