package stringent.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import stringent.files.Setting;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;

/** Imports a package of the legacy Kattis/ICPC format. */
final class LegacyImport {
    private static final Set<String> KEYS = Set.of(
            "problem_format_version",
            "type",
            "name",
            "uuid",
            "author",
            "source",
            "source_url",
            "license",
            "rights_owner",
            "limits",
            "validation",
            "validator_flags",
            "grading",
            "scoring",
            "keywords",
            "languages");
    private static final String CHECKERS = "output_validators";

    /** Lies beside a checker, and is none. */
    private static final String NO_PROGRAM = "(?i)[^/]*\\.(h|hpp|md|txt|class|bak|orig)|[^/]*~|makefile";

    private final Conversion out;
    private final PackageFiles source;
    private final Setting old;

    LegacyImport(Conversion out) {
        this.out = out;
        this.source = out.source();
        this.old = source.settings(Layout.MANIFEST);
    }

    void convert() {
        for (String key : old.entries().keySet()) {
            if (!KEYS.contains(key)) {
                out.ruleChange("problem.yaml: \"" + key + "\" is no key of the legacy format, and was not read.");
            }
        }
        String type = old.find("type").map(Setting::text).orElse("pass-fail");
        if (!type.equals("pass-fail") && !type.equals("scoring")) {
            throw Conversion.cannotHonour("its type is " + type);
        }
        convertValidation();
        convertData(type.equals("scoring"));
        for (String folder : List.of(Layout.SOLUTION_FOLDER, "input_validators", "attachments", "include")) {
            out.copy(folder, folder);
        }
        out.copy("input_format_validators", "input_validators");
        if (source.has(Layout.SHAPE)) {
            out.put(Layout.SHAPE, source.get(Layout.SHAPE));
            out.copy(Layout.GENERATOR_FOLDER, Layout.GENERATOR_FOLDER);
            source.find(Layout.FUNCTION).ifPresent(file -> out.put(Layout.FUNCTION, file));
        }
        out.putYaml(Layout.EXPECTATIONS, expectations());
        Optional<String> statedTitle =
                Statements.addKattis(out, new Constants(old)).or(() -> Domjudge.setting(source, "name"));
        out.putYaml(Layout.MANIFEST, manifest(statedTitle.orElse(out.label()), type.equals("scoring")));
        KattisImport.remarkOnWhatIsNotRun(out);
    }

    private void convertValidation() {
        List<String> validation = words("validation");
        if (validation.contains("interactive") || validation.contains("multi-pass")) {
            throw Conversion.cannotHonour(
                    "it is " + (validation.contains("interactive") ? "interactive" : "multi-pass"));
        }
        if (validation.contains("score")) {
            throw Conversion.cannotHonour("its checker gives each test a score, while here a test is right or wrong");
        }
        if (old.find("grading")
                .or(() -> old.find("scoring"))
                .flatMap(grading -> grading.find("objective"))
                .filter(objective -> objective.text().equals("min"))
                .isPresent()) {
            throw Conversion.cannotHonour("its lowest score is the best");
        }
        if (validation.contains("custom")
                && !source.under(Layout.CHECKER_FOLDER).isEmpty()) {
            out.copy(Layout.CHECKER_FOLDER, Layout.CHECKER_FOLDER);
        } else if (validation.contains("custom") && !copyChecker(out)) {
            throw Conversion.cannotHonour(
                    "problem.yaml says \"validation: custom\", but " + CHECKERS + "/ holds no checker");
        }
    }

    /** Moves the checker from its legacy place, and says whether there was one. */
    static boolean copyChecker(Conversion out) {
        PackageFiles checkers = out.source().under(CHECKERS);
        List<String> programs = checkers.names().stream()
                .filter(name -> !name.matches(NO_PROGRAM))
                .map(name -> name.replaceFirst("/.*", ""))
                .distinct()
                .toList();
        if (programs.size() > 1) {
            throw Conversion.cannotHonour("it has several checkers (" + String.join(", ", programs) + ")");
        }
        checkers.only(name -> !programs.isEmpty())
                .asMap()
                .forEach((name, file) -> out.put(Layout.CHECKER_FOLDER + "/" + name.replaceFirst("^[^/]*/", ""), file));
        return !programs.isEmpty();
    }

    private void convertData(boolean scoring) {
        for (String name : source.names()) {
            if (name.matches("data/(sample|secret)/.*\\.(in|ans)")) {
                out.putData(name, source.get(name));
            }
        }
        List<TestPair> samples =
                TestPair.in(source.only(name -> name.startsWith(Layout.SAMPLE_FOLDER + "/")), note -> {});
        if (!samples.isEmpty()
                && !source.has(Layout.SHAPE)
                && source.under(Layout.SECRET_FOLDER).only(TestPair::isInput).isEmpty()) {
            out.putTests(Layout.SECRET_FOLDER, samples);
            out.ruleChange("The package has no secret tests, so its samples alone decide the verdict.");
        }
        new LegacyGroups(
                        out,
                        scoring,
                        old.find("validator_flags").map(LegacyGroups::fewWords).orElse(List.of()))
                .convert();
    }

    /** The legacy format asks less of its rejected solutions. */
    private static Map<String, Object> expectations() {
        Map<String, Object> rules = new LinkedHashMap<>();
        rules.put("time_limit_exceeded", Map.of("permitted", List.of("AC", "WA", "TLE")));
        rules.put("run_time_error", Map.of("permitted", List.of("AC", "WA", "TLE", "RTE")));
        return rules;
    }

    private Map<String, Object> manifest(String otherTitle, boolean scoring) {
        Map<String, Object> stated = old.toMap();
        Map<String, Object> manifest = Conversion.manifest(stated.getOrDefault("name", otherTitle), scoring);
        for (String key : List.of("uuid", "source", "license", "rights_owner", "languages")) {
            Optional.ofNullable(stated.get(key)).ifPresent(value -> manifest.put(key, value));
        }
        old.find("author").ifPresent(author -> manifest.put("credits", String.join(", ", author.texts())));
        if (stated.containsKey("source") && stated.containsKey("source_url")) {
            manifest.put(
                    "source", new TreeMap<>(Map.of("name", stated.get("source"), "url", stated.get("source_url"))));
        }
        if (!words("keywords").isEmpty()) {
            manifest.put("keywords", words("keywords"));
        }
        manifest.put("limits", limits());
        return manifest;
    }

    private Map<String, Object> limits() {
        Map<String, Object> limits = old.find("limits").map(Setting::toMap).orElseGet(LinkedHashMap::new);
        limits.keySet().retainAll(Set.of("memory", "output"));
        old.find("limits").flatMap(map -> map.find("code")).ifPresent(code -> KattisImport.noteCodeLimit(out, code));
        return old.find("limits")
                .flatMap(map -> map.find("time_limit"))
                .map(seconds -> seconds.number("a number of seconds"))
                .or(() -> KattisImport.timeBesideManifest(out))
                .map(seconds -> KattisImport.limits(seconds, limits))
                .orElse(limits);
    }

    private List<String> words(String key) {
        return old.find(key).map(Setting::words).orElse(List.of());
    }
}
