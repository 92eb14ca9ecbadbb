package stringent.language.java.function;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.files.RelativeNames;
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

    /** The files are moved into the package {@code home}, unless that is empty. */
    IncludedFiles(List<SourceFile> included, List<String> home, Set<String> solutionNames) {
        String moved = home.isEmpty() ? "" : "package " + String.join(".", home) + "; ";
        for (SourceFile file : included) {
            SourceText source = SourceText.of(file);
            String name = unusedName(source.name(), solutionNames);
            texts.put(name, moved + source.text());
            realNames.put(name, file.name());
        }
    }

    /**
     * Whether an included file takes the place of this one, as the package format says of files with one name. Pasted
     * code is called Main.java whatever it holds, so it must also declare the class of that name, in the same package.
     */
    static boolean replace(List<SourceFile> included, List<String> home, SourceText own) {
        String name = RelativeNames.lastPart(own.name());
        return included.stream()
                        .filter(file -> RelativeNames.lastPart(file.name()).equals(name))
                        .map(file -> home.isEmpty() ? IncludedPackage.of(file.text()) : home)
                        .anyMatch(theirs -> theirs.equals(IncludedPackage.of(own.text())))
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
        Set<String> taken = solution.stream().map(RelativeNames::lastPart).collect(Collectors.toSet());
        String name = RelativeNames.lastPart(wanted);
        while (taken.contains(name) || texts.containsKey(name)) {
            name = "_" + name;
        }
        return name;
    }
}
