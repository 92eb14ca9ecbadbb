package stringent.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.language.java.function.Functions.solution;

import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.authoring.verify.Verifier;
import stringent.authoring.verify.VerifyOptions;
import stringent.authoring.verify.VerifyProgress;
import stringent.exchange.ExportFormat;
import stringent.exchange.Forks;
import stringent.exchange.Packages;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.language.java.function.Functions;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

/** Problems whose solutions are functions, through verifying, forking, exporting and importing. */
class FunctionPackagesTest {
    private static final String LENGTH = "int length(String s)";
    private static final String RIGHT = solution(LENGTH, "System.out.println(List.of(s)); return s.length();");
    private static final String WRONG = solution(LENGTH, "return 1;");

    private static final Problem WITH_SIGNATURE = Functions.problem(
            TestPackages.SHAPE,
            LENGTH,
            "return stringent.algorithms.ZFunction.of(s).length;",
            "data/sample/1.in",
            "abc\n",
            "submissions/accepted/Main.java",
            RIGHT,
            "submissions/accepted/Whole.java",
            Programs.main(Programs.SOLVE),
            "submissions/wrong_answer/One.java",
            WRONG);

    private static final Problem WITH_DRIVER = Programs.length(
            "",
            "include/java/Main.java",
            Programs.main("System.out.println(new Solution().length(new Scanner(System.in).next()));"),
            "submissions/accepted/Main.java",
            RIGHT,
            "submissions/wrong_answer/One.java",
            WRONG);

    @TempDir
    Path folder;

    private static void assertSound(Problem problem) {
        assertThat(new Verifier(TestJudge.shared())
                        .verify(problem, VerifyOptions.USUAL, VerifyProgress.NONE)
                        .errors())
                .isEmpty();
        assertThat(Programs.judge(problem, RIGHT).verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void theyVerifyAndSoDoTheirForks() {
        Stream.of(WITH_SIGNATURE, WITH_DRIVER)
                .forEach(problem -> assertSound(ProblemLoader.load("echo", Forks.of(problem, "A fork"))));
    }

    @ParameterizedTest
    @EnumSource(ExportFormat.class)
    void aDriverSurvivesExportAndImport(ExportFormat format) {
        Problem imported = roundTrip(WITH_DRIVER, format);

        assertSound(imported);
        assertThat(imported.files().under(Layout.SOLUTION_FOLDER).names())
                .as("nothing that the driver would overwrite")
                .noneMatch(name -> name.endsWith("Main.java"));
    }

    @Test
    void aSignatureSurvivesAndEachSolutionTakesADriverAlong() {
        Problem imported = roundTrip(WITH_SIGNATURE, ExportFormat.named("legacy"));

        assertSound(imported);
        assertThat(new Verifier(TestJudge.shared())
                        .verify(
                                ProblemLoader.load("echo", imported.files().without(Layout.FUNCTION)),
                                VerifyOptions.USUAL,
                                VerifyProgress.NONE)
                        .errors())
                .as("with no signature, as on another judge")
                .isEmpty();
    }

    @Test
    void anExportedFunctionOfSeveralPackagesCompilesWithABareJavac() {
        String project = "submissions/accepted/project/";
        Problem problem = Functions.problem(
                TestPackages.SHAPE,
                LENGTH,
                "return s.length();",
                project + "src/a/Util.java",
                "package a; public class Util { public static int of(String s) { return List.of(s).get(0).length(); } }",
                project + "src/b/Util.java",
                "package b; public class Util { public static int none; }",
                project + "src/app/Solution.java",
                "package app; public " + solution(LENGTH, "return a.Util.of(s) + b.Util.none;"),
                project + "Main.java",
                "public class Main {}");
        PackageFiles exported = new Exporter(TestJudge.shared()).export(problem);
        PackageFiles files = exported.under("submissions/accepted/project");
        assertThat(files.names()).contains("src/a/Util.java", "src/b/Util.java", "src/app/Solution.java");
        assertThat(exported.text(Layout.EXPECTATIONS)).contains("FunctionMain");

        Path root = TestPackages.writeFolder(files, folder.resolve("project"));
        String[] paths = files.names().stream()
                .map(name -> root.resolve(name).toString())
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, paths))
                .isZero();
        assertSound(ProblemLoader.load("echo", exported));
    }

    @Test
    void aResultTooNarrowForTheAnswersFailsVerification() {
        Problem problem = TestPackages.problem(
                Layout.SHAPE,
                TestPackages.SHAPE,
                Layout.FUNCTION,
                LENGTH,
                Layout.REFERENCE,
                Programs.main("System.out.println(3_000_000_000L);"));

        assertThat(new Verifier(TestJudge.shared())
                        .verify(problem, VerifyOptions.USUAL, VerifyProgress.NONE)
                        .errors())
                .singleElement()
                .asString()
                .contains("holds \"3000000000\", which int length(String s) cannot give");
    }

    @Test
    void aSignatureNeedsAShape() {
        assertThatThrownBy(() -> Programs.length("", Layout.FUNCTION, LENGTH))
                .hasMessageContaining("function.yaml needs a shape");
    }

    private Problem roundTrip(Problem problem, ExportFormat format) {
        PackageFiles exported = format.of(new Exporter(TestJudge.shared()).export(problem), note -> {});
        return Packages.open(
                TestPackages.writeFolder(exported, folder.resolve("copy")).toString(), note -> {});
    }
}
