package stringent.exchange;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.files.Content;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Sources;

/**
 * Imports a package of format 2025-09 or its draft. That format is Stringent's own, so a package that needs no change
 * keeps its bytes, and the loader's messages point at its owner's own lines.
 */
final class KattisImport {
    private static final List<String> DRAFT_VERSIONS = List.of("2023-07-draft", "2023-07", "2025-09-draft", "draft");

    private final Conversion out;
    private final PackageFiles source;
    private final Setting manifest;

    KattisImport(Conversion out) {
        this.out = out;
        this.source = out.source();
        this.manifest = source.settings(Layout.MANIFEST);
    }

    void convert() {
        var constants = new Constants(manifest);
        source.asMap().forEach((name, content) -> {
            Content filled = constants.applyTo(source, name).map(out::written).orElse(content);
            if (name.startsWith("data/")) {
                out.putData(name, filled);
            } else if (!name.equals(".timelimit")) {
                out.put(name, filled);
            }
        });
        if (source.names().stream().anyMatch(name -> name.matches("data/(.*/)?testdata\\.yaml"))) {
            boolean scoring = manifest.find("type")
                    .filter(type -> type.words().contains("scoring"))
                    .isPresent();
            new LegacyGroups(out, scoring, List.of()).convert();
        }
        if (source.under(Layout.CHECKER_FOLDER).isEmpty()) {
            LegacyImport.copyChecker(out);
        }
        Statements.addKattis(out, constants);
        updateManifest();
        remarkOnWhatIsNotRun(out);
    }

    private void updateManifest() {
        Optional<Setting> limits = manifest.find("limits");
        boolean hasTime = limits.flatMap(map -> map.find("time_limit")).isPresent();
        Optional<Double> seconds = hasTime || source.has(Layout.SHAPE) ? Optional.empty() : timeBesideManifest(out);
        boolean isDraft = manifest.find("problem_format_version")
                .filter(version -> DRAFT_VERSIONS.contains(version.text()))
                .isPresent();
        if (isDraft || seconds.isPresent()) {
            Map<String, Object> updated = manifest.toMap();
            updated.put("problem_format_version", Layout.FORMAT_VERSION);
            seconds.ifPresent(time -> updated.put(
                    "limits", limits(time, limits.map(Setting::toMap).orElse(Map.of()))));
            out.putYaml(Layout.MANIFEST, updated);
        }
        limits.flatMap(map -> map.find("code")).ifPresent(code -> noteCodeLimit(out, code));
    }

    /** The given limits with a time limit, which the format wants to be a multiple of its resolution. */
    static Map<String, Object> limits(double seconds, Map<String, ?> others) {
        Map<String, Object> limits = new LinkedHashMap<>(others);
        BigDecimal rounded =
                BigDecimal.valueOf(seconds).setScale(3, RoundingMode.HALF_UP).stripTrailingZeros();
        limits.put("time_limit", rounded.doubleValue());
        if (rounded.scale() > 0) {
            limits.put("time_resolution", rounded.doubleValue());
        }
        return limits;
    }

    /** The time limit that contest tools leave beside the manifest. Without one, the owner is told. */
    static Optional<Double> timeBesideManifest(Conversion out) {
        Optional<Double> seconds = statedTime(out.source());
        if (seconds.isEmpty()) {
            out.ruleChange(
                    "The package states no time limit, so it is 2 s. Verifying it suggests one from its solutions.");
        }
        return seconds;
    }

    static Optional<Double> statedTime(PackageFiles source) {
        return source.has(".timelimit")
                ? Optional.of(seconds(source.text(".timelimit").strip(), ".timelimit"))
                : Domjudge.setting(source, "timelimit")
                        .map(text -> seconds(text.replaceFirst("[^\\d.,].*", "").replace(',', '.'), Domjudge.SETTINGS));
    }

    private static double seconds(String text, String file) {
        if (!text.matches("\\d{1,6}(\\.\\d{0,9})?")) {
            throw new UserError(file + " must give the time limit as a number of seconds, such as 2.");
        }
        return Double.parseDouble(text);
    }

    static void noteCodeLimit(Conversion out, Setting kibibytes) {
        if (!kibibytes.text().equals("1024")) {
            out.ruleChange(
                    "The package limits source to " + kibibytes.text() + " KiB. Stringent's limit is always 1 MiB.");
        }
    }

    static void remarkOnWhatIsNotRun(Conversion out) {
        PackageFiles source = out.source();
        long others = source.under(Layout.SOLUTION_FOLDER).names().stream()
                .filter(name -> name.matches("[^/]+/[^/]+") && !Sources.isJava(name) && !name.endsWith(".template"))
                .count();
        if (others > 0) {
            out.remark("Solutions in other languages (" + others + ") are kept, but not run.");
        }
        if (!source.under(Layout.INCLUDE_FOLDER).isEmpty()) {
            out.remark(
                    "The files in include/java are compiled with every solution. If they print the answer, what a solution prints is only debugging output.");
        }
        if (!source.has(Layout.SHAPE)) {
            out.remark("Add a shape.yaml and " + Layout.REFERENCE + " to get checked inputs, generated tests and"
                    + " counterexamples. A package's own input validators are not run.");
        }
        if (source.names().stream().anyMatch(name -> name.matches("data/sample/.*\\.(out|statement)"))) {
            out.remark("Samples are shown from their .in and .ans files, not from .out or .statement files.");
        }
    }
}
