package stringent.authoring.groups;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.files.YamlText;
import stringent.problem.GeneratorCall;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.StoredTest;

/**
 * Some of a problem's own tests.
 *
 * @param paths of stored inputs
 * @param calls generators' tests, each as {@code group/name}
 */
public record ChosenTests(Set<String> paths, Set<String> calls) {
    public ChosenTests {
        paths = Set.copyOf(paths);
        calls = Set.copyOf(calls);
    }

    /** A stored test's input, answer and notes, whether or not it has them all. */
    public static List<String> filesOf(String inputPath) {
        String base = inputPath.replaceFirst("\\.in$", "");
        return List.of(base + ".in", base + ".ans", base + ".yaml");
    }

    public int size() {
        return paths.size() + calls.size();
    }

    boolean has(StoredTest test) {
        return paths.contains(test.path());
    }

    boolean has(String group, GeneratorCall call) {
        return calls.contains(group + "/" + call.name());
    }

    /** The generators stay. */
    public PackageFiles removedFrom(PackageFiles files) {
        Set<String> gone = paths.stream()
                .filter(path -> path.matches("data/.*\\.in"))
                .flatMap(path -> filesOf(path).stream())
                .collect(Collectors.toSet());
        PackageFiles kept = files.only(name -> !gone.contains(name));
        return calls.isEmpty() ? kept : withoutCalls(kept);
    }

    private PackageFiles withoutCalls(PackageFiles files) {
        Map<String, Object> groups = new LinkedHashMap<>();
        files.settings(Layout.GENERATOR_CALLS).entries().forEach((group, stated) -> {
            Map<String, Object> left = stated.toMap();
            left.keySet().removeIf(name -> calls.contains(group + "/" + name));
            if (!left.isEmpty()) {
                groups.put(group, left);
            }
        });
        return groups.isEmpty()
                ? files.without(Layout.GENERATOR_CALLS)
                : files.with(Layout.GENERATOR_CALLS, YamlText.write(groups));
    }
}
