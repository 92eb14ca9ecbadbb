package stringent.problem;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import stringent.files.Setting;

/** What {@code problem.yaml} says. */
final class Manifest {
    private static final Set<String> KEYS = Set.of(
            "problem_format_version",
            "type",
            "name",
            "uuid",
            "version",
            "credits",
            "source",
            "license",
            "rights_owner",
            "embargo_until",
            "limits",
            "keywords",
            "languages",
            "allow_file_writing",
            "constants");
    private static final Set<String> LIMIT_KEYS = Set.of(
            "time_limit",
            "time_multipliers",
            "time_resolution",
            "memory",
            "output",
            "code",
            "compilation_time",
            "compilation_memory",
            "validation_time",
            "validation_memory",
            "validation_output",
            "validation_passes");
    private static final List<String> OTHER_TYPES = List.of("interactive", "multi-pass", "submit-answer");
    private static final int MAX_TITLE_LENGTH = 200;

    private final Setting root;

    Manifest(PackageFiles files) {
        files.get(Layout.MANIFEST);
        root = files.settings(Layout.MANIFEST).allowOnly(KEYS);
        checkVersion();
        checkType();
        checkRules();
    }

    String title() {
        Setting name = root.find("name").orElseThrow(() -> root.error("add the title, as in \"name: Borders\""));
        if (name.isMap()) {
            Setting all = name;
            name = all.find("en")
                    .or(() -> all.entries().values().stream().findFirst())
                    .orElseThrow(() -> all.error("name is empty; write the problem's title"));
        }
        String title = name.text().strip().replaceAll("[\\s\\p{Cc}]+", " ");
        if (title.isBlank() || title.length() > MAX_TITLE_LENGTH) {
            throw name.error("name must be a title of 1 to " + MAX_TITLE_LENGTH + " characters");
        }
        return title;
    }

    /** The value of a keyword such as {@code topic:kmp}. */
    Optional<String> label(String kind) {
        return root.find("keywords").map(Setting::words).orElse(List.of()).stream()
                .filter(keyword -> keyword.startsWith(kind + ":"))
                .map(keyword -> keyword.substring(kind.length() + 1).strip())
                .filter(value -> !value.isEmpty() && value.length() <= 40)
                .findFirst();
    }

    Limits limits() {
        Optional<Setting> limits = root.find("limits").map(map -> map.allowOnly(LIMIT_KEYS));
        return new Limits(
                limits.flatMap(m -> m.find("time_limit")).map(Manifest::cpu).orElse(Limits.DEFAULT.cpu()),
                limits.flatMap(m -> m.find("memory")).map(Manifest::memoryBytes).orElse(Limits.DEFAULT.memoryBytes()),
                limits.flatMap(m -> m.find("output")).map(Manifest::outputBytes).orElse(OptionalLong.empty()));
    }

    boolean isScoring() {
        return types().contains("scoring");
    }

    private static Duration cpu(Setting setting) {
        String wanted = "a number of seconds from 0.1 to " + Limits.LONGEST_CPU.toSeconds();
        double seconds = setting.number(wanted);
        if (seconds < 0.1 || seconds > Limits.LONGEST_CPU.toSeconds()) {
            throw setting.mustBe(wanted);
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    private static long memoryBytes(Setting setting) {
        String wanted = "a whole number of MiB from 16 (a JVM cannot run in less) to 8192";
        return setting.wholeNumber(16, 8192, wanted) * Limits.MIB;
    }

    private static OptionalLong outputBytes(Setting setting) {
        return OptionalLong.of(setting.wholeNumber(1, 1024, "a whole number of MiB from 1 to 1024") * Limits.MIB);
    }

    private List<String> types() {
        return root.find("type").map(Setting::words).orElse(List.of());
    }

    private void checkVersion() {
        Setting version = root.find("problem_format_version")
                .orElseThrow(() -> root.error("add the line \"problem_format_version: 2025-09\""));
        if (!version.text().equals(Layout.FORMAT_VERSION)) {
            throw version.mustBe(Layout.FORMAT_VERSION);
        }
    }

    private void checkType() {
        for (String type : types()) {
            Setting setting = root.find("type").orElseThrow();
            if (OTHER_TYPES.contains(type)) {
                throw setting.error("Stringent cannot judge " + type + " problems");
            }
            if (!type.equals("pass-fail") && !type.equals("scoring")) {
                throw setting.error("type must be pass-fail or scoring, not \"" + type + "\"");
            }
        }
    }

    private void checkRules() {
        Optional<Setting> writing = root.find("allow_file_writing").filter(Setting::flag);
        if (writing.isPresent()) {
            throw writing.get().error("Stringent cannot let solutions write files");
        }
        Optional<Setting> languages = root.find("languages");
        if (languages.isPresent() && languages.get().words().stream().noneMatch(List.of("all", "java")::contains)) {
            throw languages.get().error("languages leaves out java, the one that Stringent judges");
        }
    }
}
