package stringent.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stringent.files.Setting;
import stringent.files.UserError;
import stringent.problem.Group.Aggregation;
import stringent.shape.Shape;

/** Works out a problem's groups from {@code data/}, its generators and whether it has a shape. */
final class GroupLoader {
    /** The group of tests that lie in {@code data/secret} itself, when there is no shape. */
    private static final String UNGROUPED = "secret";

    private static final int MAX_GROUPS = 200;
    private static final List<String> SHAPED = Shape.GROUPS;

    private final PackageFiles files;
    private final boolean scoring;
    private final boolean hasChecker;
    private final boolean hasShape;
    private final GroupFolder data;
    private final GroupFolder secret;
    private final Map<String, GroupPlan> plans = new LinkedHashMap<>();
    private final Map<String, String> nameOfFolder = new HashMap<>();

    GroupLoader(PackageFiles files, boolean scoring, boolean hasChecker) {
        this.files = files;
        this.scoring = scoring;
        this.hasChecker = hasChecker;
        this.hasShape = files.has(Layout.SHAPE);
        this.data = new GroupFolder(files, "data", Optional.empty());
        this.secret = data.child("secret");
    }

    List<Group> load() {
        add(Group.SAMPLE, data.child(Group.SAMPLE), Set.of());
        Map<String, List<GeneratorCall>> calls = GeneratorCalls.byGroup(files);
        addFolders(calls.keySet());
        calls.forEach((group, list) -> plan(group).calls.addAll(list));
        if (hasShape) {
            SHAPED.forEach(name -> plan(name).shaped = true);
        }
        List<GroupPlan> ordered = ordered();
        ordered.stream().filter(plan -> !isSample(plan)).forEach(plan -> score(plan, ordered));
        giveUnscoredGroupsASay(ordered);
        int total = ordered.stream().mapToInt(plan -> plan.weight.orElse(0)).sum();
        return ordered.stream()
                .map(plan -> plan.toGroup(total, comparison(plan)))
                .toList();
    }

    private void addFolders(Set<String> generatedGroups) {
        PackageFiles contents = secret.contents();
        Set<String> groupFolders = new HashSet<>();
        for (String folder : contents.folders()) {
            // A group's folder may start with a number, which only sets its place.
            String bare = folder.replaceFirst("^\\d+-(?=[A-Za-z])", "");
            if (contents.has(folder + "/" + Layout.GROUP_SETTINGS)
                    || generatedGroups.contains(bare)
                    || (hasShape && SHAPED.contains(bare))) {
                String name = plans.containsKey(bare) ? folder : bare;
                groupFolders.add(folder);
                nameOfFolder.put(folder, name);
                add(GroupFolder.checkedName(name, Layout.SECRET_FOLDER), secret.child(folder), Set.of());
            }
        }
        List<StoredTest> ungrouped = secret.tests(groupFolders);
        if (hasShape) {
            plan(Group.ADVERSARIAL).tests.addAll(ungrouped);
        } else if (!ungrouped.isEmpty()) {
            add(UNGROUPED, secret, groupFolders);
        }
    }

    private GroupPlan add(String name, GroupFolder folder, Set<String> exceptFolders) {
        var plan = new GroupPlan(name, folder);
        if (plans.put(name, plan) != null) {
            throw new UserError("Two groups under data/ are named " + name + ". Rename one.");
        }
        if (plans.size() > MAX_GROUPS) {
            throw new UserError("The problem has over " + MAX_GROUPS + " groups of tests. Join some.");
        }
        plan.tests.addAll(folder.tests(exceptFolders));
        return plan;
    }

    private GroupPlan plan(String name) {
        GroupPlan known = plans.get(name);
        return known != null ? known : add(name, secret.child(name), Set.of());
    }

    private List<GroupPlan> ordered() {
        List<GroupPlan> ordered = new ArrayList<>(plans.values());
        ordered.removeIf(GroupPlan::isEmpty);
        if (ordered.stream().allMatch(GroupLoader::isSample)) {
            throw new UserError(
                    "The problem has no tests. Add a shape.yaml, or .in and .ans files under data/secret/.");
        }
        ordered.sort(Comparator.comparingInt(GroupLoader::place));
        return ordered;
    }

