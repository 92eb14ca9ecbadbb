package stringent.language.java.function;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stringent.language.java.source.ExportedSource;
import stringent.language.java.source.Outline;
import stringent.language.java.source.SourceText;

/** A solution that the judge calls, as files that another judge can compile and run. */
final class PortableFiles {
    private static final String MAIN = "Main.java";

    private PortableFiles() {}

    /**
     * Each under its own path and with the imports that it needs, and a driver if the plan calls for ours. The name
     * Main.java is the driver's, whoever brings it.
     *
     * @param compiledTexts by the same names as the sources
     */
    static Map<String, String> of(
            Map<String, SourceText> sources, Map<String, String> compiledTexts, String mainClass, List<String> plan) {
        Map<String, String> files = new LinkedHashMap<>();
        sources.forEach((name, source) -> files.put(source.name(), compiledTexts.getOrDefault(name, source.text())));
        String misnamed = files.remove(MAIN);
        if (misnamed != null) {
            files.put(unused("Solution.java", files.keySet()), misnamed);
        }
        files.replaceAll(PortableFiles::compilableAs);
        if (!plan.isEmpty()) {
            String driver = files.values().stream().anyMatch(PortableFiles::takesTheNameMain) ? "FunctionMain" : "Main";
            files.put(unused(driver + ".java", files.keySet()), FunctionSource.main(driver, mainClass, plan));
        }
        return files;
    }

    /** Only the class that a file is named after may be public. */
    private static String compilableAs(String path, String source) {
        return ExportedSource.withoutModifiers(
                source,
                Outline.of(source).publicTypes().stream()
                        .filter(type -> !("/" + path).endsWith("/" + type.name() + ".java"))
                        .toList());
    }

    private static boolean takesTheNameMain(String source) {
        return Outline.of(source).packageNames().isEmpty() && Outline.declares(source, "Main");
    }

    private static String unused(String name, Set<String> taken) {
        return taken.contains(name) ? unused("_" + name, taken) : name;
    }
}
