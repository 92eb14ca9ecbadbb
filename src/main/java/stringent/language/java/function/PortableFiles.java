package stringent.language.java.function;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stringent.language.java.source.SourceText;

/** A solution that the judge calls, as files that another judge can compile and run. */
final class PortableFiles {
    private static final String MAIN = "Main.java";

    private PortableFiles() {}

    /** With the imports that it needs, and with its driver if that is ours. The name Main.java is the driver's. */
    static Map<String, String> of(
            Map<String, SourceText> sources, Map<String, String> compiledTexts, String mainClass, List<String> plan) {
        Map<String, String> files = new LinkedHashMap<>(compiledTexts);
        String misnamed = files.remove(MAIN);
        if (misnamed != null) {
            files.put(files.containsKey("Solution.java") ? "_" + MAIN : "Solution.java", misnamed);
        }
        if (!plan.isEmpty()) {
            files.put(MAIN, FunctionSource.main(mainClass, plan));
        }
        return files;
    }
}
