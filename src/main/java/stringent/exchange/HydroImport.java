package stringent.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stringent.files.Setting;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Sources;

/** Imports a problem as Hydro exports it, or just its test data with a {@code config.yaml}. */
final class HydroImport {
    private static final Set<String> KEYS =
            Set.of(("type time memory score cases subtasks checker_type checker filename detail"
                            + " time_limit_rate memory_limit_rate user_extra_files judge_extra_files validator")
                    .split(" "));
    private static final Pattern QUANTITY = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d{1,9})?) ?([a-z]*)");
    private static final Map<String, Double> SECONDS = Map.of("", 0.001, "ms", 0.001, "s", 1.0, "us", 1e-6);
    private static final Map<String, Double> MEBIBYTES =
            Map.of("", 1.0, "k", 1 / 1024.0, "kb", 1 / 1024.0, "m", 1.0, "mb", 1.0, "g", 1024.0, "gb", 1024.0);

    private final Conversion out;
    private final PackageFiles source;
    private final String dataPrefix;
    private final Setting config;

    HydroImport(Conversion out) {
        this.out = out;
        this.source = out.source();
        this.dataPrefix = source.under("testdata").isEmpty() ? "" : "testdata/";
        this.config = source.settings(dataPrefix + "config.yaml");
    }

    void convert() {
        refuseOtherKinds();
        List<String> unread = config.entries().keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .limit(10)
                .toList();
        if (!unread.isEmpty()) {
            out.ruleChange("These keys of config.yaml were not read: " + String.join(", ", unread) + ".");
        }
        Setting about = source.settings(Layout.MANIFEST);
        Map<String, Object> manifest =
                Conversion.manifest(about.find("title").map(Setting::text).orElse(out.label()), true);
        about.find("tag").ifPresent(tags -> manifest.put("keywords", tags.texts()));
        double seconds = limit("time", SECONDS, 1, "a time such as 1s or 500ms");
        double mebibytes = limit("memory", MEBIBYTES, 256, "a size such as 256m");
        manifest.put("limits", KattisImport.limits(seconds, Map.of("memory", (long) Math.ceil(mebibytes))));
        out.putYaml(Layout.MANIFEST, manifest);
        out.copy("additional_file", Layout.STATEMENT_FOLDER);
        out.putStatementOrNote(statement(about));
        new HydroSubtasks(out, config, dataPrefix, comparisonFlags()).convert();
        source.under("additional_file").asMap().forEach((name, file) -> out.put("attachments/" + name, file));
        source.under("std")
                .only(Sources::isJava)
                .asMap()
                .forEach((name, file) -> out.put("submissions/accepted/" + name, file));
    }

    private void refuseOtherKinds() {
        String type = config.find("type").map(Setting::text).orElse("default");
        if (!type.equals("default")) {
            throw Conversion.cannotHonour("its Hydro type is " + type);
        }
        if (config.find("filename").isPresent()) {
            throw Conversion.cannotHonour("its solutions read and write named files. Remove \"filename\" from"
                    + " config.yaml to use standard input and output");
        }
        if (config.find("user_extra_files")
                .filter(files -> !files.items().isEmpty())
                .isPresent()) {
            throw Conversion.cannotHonour("user_extra_files adds files to every submission");
        }
        if (config.find("redirect").isPresent()) {
            throw Conversion.cannotHonour("its tests are those of another problem, named by \"redirect\"");
        }
    }

    private List<String> comparisonFlags() {
        String type = config.find("checker_type").map(Setting::text).orElse("default");
        if (type.equals("strict")) {
            return List.of("case_sensitive", "space_change_sensitive");
        }
        if (type.equals("default")) {
            out.ruleChange("Hydro compares line by line. Stringent compares tokens, so it also accepts output that"
                    + " differs only in its spaces and line breaks.");
        } else {
            // With this in the checker's place, the package is refused until its owner has written the checker again.
            String checker = config.find("checker")
                    .flatMap(named -> named.isMap() ? named.find("file") : Optional.of(named))
                    .map(Setting::text)
                    .orElse("checker");
            String name = (type + "-" + checker).replaceAll("[^\\w.-]", "_") + ".txt";
            out.put(
                    Layout.CHECKER_FOLDER + "/" + name,
                    source.has(dataPrefix + checker)
                            ? source.text(dataPrefix + checker)
                            : "A checker built into Hydro.\n");
        }
        return List.of("case_sensitive");
    }

    /** The largest of the limits that the problem, its subtasks and their cases state. */
    private double limit(String key, Map<String, Double> units, double usual, String wanted) {
        double whole =
                config.find(key).map(value -> quantity(value, units, wanted)).orElse(usual);
        List<Double> limits = HydroSubtasks.parts(config).stream()
                .flatMap(part -> {
                    double ofPart = part.find(key)
                            .map(value -> quantity(value, units, wanted))
                            .orElse(whole);
                    List<Setting> cases = part.find("cases").map(Setting::items).orElse(List.of());
                    return cases.isEmpty()
                            ? Stream.of(ofPart)
                            : cases.stream()
                                    .map(test -> test.find(key)
                                            .map(value -> quantity(value, units, wanted))
                                            .orElse(ofPart));
                })
                .distinct()
                .toList();
        if (limits.size() > 1) {
            out.ruleChange("The " + key + " limit differs from test to test. Stringent gives every test the largest.");
        }
        double forJava = config.find(key + "_limit_rate")
                .flatMap(rates -> rates.find("java"))
                .map(rate -> rate.number("a number"))
                .orElse(1.0);
        return forJava * limits.stream().mapToDouble(Double::doubleValue).max().orElse(whole);
    }

    private static double quantity(Setting value, Map<String, Double> units, String wanted) {
        Matcher parts = QUANTITY.matcher(value.text());
        Double unit = parts.matches() ? units.get(parts.group(2).toLowerCase(Locale.ROOT)) : null;
        if (unit == null) {
            throw value.mustBe(wanted);
        }
        return Double.parseDouble(parts.group(1)) * unit;
    }

    private Optional<String> statement(Setting about) {
        return Stream.concat(Stream.of("problem_en.md", "problem.md"), source.names().stream())
                .filter(name -> source.has(name) && name.matches("problem(_\\w+)?\\.md"))
                .findFirst()
                .map(source::text)
                .or(() -> about.find("content").map(Setting::text))
                .map(HydroMarkdown::toCommonMark);
    }
}
