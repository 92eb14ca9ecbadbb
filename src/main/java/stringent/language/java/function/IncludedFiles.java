package stringent.language.java.function;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.language.SourceFile;
import stringent.language.java.source.Outline;
import stringent.language.java.source.SourceText;

/**
 * A problem's sources, ready to be compiled beside one solution's. They go under names that none of the solution's has,
 * and javac writes each class's file into it, so no class of a solution can pass for theirs.
 */
final class IncludedFiles {
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, String> realNames = new HashMap<>();

    /** An IDE puts a solution into a package, where a driver without one could not see it. So the driver follows. */
    IncludedFiles(List<SourceFile> included, Map<String, String> solution) {
        if (included.isEmpty()) {
            return;
        }
        Set<List<String>> packages =
                solution.values().stream().map(IncludedFiles::packageOf).collect(Collectors.toSet());
        String shared =
                packages.size() == 1 ? String.join(".", packages.iterator().next()) : "";
        boolean follows = !shared.isEmpty()
                && included.stream().allMatch(file -> packageOf(file.text()).isEmpty());
        for (SourceFile file : included) {
            SourceText source = SourceText.of(file);
            String name = unusedName(source.name(), solution.keySet());
            texts.put(name, (follows ? "package " + shared + "; " : "") + source.text());
            realNames.put(name, file.name());
        }
    }

    /**
     * Whether an included file takes the place of this one, as the package format says of files with one name. Pasted
     * code is called Main.java whatever it holds, so it must also declare the class of that name.
     */
    static boolean replace(List<SourceFile> included, SourceText own) {
        String name = simple(own.name());
        return included.stream().anyMatch(file -> simple(file.name()).equals(name))
                && Outline.declares(own.text(), name.replaceFirst("\\.java$", ""));
    }

    Map<String, String> texts() {
        return texts;
    }

    /** Its name in the problem's package. */
    String realName(String name) {
        return realNames.getOrDefault(name, name);
    }

    private String unusedName(String wanted, Set<String> solution) {
        Set<String> taken = solution.stream().map(IncludedFiles::simple).collect(Collectors.toSet());
        String name = simple(wanted);
        while (taken.contains(name) || texts.containsKey(name)) {
            name = "_" + name;
        }
        return name;
    }

    private static String simple(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static List<String> packageOf(String text) {
        return Outline.of(text).packageNames();
    }
}
