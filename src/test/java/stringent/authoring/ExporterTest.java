package stringent.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.exchange.Packages;
import stringent.exchange.Template;
import stringent.judge.Judge;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

class ExporterTest {
    private static final String FINDS = """
            public class Main {
                public static void main(String[] args) {
                    java.util.Scanner in = new java.util.Scanner(System.in);
                    String text = in.next();
                    String pattern = in.next();
                    System.out.println(%s);
                }
            }
            """;
    private static final Judge JUDGE = TestJudge.shared();

    @TempDir
    static Path folder;

    private static Problem original;
    private static PackageFiles exported;

    @BeforeAll
    static void export() {
        original = ProblemLoader.load(
                "any-place",
                Template.CHECKER
                        .files("Any place")
                        .with(
                                Layout.SHAPE,
                                "lines:\n  - text: {letters: a-z, length: 1..500}\n  - pattern: {letters: a-z, length: 1..500, like: text}\n")
                        .with("data/secret/adversarial/zebra.in", "zebra\nbra\n")
                        .with(
                                "generators/Twice.java",
                                "class Twice { public static void main(String[] a) { System.out.println(a[0] + \"\\n\" + a[0]); } }")
                        .with(Layout.GENERATOR_CALLS, "typical:\n  twice: Twice abc\n")
                        .with("submissions/accepted/Last.java", FINDS.formatted("text.lastIndexOf(pattern)")));
        exported = new Exporter(JUDGE).export(original);
        exported.writeFolder(folder.resolve("anyplace"));
    }

    @Test
    void keepsToThePackageFormat() {
        assertThat(exported.names()).allMatch(name -> name.matches("(\\w[\\w.-]*/)*\\w[\\w.-]*"));
        assertThat(exported.only(name -> name.endsWith(".in")).names())
                .hasSize(JUDGE.tests(original, Progress.NONE).all().size())
                .allMatch(name -> exported.has(name.replaceFirst("in$", "ans")));
        assertThat(exported.asMap().values())
                .allMatch(file -> file.sizeBytes() == 0 || file.text().endsWith("\n"));
        assertThat(exported.settings(Layout.MANIFEST).toMap())
                .containsKeys("problem_format_version", "name", "uuid")
                .containsEntry("type", "scoring");
        assertThat(exported.text(Layout.MANIFEST)).contains("output:");
        assertThat(exported.under(Layout.SECRET_FOLDER).folders())
                .containsExactly("1-small", "2-typical", "3-adversarial");
        assertThat(exported.settings("data/secret/3-adversarial/test_group.yaml")
                        .toMap())
                .containsEntry("max_score", 40L)
                .containsEntry("require_pass", List.of("secret/1-small"));
        assertThat(exported.text(Layout.EXPECTATIONS)).contains("accepted/Last.java:\n  entrypoint: Main");
    }

    @Test
    void itsProgramsBuildAndRunWithoutStringent() throws IOException, InterruptedException {
        String script = """
                set -e
                for program in input_validators/shape output_validator; do (cd $program && ./build); done
                javac -d classes submissions/accepted/*.java
                java -cp classes Reference < data/sample/1.in | cmp - data/sample/1.ans
                set +e
                input_validators/shape/run < data/sample/1.in; echo $?
                echo 2 | output_validator/run data/sample/1.in data/sample/1.ans ./; echo $?
                echo 1 | output_validator/run data/sample/1.in data/sample/1.ans ./; echo $?
                """;
        Path copy = TestPackages.writeFolder(exported.without(Layout.SECRET_FOLDER), folder.resolve("built"));
        var shell = new ProcessBuilder("sh", "-c", script)
                .directory(copy.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
        shell.environment().merge("PATH", System.getProperty("java.home") + "/bin", (path, jdk) -> jdk + ":" + path);

        shell.start().waitFor();

        assertThat(Files.readString(folder.resolve("said"))).isEqualTo("42\n42\n43\n");
    }

    @Test
    void importingItGivesTheSameTestsAndVerdicts() {
        Problem imported = Packages.open(folder.resolve("anyplace").toString(), note -> {});

        assertThat(imported.shape()).isEqualTo(original.shape());
        assertThat(inputs(imported)).isEqualTo(inputs(original));
        List<String> answers = List.of("text.lastIndexOf(pattern)", "text.length() > 400 ? -2 : text.indexOf(pattern)");
        assertThat(outcomes(imported, answers))
                .isEqualTo(outcomes(original, answers))
                .containsExactly("AC 100.0", "WA 30.0");
    }

    @Test
    void aPassFailProblemStaysOneAndKeepsIgnoringCase() {
        Problem plain = TestPackages.problem(
                "data/sample/1.in",
                "a\n",
                "data/sample/1.ans",
                "A",
                "data/secret/1.in",
                "b\n",
                "data/secret/1.ans",
                "B");

        PackageFiles files = new Exporter(JUDGE).export(plain);

        assertThat(files.text(Layout.MANIFEST)).contains("type: pass-fail");
        assertThat(files.text("data/secret/test_group.yaml")).doesNotContain("max_score", "require_pass");
        assertThat(files.names()).contains("input_validators/text.py", "data/secret/1.in");
        assertThat(ProblemLoader.load("echo", files).groups())
                .map(Group::comparison)
                .noneMatch(rules -> rules.caseSensitive());
    }

    @Test
    void namesASolutionThatDoesNotCompile() {
        Problem broken = TestPackages.problem(
                "data/secret/1.in", "", "data/secret/1.ans", "", "submissions/accepted/A.java", "class {");

        assertThatThrownBy(() -> new Exporter(JUDGE).export(broken))
                .hasMessageContaining("submissions/accepted/A.java does not compile");
    }

    private static List<String> inputs(Problem problem) {
        return JUDGE.tests(problem, Progress.NONE).all().stream()
                .map(test -> test.group() + " " + test.input().sha256())
                .toList();
    }

    private static List<String> outcomes(Problem problem, List<String> answers) {
        return answers.stream()
                .map(answer -> JUDGE.judge(
                        problem, SourceSet.of(new SourceFile("Main.java", FINDS.formatted(answer))), Progress.NONE))
                .map((Judgement judgement) -> judgement.verdict() + " " + judgement.score())
                .toList();
    }
}
