package stringent.exchange;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stringent.files.Content;
import stringent.files.YamlText;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.problem.StoredTest;

/** The {@code data/} folder of an exported package. Nothing is left to a default, which other judges have otherwise. */
final class ExportedGroups {
    private final Problem problem;
    private final List<Export.Test> tests;
    private final List<Group> secret;
    private final Map<String, Content> out = new HashMap<>();

    ExportedGroups(Problem problem, List<Export.Test> tests) {
        this.problem = problem;
        this.tests = tests;
        this.secret = problem.groups().stream()
                .filter(group -> !group.name().equals(Group.SAMPLE))
                .toList();
    }

    /** Whether some points can be had without passing every test. */
    boolean isScoring() {
        Group last = secret.get(secret.size() - 1);
        return last.aggregation() != Group.Aggregation.PASS_FAIL
                || problem.groups().stream()
                        .filter(group -> !group.name().equals(last.name()))
                        .anyMatch(group -> group.weight() > 0 || !last.needs().contains(group.name()));
    }

    Map<String, Content> files() {
        if (isScoring()) {
            putSettings(
                    Layout.SECRET_FOLDER,
                    Map.of("max_score", secret.stream().mapToInt(Group::weight).sum()));
        }
        for (Group group : problem.groups()) {
            putSettings("data/" + folder(group.name()), settings(group));
            addTests(group);
        }
        return out;
    }

    /** The format judges in order of name, so each group's folder starts with its place. */
    private String folder(String group) {
        if (group.equals(Group.SAMPLE) || (secret.size() == 1 && group.equals("secret"))) {
            return group;
        }
        int place = secret.stream().map(Group::name).toList().indexOf(group);
        return "secret/" + numbered(place, secret.size(), group);
    }

    private Map<String, Object> settings(Group group) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("output_validator_args", group.comparison().args());
        inputValidatorArgs(group).ifPresent(args -> settings.put("input_validator_args", args));
        if (group.name().equals(Group.SAMPLE)) {
            return settings;
        }
        settings.put("full_feedback", !group.secret());
        if (isScoring()) {
            settings.put("max_score", group.weight());
            settings.put("score_aggregation", group.aggregation() == Group.Aggregation.SUM ? "sum" : "pass-fail");
            settings.put(
                    "require_pass", group.needs().stream().map(this::folder).toList());
        }
        return settings;
    }

    /** Stringent has no use for these, but the package's own input validators may. */
    private Optional<Object> inputValidatorArgs(Group group) {
        return group.tests().stream()
                .findFirst()
                .map(test -> test.path().replaceFirst("[^/]*$", Layout.GROUP_SETTINGS))
                .map(name -> problem.files().settings(name).toMap().get("input_validator_args"));
    }

    private void addTests(Group group) {
        List<Export.Test> own =
                tests.stream().filter(test -> test.group().equals(group.name())).toList();
        boolean inOrder = IntStream.range(1, own.size())
                .allMatch(i ->
                        (own.get(i - 1).name() + ".in").compareTo(own.get(i).name() + ".in") < 0);
        for (int i = 0; i < own.size(); i++) {
            Export.Test test = own.get(i);
            Optional<StoredTest> stored =
                    i < group.tests().size() ? Optional.of(group.tests().get(i)) : Optional.empty();
            String generated = Layout.WRITTEN_OUT_FOLDER + "/";
            boolean isAuthors = stored.filter(known -> !known.path().contains("/" + generated))
                    .isPresent();
            String base = "data/" + folder(group.name()) + "/" + (isAuthors ? "" : generated)
                    + (inOrder ? test.name() : numbered(i, own.size(), test.name()));
            out.put(base + ".in", test.input());
            out.put(
                    base + ".ans",
                    UnixText.of(test.answer(), !group.comparison().spaceChangeSensitive()));
            String description = stored.map(StoredTest::description).orElse(test.description());
            if (!description.isEmpty()) {
                out.put(base + ".yaml", Content.of(YamlText.write(Map.of("description", description))));
            }
        }
    }

    private void putSettings(String folder, Map<String, ?> settings) {
        out.put(folder + "/" + Layout.GROUP_SETTINGS, Content.of(YamlText.write(settings)));
    }

    static String numbered(int index, int count, String name) {
        return String.format(Locale.ROOT, "%0" + String.valueOf(count).length() + "d-%s", index + 1, name);
    }
}
