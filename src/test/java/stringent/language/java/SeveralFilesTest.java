package stringent.language.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Programs;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.language.Crash;
import stringent.language.Diagnostic;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceSet;
import stringent.language.java.project.Projects;
import stringent.problem.Catalogue;

/** Programs of several files in the real sandbox: where they start, and how their faults are placed. */
class SeveralFilesTest {
    private static final String TEMPLATE = Programs.main("System.out.println(\"Hello world!\");");

    private static String type(String name, String main, String members) {
        return Programs.main(main, members).replace("class Main", "class " + name);
    }

    private static Judgement judge(String... namesAndTexts) {
        return TestJudge.shared().judge(Programs.LENGTH, Projects.picked(namesAndTexts), Progress.NONE);
    }

    static Stream<Arguments> waysToRead() {
        String print = "System.out.println(%s.next().length());";
        return Stream.of(
                arguments(Programs.SOLVE, ""),
                arguments(print.formatted("in"), "static Scanner in = new Scanner(System.in);"),
                arguments("Runnable r = () -> {" + Programs.SOLVE + "}; r.run();", ""),
                arguments(
                        "new Thread(new Job()).start();",
                        "static class Job implements Runnable { public void run() {" + Programs.SOLVE + "} }"),
                arguments(
                        "Step s = new Solve(); s.go();",
                        "interface Step { void go(); } static class Solve implements Step { public void go() {"
                                + Programs.SOLVE + "} }"),
                arguments(print.formatted("new Scanner(new FileInputStream(FileDescriptor.in))"), ""));
    }

    @ParameterizedTest
    @MethodSource("waysToRead")
    void runsTheMainThatReadsTheInputAndNotTheTemplate(String main, String members) {
        Judgement judgement = judge("Main.java", TEMPLATE, "Length.java", type("Length", main, members));
        assertThat(judgement.verdict()).as(judgement.message()).isEqualTo(Verdict.AC);
        assertThat(judgement.remark()).contains("Length, Main", "that of Length was run: no other reads the input");
    }

