package stringent.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stringent.files.Setting;

/** Reads {@code generators/tests.yaml}: under each group, lines of {@code test: Generator args}. */
final class GeneratorCalls {
    private static final int MAX_CALLS = 1000;

    private GeneratorCalls() {}

    static Map<String, List<GeneratorCall>> byGroup(PackageFiles files) {
        Map<String, List<GeneratorCall>> groups = new LinkedHashMap<>();
        int count = 0;
        for (var group : files.settings(Layout.GENERATOR_CALLS).entries().entrySet()) {
            List<GeneratorCall> calls = new ArrayList<>();
            for (var test : group.getValue().entries().entrySet()) {
                if (++count > MAX_CALLS) {
                    throw test.getValue().error("generators may make at most " + MAX_CALLS + " tests");
                }
                calls.add(call(files, test.getKey(), test.getValue()));
            }
            groups.put(GroupFolder.checkedName(group.getKey(), Layout.GENERATOR_CALLS), calls);
        }
        return groups;
    }

    private static GeneratorCall call(PackageFiles files, String name, Setting command) {
        List<String> words = command.words();
        if (words.isEmpty()) {
            throw command.error("write a generator's name and its arguments, as in \"Runs 1000\"");
        }
        String path = Layout.GENERATOR_FOLDER + "/" + words.get(0).replaceFirst("\\.java$", "");
        Sources generator = Sources.at(files, path + ".java")
                .or(() -> Sources.at(files, path))
                .orElseThrow(() -> command.error("there is no generator " + path + ".java"));
        return new GeneratorCall(
                GroupFolder.checkedName(name, Layout.GENERATOR_CALLS), generator, words.subList(1, words.size()));
    }
}
