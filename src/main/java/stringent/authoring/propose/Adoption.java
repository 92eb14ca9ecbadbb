package stringent.authoring.propose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stringent.authoring.groups.FreeName;
import stringent.authoring.groups.GroupTerms;
import stringent.authoring.groups.Regrouping;
import stringent.authoring.propose.infer.KnownTest;
import stringent.authoring.propose.infer.Neatening;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.files.YamlText;
import stringent.problem.Comparison;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.Solution;
import stringent.shape.Shape;

/** Writes a shape into a problem that has none. Its own tests stay, in their groups, and so does its way of comparing. */
public final class Adoption {
    /** What the generated groups are worth. */
    public enum Worth {
        /** Nothing, so every program scores what it did before. */
        NOTHING,
        /** As much as the problem's own groups together. */
        HALF
    }

    /** One line of the table that an author is shown. The name before is empty for a generated group. */
    public record GroupChange(String before, String after, double pointsBefore, double pointsIfHalf) {}

    private static final List<Integer> TENTHS = List.of(3, 3, 4);
    private static final int MOST_WEIGHT = 1_000_000;

    private final Problem problem;

    public Adoption(Problem problem) {
        if (problem.shape().isPresent()) {
            throw new UserError("%s already has a shape.".formatted(problem.name()));
        }
        this.problem = problem;
    }

    /** In the order of judging. */
    public List<GroupChange> groups() {
        List<GroupChange> changes = new ArrayList<>();
        ownGroups()
                .forEach(group ->
                        changes.add(new GroupChange(group.name(), newName(group), group.points(), group.points() / 2)));
        for (int at = 0; at < TENTHS.size(); at++) {
            var change = new GroupChange("", Shape.GROUPS.get(at), 0, TENTHS.get(at) * Problem.MAX_SCORE / 20.0);
            changes.add(at == 0 ? 0 : changes.size(), change);
        }
        return changes;
    }

    /** {@code reference} is the path of a solution, or empty to leave that to the author. */
    public PackageFiles files(String yaml, String reference, Worth worth) {
        Problem neat = neatened(Shape.parse(yaml, Layout.SHAPE));
        long total = ownGroups().stream().mapToLong(Group::weight).sum();
        // Three tenths of the total must be a whole number.
        int factor = worth == Worth.HALF && total % 10 != 0 && 10 * total <= MOST_WEIGHT ? 10 : 1;
        var groups = new Regrouping(neat);
        for (Group group : ownGroups()) {
            groups.set(group.name(), GroupTerms.of(group).with(newName(group), group.weight() * factor));
        }
        PackageFiles files = Comparison.pinDefault(groups.files(), false).with(Layout.SHAPE, yaml);
        for (int at = 0; at < TENTHS.size(); at++) {
            long weight = worth == Worth.HALF ? total * factor * TENTHS.get(at) / 10 : 0;
            files = files.with(
                    Layout.SECRET_FOLDER + "/" + Shape.GROUPS.get(at) + "/" + Layout.GROUP_SETTINGS,
                    generatedGroup(Math.min(MOST_WEIGHT, weight)));
        }
        return withReference(files, reference);
    }

    /** The problem, still without a shape, once the spacing of its tests fits one. */
    Problem neatened(Shape shape) {
        return ProblemLoader.load(problem.name(), problem.files().withAll(Neatening.all(shape, storedTests())));
    }

    List<KnownTest> storedTests() {
        return problem.groups().stream()
                .flatMap(group -> group.tests().stream())
                .map(test -> new KnownTest(test.path(), test.input(), test.answer()))
                .toList();
    }

    private String generatedGroup(long weight) {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("max_score", weight));
        settings.put(
                "output_validator_args",
                ownGroups().get(ownGroups().size() - 1).comparison().args());
        return YamlText.write(settings);
    }

    private List<Group> ownGroups() {
        return problem.groups().stream()
                .filter(group -> !group.name().equals(Group.SAMPLE))
                .toList();
    }

    /** A group named small would join the shape's, whose tests students see. */
    private String newName(Group group) {
        if (!Shape.GROUPS.contains(group.name()) && !group.name().equals("secret")) {
            return group.name();
        }
        String wanted = group.name().equals("secret") ? "original" : "original-" + group.name();
        return FreeName.of(wanted, name -> problem.group(name).isPresent());
    }

    /** It is moved, since a copy would pass for a second opinion. */
    private PackageFiles withReference(PackageFiles files, String path) {
        Optional<Solution> chosen = problem.solutions().stream()
                .filter(solution -> solution.sources().path().equals(path))
                .findFirst();
        if (chosen.isEmpty() || problem.reference().isPresent()) {
            return files;
        }
        if (files.has(path)) {
            return files.without(path).with(Layout.REFERENCE, files.get(path));
        }
        Map<String, Content> moved = new HashMap<>();
        String folder = Layout.REFERENCE.replaceFirst("\\.java$", "/");
        files.under(path).asMap().forEach((name, content) -> moved.put(folder + name, content));
        return files.without(path).withAll(moved);
    }
}