    @Test
    void aDemonstrationThatUsesTheSolutionsClassIsNotRun() {
        Judgement judgement = judge(
                "Main.java", Programs.main("System.out.println(new Length().of(\"abc\"));"),
                "Length.java",
                        type(
                                "Length",
                                "new Length().solve();",
                                "int of(String s) { return s.length(); } void solve() {" + Programs.SOLVE + "}"));
        assertThat(judgement.verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void ofSeveralThatReadMainIsRunAndThatIsSaid() {
        Judgement judgement =
                judge("Main.java", Programs.main(Programs.SOLVE), "Kmp.java", type("Kmp", "System.in.read();", ""));
        assertThat(judgement.verdict()).isEqualTo(Verdict.AC);
        assertThat(judgement.remark()).contains("Kmp, Main", "that of Main was run");
    }

    @Test
    void whereNothingTellsThemApartNoneIsRun() {
        Judgement judgement = judge(
                "Main.java",
                TEMPLATE,
                "A.java",
                type("A", Programs.SOLVE, ""),
                "B.java",
                type("B", Programs.SOLVE, ""));
        assertThat(judgement.verdict()).isEqualTo(Verdict.CE);
        assertThat(judgement.message()).contains("Each of A, B has a main method");
        assertThat(judge(
                                "a/Main.java", "package a;" + Programs.main(Programs.SOLVE),
                                "b/Main.java", "package b;" + Programs.main(Programs.SOLVE))
                        .message())
                .contains("a.Main, b.Main");
    }

    @Test
    void aFunctionBesideTheTemplateIsCalled() {
        SourceSet sources = Projects.picked(
                "Main.java",
                TEMPLATE,
                "Solution.java",
                "class Solution { int countOccurrences(String s, String p) { return hw.text.Counter.count(s, p); } }",
                "hw/text/Counter.java",
                Projects.COUNTER);
        Judgement judgement = TestJudge.shared().judge(Catalogue.load("count-occurrences"), sources, Progress.NONE);
        assertThat(judgement.verdict()).as(judgement.message()).isEqualTo(Verdict.AC);
        assertThat(judgement.remark()).contains("the method of Solution was called");
    }

    @Test
    void saysWhenTheOnlyMainNeverReads() {
        assertThat(judge("Main.java", TEMPLATE, "Kmp.java", "class Kmp {}").remark())
                .contains("Main was run, and it never reads");
        assertThat(judge("Main.java", Programs.main(Programs.SOLVE), "Kmp.java", "class Kmp {}")
                        .remark())
                .isEmpty();
    }

    private static Judgement withTwoNodes(String secondBody) {
        return TestJudge.shared().judge(Programs.LENGTH, twoNodes(secondBody), Progress.NONE);
    }

    private static SourceSet twoNodes(String secondBody) {
        return Projects.picked(
                "src/Main.java",
                Programs.main("a.Node.f(); b.Node.f(); " + Programs.SOLVE),
                "src/a/Node.java",
                "package a; public class Node {\npublic static void f() {}\n\n}",
                "src/b/Node.java",
                "package b; public class Node {\npublic static void f() {\n" + secondBody + "\n}}");
    }

    @Test
    void aCompileErrorNamesItsFileAmongNamesakes() {
        Judgement judgement = withTwoNodes("int n = none;");
        assertThat(judgement.message()).startsWith("b/Node.java, line 3: cannot find symbol");
        assertThat(judgement.diagnostics()).extracting(Diagnostic::file).containsExactly("b/Node.java");
    }

    @Test
    void aCrashNamesItsFileAmongNamesakes() {
        Judgement judgement = withTwoNodes("throw new IllegalStateException();");
        assertThat(judgement.message()).contains("IllegalStateException at line 3 of b/Node.java");
        assertThat(judgement.failure().crash())
                .isEqualTo(new Crash(
                        "java.lang.IllegalStateException",
                        "",
                        "b/Node.java",
                        3,
                        "throw new IllegalStateException();",
                        List.of("b.Node.f(Node.java:3)", "Main.main(Main.java:4)")));
    }

    @Test
    void aForbiddenCallIsFoundInAnyFile() {
        JudgeOptions options = JudgeOptions.ORDINARY.withForbidden(ForbiddenCalls.fromText("java.lang.String.indexOf"));
        Judgement judgement = TestJudge.shared()
                .judge(Programs.LENGTH, twoNodes("System.lineSeparator().indexOf('a');"), options, Progress.NONE);
        assertThat(judgement.diagnostics())
                .extracting(Diagnostic::file, Diagnostic::line)
                .containsExactly(tuple("b/Node.java", 3));
    }

    @Test
    void aFileThatIsNoJavaIsNamed() {
        assertThat(judge("Main.java", TEMPLATE, "Kmp.java", "%PDF-1.7").message())
                .startsWith("Kmp.java: This looks like a PDF");
    }

    @Test
    void aFileThatCompilesIsNotTakenForAnotherLanguage() {
        assertThat(judge("Main.java", Programs.main("none();"), "Kmp.java", "/*\ndef kmp(s):\n*/ class Kmp {}")
                        .message())
                .startsWith("Main.java, line 4");
    }

    @Test
    void theLargestSolutionCompiles() {
        List<String> project = new ArrayList<>(List.of("Main.java", Programs.main(Programs.SOLVE)));
        String methods = IntStream.range(0, 400)
                .mapToObj(i -> "int f" + i + "(String s) { return s.length() + " + i + "; }\n")
                .collect(Collectors.joining());
        for (int i = 1; i < SourceSet.MAX_FILES; i++) {
            project.addAll(List.of("C" + i + ".java", "class C" + i + " {" + methods + "}"));
        }
        assertThat(judge(project.toArray(String[]::new)).verdict()).isEqualTo(Verdict.AC);
    }
}
