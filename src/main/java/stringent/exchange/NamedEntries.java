package stringent.exchange;

import java.util.HashMap;
import java.util.Map;
import stringent.files.Content;
import stringent.files.YamlText;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Solution;

/**
 * problemtools and BAPCtools ignore a solution's stated entry point. They start the class that is named like its only
 * file, or else {@code Main}, so any other solution moves into a folder that has one.
 */
final class NamedEntries {
    private static final String MAIN = "Main.java";
    private static final String LAUNCHER = """
            public class Main {
                public static void main(String[] args) throws Throwable {
                    %s.main(args);
                }
            }
            """;

    private NamedEntries() {}

    /** The files of a complete export. */
    static PackageFiles of(Problem problem) {
        if (problem.included().hasDriver()) {
            return problem.files();
        }
        Map<String, Content> files = new HashMap<>(problem.files().asMap());
        Map<String, Object> rules =
                problem.files().settings(Layout.EXPECTATIONS).toMap();
        for (Solution solution : problem.solutions()) {
            PackageFiles sources = solution.sources().files();
            String entry = rules.get(solution.name()) instanceof Map<?, ?> rule
                    ? String.valueOf(rule.get("entrypoint"))
                    : "Main";
            boolean alone = sources.names().size() == 1;
            if (sources.has(entry + ".java") && (alone || entry.equals("Main"))) {
                continue;
            }
            String path = solution.sources().path();
            String folder = path.replaceFirst("\\.java$", "");
            files.remove(path);
            sources.names().forEach(name -> files.remove(path + "/" + name));
            inFolder(sources, entry).forEach((name, source) -> files.put(folder + "/" + name, source));
            Object rule = rules.remove(solution.name());
            if (rule != null) {
                rules.put(solution.name().replaceFirst("\\.java$", ""), rule);
            }
        }
        if (!rules.isEmpty()) {
            files.put(Layout.EXPECTATIONS, Content.of(YamlText.write(rules)));
        }
        return PackageFiles.of(files);
    }

    private static Map<String, Content> inFolder(PackageFiles sources, String entry) {
        if (sources.names().size() == 1 && !entry.contains(".")) {
            String name = entry + ".java";
            return Map.of(
                    name,
                    Content.of(Standalone.compilableAs(
                            name, sources.text(sources.asMap().firstKey()))));
        }
        boolean mainIsTaken = entry.equals("Main") || sources.has(MAIN);
        return (mainIsTaken ? sources : sources.with(MAIN, LAUNCHER.formatted(entry))).asMap();
    }
}
