package stringent.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.language.Harness;
import stringent.language.SourceFile;
import stringent.shape.Shape;
import stringent.shape.function.Signature;

/**
 * One version of a problem, native or imported. {@link ProblemLoader} has checked that it has tests
 * and that every test has an answer, or a reference to make one.
 *
 * @param name its short name in addresses and commands, such as {@code count-occurrences}
 * @param topic from the keyword {@code topic:kmp}
 * @param difficulty from the keyword {@code difficulty:easy}
 * @param signature that of the method which a solution may be, in place of a whole program
 * @param groups in the order they are judged; none is empty, and their points come to 100
 * @param checker decides in place of {@link Group#comparison()}, called as the package format says
 * @param solutions those written in Java, the reference among them
 */
public record Problem(
        String name,
        String title,
        Optional<String> topic,
        Optional<String> difficulty,
        Statement statement,
        Limits limits,
        Optional<Shape> shape,
        Optional<Signature> signature,
        Included included,
        List<Group> groups,
        Optional<Sources> checker,
        List<Solution> solutions,
        PackageFiles files) {

    /** What the points of a problem's groups add up to. */
    public static final int MAX_SCORE = 100;

    public Problem {
        groups = List.copyOf(groups);
        solutions = List.copyOf(solutions);
    }

    /** Identifies this version by its content. */
    public String hash() {
        return files.hash();
    }

    /** The solution whose output is the answer to any input that comes without one. */
    public Optional<Solution> reference() {
        return solutions.stream().filter(Solution::isReference).findFirst();
    }

    /** The programs between a shaped input and the real one, if the shape names any. */
    public Optional<TransformPrograms> transform() {
        return shape.flatMap(Shape::transform).map(named -> TransformPrograms.in(files, named));
    }

    public Optional<Group> group(String groupName) {
        return groups.stream().filter(group -> group.name().equals(groupName)).findFirst();
    }

    /** The statement's examples. */
    public List<StoredTest> samples() {
        return group(Group.SAMPLE).map(Group::tests).orElse(List.of());
    }

    /** The code that a student's editor starts with. */
    public Optional<String> starterCode() {
        return starters().stream().findFirst();
    }

    /** All that the author wrote, who may have one for a whole program and one for a function. */
    public List<String> starters() {
        PackageFiles templates = files.under(Layout.STARTER_FOLDER);
        return templates.names().stream()
                .filter(Sources::isJava)
                .map(templates::text)
                .toList();
    }

    /** What is put around each solution, a student's or the author's. */
    public Harness harness() {
        if (included.files().isEmpty()) {
            return new Harness(signature, List.of(), false, List.of());
        }
        Stream<List<SourceFile>> models = Stream.concat(
                solutions.stream()
                        .filter(solution -> solution.kind() == Solution.Kind.ACCEPTED)
                        .limit(2)
                        .map(solution -> Sources.filesIn(solution.sources().files())),
                Stream.of(Sources.filesIn(files.under(Layout.STARTER_FOLDER).only(Sources::isJava))));
        return new Harness(
                signature,
                Sources.filesIn(included.files()),
                included.hasDriver(),
                models.filter(model -> !model.isEmpty()).toList());
    }

    /** Files that students may download, by name. */
    public PackageFiles attachments() {
        return attachmentsIn(files);
    }

    static PackageFiles attachmentsIn(PackageFiles files) {
        return files.under("attachments").only(file -> !file.contains("/"));
    }

    @Override
    public String toString() {
        return name;
    }
}
