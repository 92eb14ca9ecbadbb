package stringent.authoring.groups;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.GeneratorCall;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.StoredTest;

/**
 * The groups of a problem that has no shape, while they are being changed. {@link #files} writes each as a numbered
 * folder that states all its terms, so that nothing is left to the format's defaults, which depend on the other groups.
 */
public final class Regrouping {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]{0,59}");
    private static final List<String> TERMS =
            List.of("max_score", "score_aggregation", "require_pass", "full_feedback");
    private static final String SECRET_SETTINGS = Layout.SECRET_FOLDER + "/" + Layout.GROUP_SETTINGS;

    /** A group with what it holds. Its key is the name that it had at the start. */
    private static final class Slot {
        GroupTerms terms;
        final Map<String, Object> settings;
        final List<StoredTest> tests = new ArrayList<>();
        final List<GeneratorCall> calls = new ArrayList<>();

        Slot(GroupTerms terms, Map<String, Object> settings) {
            this.terms = terms;
            this.settings = settings;
        }

        boolean isEmpty() {
            return tests.isEmpty() && calls.isEmpty();
        }
    }

    private final Problem problem;
    private final Map<String, Slot> slots = new LinkedHashMap<>();

    public Regrouping(Problem problem) {
        if (problem.shape().isPresent()) {
            throw new UserError("A problem with a shape has the shape's groups. Set their points under Settings.");
        }
        this.problem = problem;
        for (Group group : problem.groups()) {
            if (group.writtenOut()) {
                throw new UserError(
                        "The generated tests of %s were written out by an export. Generate them afresh first."
                                .formatted(group.name()));
            }
            if (!group.name().equals(Group.SAMPLE)) {
                Slot slot = new Slot(GroupTerms.of(group), settingsIn(group.folder()));
                slot.tests.addAll(group.tests());
                slot.calls.addAll(group.generatorCalls());
                slots.put(group.name(), slot);
            }
        }
    }

    /** The terms of the group that had this name at the start. Its {@code needs} use such names too. */
    public Regrouping set(String group, GroupTerms terms) {
        Slot slot = slots.get(group);
        if (slot == null) {
            throw new UserError("The problem no longer has a group %s. Open the page again.".formatted(group));
        }
        if (!terms.name().equals(group)) {
            checkName(terms.name());
        }
        slot.terms = terms;
        return this;
    }

    /** Puts the groups in this order, ahead of any that it leaves out. */
    public Regrouping order(List<String> groups) {
        Map<String, Slot> before = new LinkedHashMap<>(slots);
        slots.clear();
        groups.stream().filter(before::containsKey).forEach(group -> slots.put(group, before.get(group)));
        slots.putAll(before);
        return this;
    }

    /** A group that does not exist is made, as the last, with these points. One that is left empty goes. */
    public Regrouping move(ChosenTests chosen, String target, int pointsIfNew) {
        List<StoredTest> tests = new ArrayList<>();
        List<GeneratorCall> calls = new ArrayList<>();
        Map<String, Object> comparing = new LinkedHashMap<>();
        slots.forEach((group, slot) -> {
            tests.addAll(slot.tests.stream().filter(chosen::has).toList());
            calls.addAll(
                    slot.calls.stream().filter(call -> chosen.has(group, call)).toList());
            boolean gaveTests = slot.tests.removeIf(chosen::has);
            if (slot.calls.removeIf(call -> chosen.has(group, call)) || gaveTests) {
                slot.settings.forEach(comparing::putIfAbsent);
            }
        });
        if (tests.isEmpty() && calls.isEmpty()) {
            throw new UserError("Tick the tests to move. Samples stay where they are.");
        }
        Slot slot = slots.computeIfAbsent(
                target,
                name -> new Slot(new GroupTerms(checkName(name), pointsIfNew, false, List.of(), false), comparing));
        slot.tests.addAll(tests);
        slot.calls.addAll(calls);
        return this;
    }

    public PackageFiles files() {
        slots.values().removeIf(Slot::isEmpty);
        Map<String, Content> written = new HashMap<>();
        Map<String, Object> calls =
                problem.files().settings(Layout.GENERATOR_CALLS).toMap();
        calls.keySet().retainAll(Set.of(Group.SAMPLE));
        Map<String, String> earlier = new HashMap<>(Map.of(Group.SAMPLE, Group.SAMPLE));
        Set<String> names = new HashSet<>();
        for (var entry : slots.entrySet()) {
            Slot slot = entry.getValue();
            // Only a name that starts with a letter sheds its folder's number.
            String name = slot.terms.name().replaceFirst("^(?![A-Za-z])", "group-");
            if (!names.add(name)) {
                throw new UserError("Two groups are named %s. Rename one.".formatted(name));
            }
            String folder = String.format(Locale.ROOT, "secret/%03d-%s", names.size(), name);
            written.put("data/" + folder + "/" + Layout.GROUP_SETTINGS, settings(slot, earlier));
            addTests(slot, "data/" + folder, written);
            if (!slot.calls.isEmpty()) {
                calls.put(name, commands(slot));
            }
            earlier.put(entry.getKey(), folder);
        }
        PackageFiles files = rest().withAll(written);
        return calls.isEmpty() ? files : files.with(Layout.GENERATOR_CALLS, YamlText.write(calls));
    }

    /** All but the groups' files. What {@code data/secret} says of comparing stays, since the groups inherit it. */
    private PackageFiles rest() {
        Map<String, Object> inherited =
                problem.files().settings(SECRET_SETTINGS).toMap();
        inherited.keySet().removeAll(TERMS);
        Map<String, Object> manifest = problem.files().settings(Layout.MANIFEST).toMap();
        manifest.put("type", "scoring");
        Set<String> testFiles = problem.groups().stream()
                .filter(group -> !group.name().equals(Group.SAMPLE))
                .flatMap(group -> group.tests().stream())
                .flatMap(test -> ChosenTests.filesOf(test.path()).stream())
                .collect(Collectors.toSet());
        PackageFiles rest = problem.files()
                .only(name -> !testFiles.contains(name) && !name.matches("data/secret/([^/]+/)?test_group\\.yaml"))
                .without(Layout.GENERATOR_CALLS)
                .with(Layout.MANIFEST, YamlText.write(manifest));
        return inherited.isEmpty() ? rest : rest.with(SECRET_SETTINGS, YamlText.write(inherited));
    }

    private Content settings(Slot slot, Map<String, String> earlier) {
        Map<String, Object> settings = new LinkedHashMap<>(slot.settings);
        settings.put("max_score", slot.terms.points());
        settings.put("score_aggregation", slot.terms.eachTest() ? "sum" : "pass-fail");
        List<String> needs = new ArrayList<>();
        for (String need : slot.terms.needs()) {
            Slot later = slots.get(need);
            if (earlier.containsKey(need)) {
                needs.add(earlier.get(need));
            } else if (later != null) {
                throw new UserError(
                        "%s needs %s, so it must come after it.".formatted(slot.terms.name(), later.terms.name()));
            }
        }
        if (!needs.isEmpty()) {
            settings.put("require_pass", needs);
        }
        if (slot.terms.shown()) {
            settings.put("full_feedback", true);
        }
        return Content.of(YamlText.write(settings));
    }

    private void addTests(Slot slot, String folder, Map<String, Content> written) {
        for (StoredTest test : slot.tests) {
            String name = FreeName.of(test.name(), taken -> written.containsKey(folder + "/" + taken + ".in"));
            for (String file : ChosenTests.filesOf(test.path())) {
                String ending = file.substring(file.lastIndexOf('.'));
                problem.files().find(file).ifPresent(content -> written.put(folder + "/" + name + ending, content));
            }
        }
    }

    private static Map<String, Object> commands(Slot slot) {
        Map<String, Object> commands = new LinkedHashMap<>();
        Set<String> stored = slot.tests.stream().map(StoredTest::name).collect(Collectors.toSet());
        for (GeneratorCall call : slot.calls) {
            commands.put(
                    FreeName.of(call.name(), name -> stored.contains(name) || commands.containsKey(name)),
                    call.words());
        }
        return commands;
    }

    private Map<String, Object> settingsIn(String folder) {
        Map<String, Object> settings =
                problem.files().settings(folder + "/" + Layout.GROUP_SETTINGS).toMap();
        settings.keySet().removeAll(TERMS);
        return settings;
    }

    private static String checkName(String name) {
        if (!NAME.matcher(name).matches() || name.equals(Group.SAMPLE)) {
            throw new UserError(
                    "\"%s\" cannot name a group. Start with a letter, and use up to 60 letters a-z, digits, _ and -."
                            .formatted(name));
        }
        return name;
    }
}
