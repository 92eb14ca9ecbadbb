package stringent.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.Setting;
import stringent.problem.Layout;

/** Turns Hydro's subtasks into groups: those that {@code config.yaml} lists, or those that the file names imply. */
final class HydroSubtasks {
    private static final Pattern IN_SUBTASK = Pattern.compile("\\D*(\\d{1,6})[-_]\\d+");

    /** A score of 0 means, as in Hydro, an equal share of what the others leave. */
    private record Subtask(
            int id, int score, boolean sums, List<Integer> needs, List<TestPair> tests, List<Integer> testScores) {}

    private final Conversion out;
    private final Setting config;
    private final String dataPrefix;
    private final List<String> flags;
    private final Map<Integer, List<String>> groupsOfSubtask = new HashMap<>();
    private int groups;

    HydroSubtasks(Conversion out, Setting config, String dataPrefix, List<String> flags) {
        this.out = out;
        this.config = config;
        this.dataPrefix = dataPrefix;
        this.flags = flags;
    }

    /** The subtasks that a config lists. One that lists only cases is itself the one subtask. */
    static List<Setting> parts(Setting config) {
        List<Setting> listed = config.find("subtasks").map(Setting::items).orElse(List.of());
        return listed.isEmpty() && config.find("cases").isPresent() ? List.of(config) : listed;
    }

    void convert() {
        List<Subtask> subtasks = subtasks();
        List<Integer> scores =
                shareOut(100, subtasks.stream().map(Subtask::score).toList());
        for (int i = 0; i < subtasks.size(); i++) {
            add(subtasks.get(i), scores.get(i));
        }
        out.putGroupSettings(Layout.SECRET_FOLDER, Map.of("output_validator_args", flags));
        out.putGroupSettings(Layout.SAMPLE_FOLDER, Map.of("output_validator_args", flags));
    }

    private List<Subtask> subtasks() {
        List<Setting> parts = parts(config);
        boolean allListed = !parts.isEmpty()
                && parts.stream().allMatch(part -> part.find("cases").isPresent());
        SortedMap<Integer, Subtask> byId = allListed ? new TreeMap<>() : byFileNames();
        for (int i = 0; i < parts.size(); i++) {
            Setting part = parts.get(i);
            int id = part.find("id").map(HydroSubtasks::count).orElse(i + 1);
            Subtask before = byId.get(id);
            if (allListed && before != null) {
                throw part.error("two subtasks have the id " + id);
            }
            byId.put(id, listed(id, part, before == null ? List.of() : before.tests()));
        }
        return List.copyOf(byId.values());
    }

    private SortedMap<Integer, Subtask> byFileNames() {
        SortedMap<Integer, Subtask> byId = new TreeMap<>();
        for (TestPair test : TestPair.in(out.source().only(name -> name.startsWith(dataPrefix)), out::ruleChange)) {
            Matcher name = IN_SUBTASK.matcher(test.stem());
            boolean numbered = name.matches();
            byId.computeIfAbsent(
                            numbered ? Integer.parseInt(name.group(1)) : 1,
                            id -> new Subtask(id, 0, !numbered, List.of(), new ArrayList<>(), List.of()))
                    .tests()
                    .add(test);
        }
        return byId;
    }

    private Subtask listed(int id, Setting part, List<TestPair> byName) {
        boolean isWholeConfig = part.equals(config);
        String type =
                isWholeConfig ? "sum" : part.find("type").map(Setting::text).orElse("min");
        if (!type.equals("min") && !type.equals("sum")) {
            throw Conversion.cannotHonour("subtask " + id + " is scored by \"" + type + "\", and not by min or sum");
        }
        List<Setting> cases = part.find("cases").map(Setting::items).orElse(List.of());
        List<TestPair> tests = cases.isEmpty()
                ? byName
                : cases.stream()
                        .map(test -> new TestPair(file(test, "input"), Optional.of(file(test, "output"))))
                        .toList();
        if (tests.isEmpty()) {
            throw part.error("subtask " + id + " has no cases");
        }
        return new Subtask(
                id,
                isWholeConfig ? 0 : scoreOf(part),
                type.equals("sum"),
                part.find("if").map(Setting::items).orElse(List.of()).stream()
                        .map(HydroSubtasks::count)
                        .distinct()
                        .toList(),
                tests,
                cases.stream().map(HydroSubtasks::scoreOf).toList());
    }

    private String file(Setting test, String key) {
        Setting named = test.find(key).orElseThrow(() -> test.error("a case needs its " + key + " file"));
        String name = dataPrefix + named.text();
        return out.source().has(name)
                ? name
                : out.source().names().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> named.error("there is no file " + name));
    }

    /** A group's tests are worth the same, so cases with unequal scores become groups of their own. */
    private void add(Subtask subtask, int score) {
        List<Integer> shares = shareOut(score, subtask.testScores());
        if (subtask.sums() && subtask.testScores().stream().distinct().count() > 1) {
            for (int i = 0; i < shares.size(); i++) {
                addGroup(
                        subtask,
                        "-case" + (i + 1),
                        shares.get(i),
                        List.of(subtask.tests().get(i)));
            }
        } else {
            boolean casesScored = subtask.sums() && !shares.isEmpty();
            addGroup(subtask, "", casesScored ? sum(shares) : score, subtask.tests());
        }
    }

    private void addGroup(Subtask subtask, String suffix, int score, List<TestPair> tests) {
        String folder = String.format(Locale.ROOT, "%03d-subtask%d%s", ++groups, subtask.id(), suffix);
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("max_score", score);
        settings.put("score_aggregation", subtask.sums() ? "sum" : "pass-fail");
        List<String> needs = new ArrayList<>();
        for (int id : subtask.needs()) {
            if (id >= subtask.id() || !groupsOfSubtask.containsKey(id)) {
                throw Conversion.cannotHonour(
                        "subtask " + subtask.id() + " needs " + id + ", which is no earlier subtask");
            }
            needs.addAll(groupsOfSubtask.get(id));
        }
        if (!needs.isEmpty()) {
            settings.put("require_pass", needs);
        }
        out.putGroupSettings(Layout.SECRET_FOLDER + "/" + folder, settings);
        out.putTests(Layout.SECRET_FOLDER + "/" + folder, tests);
        groupsOfSubtask.computeIfAbsent(subtask.id(), id -> new ArrayList<>()).add("secret/" + folder);
    }

    /** Gives those without a score equal whole shares of what is left, and the last of them any remainder. */
    private static List<Integer> shareOut(int total, List<Integer> stated) {
        int left = Math.max(0, total - sum(stated));
        int waiting = (int) stated.stream().filter(score -> score == 0).count();
        List<Integer> shares = new ArrayList<>();
        for (int score : stated) {
            int share = score > 0 ? score : left / waiting--;
            left -= score > 0 ? 0 : share;
            shares.add(share);
        }
        return shares;
    }

    private static int sum(List<Integer> scores) {
        return scores.stream().mapToInt(Integer::intValue).sum();
    }

    private static int scoreOf(Setting part) {
        return part.find("score").map(HydroSubtasks::count).orElse(0);
    }

    private static int count(Setting value) {
        return value.wholeNumber(0, 10_000, "a whole number up to 10000");
    }
}
