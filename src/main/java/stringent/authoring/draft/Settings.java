package stringent.authoring.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.Limits;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;

/**
 * The values in a package's YAML files that a form can set, each as text under a key: {@code title}, {@code topic},
 * {@code difficulty}, {@code seconds}, {@code memory}, and {@code points.GROUP}.
 */
public final class Settings {
    private static final String POINTS = "points.";

    private Settings() {}

    public static Map<String, String> of(Problem problem) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("title", problem.title());
        values.put("topic", problem.topic().orElse(""));
        values.put("difficulty", problem.difficulty().orElse(""));
        values.put(
                "seconds",
                String.valueOf(problem.limits().cpu().toMillis() / 1000.0).replaceFirst("\\.0$", ""));
        values.put("memory", String.valueOf(problem.limits().memoryBytes() / Limits.MIB));
        problem.groups().stream()
                .filter(group -> !group.name().equals(Group.SAMPLE))
                .forEach(group -> values.put(POINTS + group.name(), String.valueOf(group.weight())));
        return values;
    }

    /** Sets only the given keys, so that another author's change to the others stands. Refuses what would not load. */
    public static PackageFiles with(Problem problem, Map<String, String> changes) {
        PackageFiles files = problem.files();
        if (changes.keySet().stream().anyMatch(key -> !key.startsWith(POINTS))) {
            files = files.with(Layout.MANIFEST, YamlText.write(manifest(problem, changes)));
        }
        for (Group group : problem.groups()) {
            String points = changes.get(POINTS + group.name());
            if (points != null) {
                String name = group.folder() + "/" + Layout.GROUP_SETTINGS;
                Map<String, Object> settings = files.settings(name).toMap();
                settings.put("max_score", number(points, "The points of " + group.name()));
                files = files.with(name, YamlText.write(settings));
            }
        }
        return ProblemLoader.load(problem.name(), files).files();
    }

    private static Map<String, Object> manifest(Problem problem, Map<String, String> changes) {
        Setting stated = problem.files().settings(Layout.MANIFEST);
        Map<String, Object> manifest = stated.toMap();
        Map<String, Object> limits = stated.find("limits").map(Setting::toMap).orElseGet(LinkedHashMap::new);
        List<String> keywords =
                new ArrayList<>(stated.find("keywords").map(Setting::words).orElse(List.of()));
        Optional.ofNullable(changes.get("title")).ifPresent(title -> manifest.put("name", title));
        Optional.ofNullable(changes.get("seconds"))
                .ifPresent(text -> limits.put("time_limit", number(text, "The time limit")));
        Optional.ofNullable(changes.get("memory"))
                .ifPresent(text -> limits.put("memory", number(text, "The memory limit")));
        for (String label : List.of("topic", "difficulty")) {
            String value = changes.get(label);
            if (value != null) {
                keywords.removeIf(keyword -> keyword.startsWith(label + ":"));
                keywords.addAll(value.isEmpty() ? List.of() : List.of(label + ":" + ProblemLoader.nameFrom(value)));
            }
        }
        manifest.put("keywords", keywords);
        manifest.put("limits", limits);
        return manifest;
    }

    private static Number number(String text, String what) {
        if (text.matches("\\d{1,9}")) {
            return Integer.valueOf(text);
        }
        if (text.matches("\\d{0,6}(\\.\\d{1,3}|,\\d{1,2})")) {
            return Double.valueOf(text.replace(',', '.'));
        }
        throw new UserError(what + " must be a number such as 2 or 0.5, not \"" + text + "\".");
    }
}
