package stringent.authoring.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stringent.files.Setting;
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
        check(changes);
        PackageFiles files = problem.files();
        if (changes.keySet().stream().anyMatch(key -> !key.startsWith(POINTS))) {
            files = files.with(Layout.MANIFEST, YamlText.write(manifest(problem, changes)));
        }
        for (Group group : problem.groups()) {
            String points = changes.get(POINTS + group.name());
            if (points != null) {
                String name = group.folder() + "/" + Layout.GROUP_SETTINGS;
                Map<String, Object> settings = files.settings(name).toMap();
                settings.put("max_score", number(points));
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
        Optional.ofNullable(changes.get("seconds")).ifPresent(text -> limits.put("time_limit", number(text)));
        Optional.ofNullable(changes.get("memory")).ifPresent(text -> limits.put("memory", number(text)));
        for (String label : List.of("topic", "difficulty")) {
            String value = changes.get(label);
            if (value != null) {
                keywords.removeIf(keyword -> keyword.startsWith(label + ":"));
                keywords.addAll(value.isEmpty() ? List.of() : List.of(label + ":" + label(value)));
            }
        }
        manifest.put("keywords", keywords);
        manifest.put("limits", limits);
        return manifest;
    }

    static void checkTitle(String title) {
        check(Map.of("title", title.strip()));
    }

    /** The loader would refuse the same, but in terms of a YAML file that the author has never seen. */
    private static void check(Map<String, String> changes) {
        Map<String, String> reasons = new TreeMap<>();
        changes.forEach((key, text) -> fault(key, text).ifPresent(reason -> reasons.put(key, reason)));
        if (!reasons.isEmpty()) {
            throw new Mistakes(reasons);
        }
    }

    private static Optional<String> fault(String key, String text) {
        return switch (key) {
            case "title" ->
                unless(!text.isBlank() && text.length() <= 200, "Give the problem a title of up to 200 characters.");
            case "topic", "difficulty" -> unless(text.length() <= 40, "Use up to 40 characters.");
            case "seconds" ->
                unless(
                        isWithin(text, 0.1, (double) Limits.LONGEST_CPU.toSeconds()),
                        "The time limit must be a number of seconds from 0.1 to 60, such as 2 or 0.5.");
            case "memory" ->
                unless(
                        text.matches("\\d+") && isWithin(text, 16, 8192),
                        "The memory limit must be a whole number of MiB from 16 (a JVM cannot run in less) to 8192.");
            default ->
                unless(
                        text.matches("\\d+") && isWithin(text, 0, 1_000_000),
                        "Points must be a whole number from 0 to 1,000,000.");
        };
    }

    private static Optional<String> unless(boolean fine, String reason) {
        return fine ? Optional.empty() : Optional.of(reason);
    }

    private static boolean isWithin(String text, double least, double most) {
        return text.matches("\\d{1,9}|\\d{0,6}(\\.\\d{1,3}|,\\d{1,2})")
                && number(text).doubleValue() >= least
                && number(text).doubleValue() <= most;
    }

    private static Number number(String text) {
        if (text.matches("\\d+")) {
            return Integer.valueOf(text);
        }
        return Double.valueOf(text.replace(',', '.'));
    }

    /** A label in another script stays as it was typed, since no Latin name can be made of it. */
    private static String label(String typed) {
        return typed.matches("[\\p{IsLatin}\\P{L}]*\\p{IsLatin}[\\p{IsLatin}\\P{L}]*")
                ? ProblemLoader.nameFrom(typed)
                : typed;
    }
}
