package stringent.language.java.function;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.language.java.function.Functions.solution;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Programs;
import stringent.judge.Progress;
import stringent.judge.RunSummary;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;

/** Problems that bring sources of their own in include/. */
class IncludedDriverTest {
    private static final String LENGTH = "int length(String word)";
    private static final String RIGHT = solution(LENGTH, "return word.length();");
    private static final String READ = "String hidden = new Scanner(System.in).next();\n";
    private static final String DRIVER =
            Programs.main(READ + "int n = new Solution().length(hidden); System.out.println(n);");
    private static final Problem PROBLEM =
            Programs.length("", "include/java/Main.java", DRIVER, "submissions/accepted/Right.java", RIGHT);

    private static Judgement judge(Problem problem, SourceFile... files) {
        return TestJudge.shared().judge(problem, new SourceSet(List.of(files)), Progress.NONE);
    }

    private static Problem drivenBy(String body) {
        return Programs.length("", "include/java/Main.java", Programs.main(READ + body));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Main.java", "Solution.java"})
    void theDriverCallsASolutionWhateverItsFileIsCalled(String name) {
        assertThat(judge(PROBLEM, new SourceFile(name, RIGHT)).verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void aSolutionMayHaveAPackageNoImportsAndAMainOfItsOwn() {
        assertThat(Programs.judge(PROBLEM, """
                package school.week3;
                public class Solution {
                    int length(String s) { return List.of(s).get(0).length(); }
                    public static void main(String[] args) { System.out.println("testing"); }
                }""").verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void anIncludedFileTakesThePlaceOfOneOfItsName() {
        SourceFile own = new SourceFile("Main.java", Programs.main("System.out.println(0);"));

        Judgement judged = judge(PROBLEM, own, new SourceFile("Solution.java", RIGHT));

        assertThat(judged.verdict()).isEqualTo(Verdict.AC);
        assertThat(judged.remark()).isEqualTo("The problem brings its own Main.java, so yours was left out.");
    }

    @Test
    void theDriverFollowsTheClassThatItCallsAmongSeveralPackages() {
        SourceFile solution = new SourceFile(
                "app/Solution.java", "package app;\n" + solution(LENGTH, "return app.util.Main.size(word);"));
        SourceFile namesake = new SourceFile(
                "app/util/Main.java",
                "package app.util; public class Main { public static int size(String s) { return s.length(); } }");

        Judgement judged = judge(PROBLEM, solution, namesake, new SourceFile("Demo.java", "class Demo {}"));

        assertThat(judged.verdict()).as(judged.message()).isEqualTo(Verdict.AC);
        assertThat(judged.remark()).isEmpty();
    }

    @Test
    void anErrorThatFollowsFromAReplacedFileSaysSo() {
        SourceFile helper = new SourceFile("Main.java", "class Main { static int size(String s) { return 0; } }");

        Judgement judged =
                judge(PROBLEM, helper, new SourceFile("Solution.java", solution(LENGTH, "return Main.size(word);")));

        assertThat(judged.diagnostics().get(0).advice()).contains("its own Main.java, so yours was left out");
    }

    @Test
    void aSolutionThatWentWithSuchAFileIsToldSo() {
        SourceFile both = new SourceFile("Main.java", Programs.main("") + RIGHT);

        assertThat(judge(PROBLEM, both, new SourceFile("Helper.java", "class Helper {}"))
                        .message())
                .contains(LENGTH, "its own Main.java, so yours was left out");
    }

    @Test
    void aWholeProgramIsToldWhatToWrite() {
        Judgement judged = Programs.judge(PROBLEM, Programs.main(Programs.SOLVE));

        assertThat(judged.verdict()).isEqualTo(Verdict.CE);
        assertThat(judged.message()).contains("remove yours", LENGTH);
        assertThat(judged.toString()).doesNotContain("hidden");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Other {}",
                "class Solution {}",
                "class Solution { String length(String s) { return s; } }",
                "class Solution { private int length(String s) { return 0; } }",
                "class Solution { int length(char[] s) { return 0; } }"
            })
    void aMisfitShowsTheSignatureAndNothingOfTheDriver(String source) {
        Judgement judged = Programs.judge(PROBLEM, source);

        assertThat(judged.verdict()).isEqualTo(Verdict.CE);
        assertThat(judged.message()).contains("class Solution { " + LENGTH + "; }");
        assertThat(judged.toString()).doesNotContain("hidden", "Main");
    }

    @Test
    void withNoSolutionToLearnFromTheSignatureIsReadOffTheDriver() {
        Problem problem =
                drivenBy("long n = words.size(hidden, List.of(1)); System.out.println(n); new Sink().take(n);");

        assertThat(Programs.judge(problem, "class Solution {}").message())
                .contains("class words { static long size(String, List<Integer>); }", "class Sink { … take(long); }");
    }

    @Test
    void aDriverThatCannotCompileIsNotTheStudentsFault() {
        Judgement judged = Programs.judge(drivenBy("int n = ;"), RIGHT);

        assertThat(judged.verdict()).isEqualTo(Verdict.JE);
        assertThat(judged.message()).contains("Main.java, line 5");
    }

    @Test
    void aCrashShowsNoLineOfTheDriver() {
        Judgement own = Programs.judge(PROBLEM, solution(LENGTH, "return word.charAt(9);") + "\n".repeat(9));
        Judgement inDriver = Programs.judge(
                drivenBy("System.out.println(new Solution().all(hidden).length);"),
                solution("int[] all(String s)", "return null;") + "\n".repeat(9));

        assertThat(own.failure().crash().trace()).containsExactly("Solution.length(Main.java:3)");
        assertThat(inDriver.failure().crash().trace()).isEmpty();
        assertThat(inDriver.failure().crash().sourceLine()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "System.out.println(new Solution().length(hidden));",
                "try (var out = new PrintWriter(System.out)) { out.println(new Solution().length(hidden)); }",
                "new PrintStream(new FileOutputStream(FileDescriptor.out)).println(new Solution().length(hidden));",
                "var out = System.out; System.setOut(System.err); out.println(new Solution().length(hidden));"
            })
    void whatTheSolutionPrintsIsDebuggingOutput(String printing) {
        RunSummary run =
                Functions.run(drivenBy(printing), solution(LENGTH, "System.out.print(word); return 3;"), "abc\n");

        assertThat(run.actual().text()).isEqualTo("3\n");
        assertThat(run.stderr()).isEqualTo("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Main.java", "_Main.java", "Solution.java"})
    void aRuleSparesTheDriverAndNoFileOfTheSolution(String name) {
        Problem problem = drivenBy("System.out.println(new Solution().length(hidden) + hidden.indexOf(hidden));");
        JudgeOptions rule =
                JudgeOptions.ORDINARY.withForbidden(new ForbiddenCalls(List.of("java.lang.String.indexOf")));
        Function<String, Judgement> judged = source ->
                TestJudge.shared().judge(problem, SourceSet.of(new SourceFile(name, source)), rule, Progress.NONE);

        assertThat(judged.apply(RIGHT).verdict()).isEqualTo(Verdict.AC);
        assertThat(judged.apply(solution(LENGTH, "return (word + '!').indexOf('!');"))
                        .diagnostics())
                .singleElement()
                .satisfies(breach -> assertThat(breach.line()).isEqualTo(3));
    }

    @Test
    void aDriverThatPrintsNothingLeavesThatToTheSolution() {
        String source = solution("static void print(String s)", "System.out.println(s.length());");

        assertThat(Programs.judge(drivenBy("Solution.print(hidden);"), source).verdict())
                .isEqualTo(Verdict.AC);
    }

    @Test
    void aDriverNeedNotBeCalledMainAndMayBeForAllLanguages() {
        Problem problem = Programs.length("", "include/default/grader.java", DRIVER.replace("Main", "grader"));

        assertThat(Programs.judge(problem, RIGHT).verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void aLibraryLeavesTheProgramItsMainAndItsOutput() {
        Problem problem = Programs.length("", "include/java/Words.java", """
                public class Words {
                    static String next() { return new java.util.Scanner(System.in).next(); }
                    public static void main(String[] args) { System.out.println("a demonstration"); }
                }""");

        assertThat(Programs.judge(problem, Programs.main("System.out.println(Words.next().length());"))
                        .verdict())
                .isEqualTo(Verdict.AC);
    }
}
