package stringent.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stringent.files.Setting;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;

/** Turns the nested, inherited {@code testdata.yaml} files of older packages into one level of groups. */
final class LegacyGroups {
    private static final String SETTINGS = "testdata.yaml";
    private static final int MAX_FLAG_CHARACTERS = 2000;
    private static final Set<String> MODES = Set.of("sum", "avg", "min", "max");
    private static final Set<String> KEYS = Set.of(
            "on_reject",
            "grading",
            "grader_flags",
            "input_validator_flags",
            "input_validator_args",
            "output_validator_flags",
            "output_validator_args",
            "accept_score",
            "reject_score",
            "range");

    private final Conversion out;
    private final PackageFiles source;
    private final boolean scoring;
    private final List<String> problemFlags;
    private final Map<String, Setting> settingsOfFolder = new HashMap<>();

    LegacyGroups(Conversion out, boolean scoring, List<String> problemFlags) {
        this.out = out;
        this.source = out.source();
        this.scoring = scoring;
        this.problemFlags = problemFlags;
    }

    void convert() {
        PackageFiles secret = source.under(Layout.SECRET_FOLDER);
        boolean hasLooseTests = secret.names().stream().anyMatch(name -> name.matches("[^/]*\\.in"));
        List<String> folders = secret.folders().stream()
                .map(name -> Layout.SECRET_FOLDER + "/" + name)
                .filter(folder -> testsIn(folder) > 0)
                .toList();
        out.putGroupSettings(Layout.SAMPLE_FOLDER, settings(Layout.SAMPLE_FOLDER, false));
        if (hasLooseTests || folders.isEmpty()) {
            out.putGroupSettings(Layout.SECRET_FOLDER, settings(Layout.SECRET_FOLDER, scoring));
            return;
        }
        if (scoring && !mode(Layout.SECRET_FOLDER).equals("sum")) {
            throw Conversion.cannotHonour("it takes the " + mode(Layout.SECRET_FOLDER) + " of its groups' scores");
        }
        out.putGroupSettings(Layout.SECRET_FOLDER, Map.of("output_validator_args", flags(Layout.SECRET_FOLDER)));
        folders.forEach(folder -> out.putGroupSettings(folder, settings(folder, scoring)));
    }

    private Map<String, Object> settings(String folder, boolean scored) {
        for (String name : source.under(folder).names()) {
            if (name.endsWith("/" + SETTINGS)) {
                checkAlike(folder, folder + "/" + name.substring(0, name.lastIndexOf('/')), scored);
            }
        }
        if (inherited(folder, "grading")
                .filter(kind -> kind.text().equals("custom"))
                .isPresent()) {
            throw Conversion.cannotHonour(folder + " is scored by a grader program");
        }
        if (words(folder, "grader_flags").contains("always_accept")) {
            out.ruleChange(folder + " is marked always_accept. Here a failed test always shows in the verdict.");
        }
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("output_validator_args", flags(folder));
        if (!words(folder, "input_validator_flags").isEmpty()) {
            settings.put("input_validator_args", words(folder, "input_validator_flags"));
        }
        if (scored) {
            addScore(folder, settings);
        }
        return settings;
    }

    private void checkAlike(String group, String inner, boolean scored) {
        if (!flags(inner).equals(flags(group))
                || (scored && (!mode(inner).equals(mode(group)) || acceptScore(inner) != acceptScore(group)))) {
            throw Conversion.cannotHonour(inner + " has rules of its own inside the group " + group);
        }
    }

    private void addScore(String folder, Map<String, Object> settings) {
        String mode = mode(folder);
        if (mode.equals("max") || number(folder, "reject_score", 0) != 0) {
            throw Conversion.cannotHonour(folder + " gives points though tests fail, by \"max\" or reject_score");
        }
        double points = acceptScore(folder) * (mode.equals("sum") ? testsIn(folder) : 1);
        if (points != Math.rint(points)) {
            out.ruleChange("The " + points + " points of " + folder + " were rounded to a whole number.");
        }
        settings.put("max_score", Math.round(points));
        settings.put("score_aggregation", mode.equals("min") ? "pass-fail" : "sum");
        if (!mode.equals("min") && !words(folder, "on_reject").contains("continue")) {
            out.ruleChange(folder + " stopped at its first failure. Here each test that passes earns its share.");
        }
        out.ruleChange("Scores are scaled to 100, samples earn none, and a submission that passes only some groups"
                + " keeps their points with the verdict of its first failed test.");
    }

    private List<String> flags(String folder) {
        List<String> flags = new ArrayList<>(problemFlags);
        flags.addAll(words(folder, "output_validator_flags"));
        flags.addAll(words(folder, "output_validator_args"));
        return flags;
    }

    /** Of several modes, the last one counts. */
    private String mode(String folder) {
        return words(folder, "grader_flags").stream().filter(MODES::contains).reduce("sum", (first, next) -> next);
    }

    private double acceptScore(String folder) {
        return number(folder, "accept_score", 1);
    }

    private double number(String folder, String key, double usual) {
        return inherited(folder, key).map(value -> value.number("a number")).orElse(usual);
    }

    private List<String> words(String folder, String key) {
        return inherited(folder, key)
                .flatMap(value -> value.isMap() ? value.find("flags") : Optional.of(value))
                .map(LegacyGroups::fewWords)
                .orElse(List.of());
    }

    /** Flags are read again for every folder that inherits them. */
    static List<String> fewWords(Setting flags) {
        List<String> words = flags.words();
        if (String.join(" ", words).length() > MAX_FLAG_CHARACTERS) {
            throw flags.error(flags.key() + " may have at most " + MAX_FLAG_CHARACTERS + " characters");
        }
        return words;
    }

    private Optional<Setting> inherited(String folder, String key) {
        Optional<Setting> own = settingsOfFolder
                .computeIfAbsent(
                        folder, name -> source.settings(name + "/" + SETTINGS).allowOnly(KEYS))
                .find(key);
        int slash = folder.lastIndexOf('/');
        return own.isPresent() || slash < 0 ? own : inherited(folder.substring(0, slash), key);
    }

    private long testsIn(String folder) {
        return source.under(folder).names().stream()
                .filter(name -> name.endsWith(".in"))
                .count();
    }
}