    /** The author's own groups come after the small tests and before the large ones. */
    private static int place(GroupPlan plan) {
        if (!plan.shaped) {
            return isSample(plan) ? 0 : 2;
        }
        return plan.name.equals(Group.SMALL) ? 1 : 2 + SHAPED.indexOf(plan.name);
    }

    private void score(GroupPlan plan, List<GroupPlan> ordered) {
        if (plan.shaped) {
            plan.weight = Optional.of(plan.name.equals(Group.ADVERSARIAL) ? 40 : 30);
        }
        plan.folder
                .own("max_score")
                .map(max -> max.wholeNumber(0, 1_000_000, "a whole number of points, such as 30"))
                .ifPresent(weight -> plan.weight = Optional.of(weight));
        boolean sumsByDefault = scoring && plan.folder.equals(secret);
        if (plan.folder.own("score_aggregation").map(GroupLoader::isSum).orElse(sumsByDefault)) {
            plan.aggregation = Aggregation.SUM;
        }
        Optional<Setting> needs = plan.folder.own("require_pass");
        if (needs.isEmpty() && plan.shaped && !plan.name.equals(Group.SMALL)) {
            plan.needs.add(Group.SMALL);
        }
        List<GroupPlan> earlier = ordered.subList(0, ordered.indexOf(plan));
        secret.own("require_pass").ifPresent(setting -> addNeeds(plan, setting, earlier));
        needs.ifPresent(setting -> addNeeds(plan, setting, earlier));
    }

    private void addNeeds(GroupPlan plan, Setting setting, List<GroupPlan> earlier) {
        for (String written : setting.texts()) {
            String folder = written.replaceFirst("^secret/", "");
            String name = nameOfFolder.getOrDefault(folder, folder);
            if (earlier.stream().anyMatch(group -> group.name.equals(name))) {
                plan.needs.add(name);
            } else if (!name.equals(Group.SAMPLE)) {
                throw setting.error("require_pass must name earlier groups, and " + written + " is none");
            }
        }
    }

    /**
     * A group that was given no points must still be passed, for the last group's points. So a
     * pass-fail problem, where no group has any, scores all or nothing.
     */
    private void giveUnscoredGroupsASay(List<GroupPlan> ordered) {
        GroupPlan last = ordered.get(ordered.size() - 1);
        boolean whole =
                secret.own("score_aggregation").filter(how -> !isSum(how)).isPresent();
        if (whole && !hasShape) {
            for (GroupPlan plan : ordered) {
                if (plan.aggregation == Aggregation.SUM) {
                    throw new UserError(
                            "data/secret/test_group.yaml: Stringent adds up the groups' points, and cannot take"
                                    + " the least of them. Set score_aggregation to sum.");
                }
                plan.weight = Optional.empty();
            }
        }
        for (GroupPlan plan : ordered.subList(0, ordered.size() - 1)) {
            if (plan.weight.isEmpty() && !(isSample(plan) && (scoring || hasShape))) {
                last.needs.add(plan.name);
            }
        }
        if (ordered.stream().allMatch(plan -> plan.weight.orElse(0) == 0)) {
            last.weight = Optional.of(Problem.MAX_SCORE);
        }
    }

    /** Where every test is right or wrong, the least score of a group is all or nothing. */
    private static boolean isSum(Setting aggregation) {
        if (!aggregation.text().matches("pass-fail|min|sum")) {
            throw aggregation.mustBe("pass-fail, sum or min");
        }
        return aggregation.text().equals("sum");
    }

    /** The package format ignores case unless told not to; a problem with a shape never does so. */
    private Comparison comparison(GroupPlan plan) {
        Optional<Setting> args = plan.folder.inherited(GroupFolder.ARGS);
        if (hasChecker) {
            return Comparison.withoutTolerance(true, args.map(Setting::words).orElse(List.of()));
        }
        return args.map(Comparison::parse)
                .orElse(hasShape ? Comparison.EXACT_TOKENS : Comparison.withoutTolerance(false, List.of()));
    }

    private static boolean isSample(GroupPlan plan) {
        return plan.name.equals(Group.SAMPLE);
    }
}
