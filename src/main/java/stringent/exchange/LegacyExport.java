package stringent.exchange;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stringent.files.Content;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Solution;

/** Turns a complete export into a package of the legacy Kattis/ICPC format. */
final class LegacyExport {
    private static final String KEPT = "data/(sample|secret)/.*\\.(in|ans)|(input_validators|generators|include)/.*"
            + "|submissions/[^/]*/.*|attachments/[^/]*|(shape|function)\\.yaml";
    private static final Set<Solution.Kind> UNKNOWN_KINDS = Set.of(Solution.Kind.BRUTE_FORCE, Solution.Kind.REJECTED);

    private final Problem problem;
    private final Setting stated;
    private final boolean scoring;
    private final boolean comparesAlike;
    private final Consumer<String> notes;
    private final Map<String, Content> out = new HashMap<>();

    LegacyExport(Problem problem, boolean withPoints, Consumer<String> notes) {
        this.problem = problem;
        this.stated = problem.files().settings(Layout.MANIFEST);
        this.scoring = withPoints
                && stated.find("type")
                        .filter(type -> type.words().contains("scoring"))
                        .isPresent();
        this.comparesAlike =
                problem.groups().stream().map(LegacyExport::flags).distinct().count() == 1;
        this.notes = notes;
    }

    PackageFiles files() {
        PackageFiles files = NamedEntries.of(problem);
        out.putAll(files.only(name -> name.matches(KEPT)).asMap());
        files.under(Layout.CHECKER_FOLDER)
                .asMap()
                .forEach((name, file) -> out.put("output_validators/checker/" + name, file));
        // Attachments may not lie in folders.
        files.under(Layout.STARTER_FOLDER)
                .asMap()
                .forEach((name, file) -> out.putIfAbsent("attachments/" + name.replaceFirst(".*/", ""), file));
        out.putAll(LatexStatement.files(problem, "problem_statement", notes));
        putYaml(Layout.MANIFEST, manifest());
        // The format has no key for a time limit. DOMjudge reads this file, and Kattis works out its own.
        out.put(".timelimit", Content.of(plain(problem.limits().cpu().toMillis() / 1000.0) + "\n"));
        addGroups();
        if (problem.solutions().stream().map(Solution::kind).anyMatch(UNKNOWN_KINDS::contains)) {
            notes.accept(
                    "The legacy format has no folders brute_force and rejected, so its tools skip those solutions.");
        }
        return PackageFiles.of(out);
    }

    private Map<String, Object> manifest() {
        Map<String, Object> manifest = Conversion.manifest(problem.title(), scoring);
        manifest.put("problem_format_version", "legacy");
        for (String key : List.of("uuid", "license", "rights_owner")) {
            stated.find(key).ifPresent(value -> manifest.put(key, value.text()));
        }
        stated.find("credits")
                .flatMap(credits -> credits.isMap() ? credits.find("authors") : Optional.of(credits))
                .ifPresent(authors -> manifest.put("author", names(authors)));
        stated.find("source").ifPresent(source -> manifest.put("source", names(source)));
        stated.find("source")
                .filter(Setting::isMap)
                .flatMap(source -> source.find("url"))
                .ifPresent(url -> manifest.put("source_url", url.text()));
        stated.find("keywords").ifPresent(keywords -> manifest.put("keywords", String.join(" ", keywords.words())));
        Map<String, Object> limits = stated.find("limits").map(Setting::toMap).orElseGet(LinkedHashMap::new);
        limits.keySet().retainAll(Set.of("memory", "output"));
        manifest.put("limits", limits);
        manifest.put("validation", problem.checker().isPresent() ? "custom" : "default");
        // DOMjudge reads flags only from here.
        if (comparesAlike && !flags(problem.groups().get(0)).isEmpty()) {
            manifest.put("validator_flags", flags(problem.groups().get(0)));
        }
        if (scoring) {
            manifest.put("grading", Map.of("show_test_data_groups", true));
        }
        return manifest;
    }

    /** Of people or sources, each of which is a name or has one. */
    private static String names(Setting list) {
        return String.join(
                ", ",
                list.items().stream()
                        .flatMap(item -> (item.isMap() ? item.find("name") : Optional.of(item)).stream())
                        .map(Setting::text)
                        .toList());
    }

    private void addGroups() {
        if (scoring) {
            int total = problem.groups().stream().mapToInt(Group::weight).sum();
            putYaml("data/testdata.yaml", points("continue", "sum", 0, total));
            putYaml(Layout.SECRET_FOLDER + "/testdata.yaml", points("continue", "sum", 0, total));
            if (problem.groups().stream().anyMatch(group -> !group.needs().isEmpty())) {
                notes.accept(
                        "The legacy format cannot say that one group needs another, so each earns its points on its own.");
            }
        }
        for (Group group : problem.groups()) {
            Map<String, Object> settings = scoring ? points(group) : new LinkedHashMap<>();
            if (!comparesAlike) {
                settings.put("output_validator_flags", flags(group));
            }
            problem.files()
                    .settings(group.folder() + "/" + Layout.GROUP_SETTINGS)
                    .find("input_validator_args")
                    .filter(args -> !args.isMap())
                    .ifPresent(args -> settings.put("input_validator_flags", joined(args.words())));
            if (!settings.isEmpty()) {
                putYaml(group.folder() + "/testdata.yaml", settings);
            }
        }
    }

    private static Map<String, Object> points(Group group) {
        return group.aggregation() == Group.Aggregation.SUM
                ? points("continue", "avg", group.weight(), group.weight())
                : points("break", "min", group.weight(), group.weight());
    }

    /** As here, the verdict is that of the first failure, and the points of the other groups stay. */
    private static Map<String, Object> points(String onReject, String mode, int ofTest, int most) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("on_reject", onReject);
        settings.put("grader_flags", "first_error " + mode);
        settings.put("accept_score", ofTest);
        settings.put("range", "0 " + most);
        return settings;
    }

    private static String flags(Group group) {
        return joined(group.comparison().args());
    }

    private static String joined(List<String> args) {
        if (args.stream().anyMatch(arg -> !arg.matches("\\S+"))) {
            throw new UserError(
                    "The legacy format cannot give a validator an argument with a space in it. Choose another format.");
        }
        return String.join(" ", args);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private void putYaml(String name, Map<String, ?> values) {
        out.put(name, Content.of(YamlText.write(values)));
    }
}
