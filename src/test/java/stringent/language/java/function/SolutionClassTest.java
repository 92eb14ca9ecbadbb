package stringent.language.java.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.language.java.function.Functions.compile;
import static stringent.language.java.function.Functions.run;
import static stringent.language.java.function.Functions.solution;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.explain.Explainer;
import stringent.explain.counterexample.Counterexample;
import stringent.files.Content;
import stringent.judge.Judgement;
import stringent.judge.Programs;
import stringent.judge.RunSummary;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.language.CompileError;
import stringent.problem.Catalogue;
import stringent.problem.Problem;
import stringent.problem.TestPackages;

/** A class Solution in place of a whole program, on a problem that has a signature. */
class SolutionClassTest {
    private static final String LENGTH = "int length(String s)";
    private static final Problem PROBLEM = Functions.problem(TestPackages.SHAPE, LENGTH, "return s.length();");
    private static final String CASES = "cases: {count: 1..5}\n" + TestPackages.SHAPE;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public class Solution { public static int length(String word) { return word.length(); } }",
                "final class Solution { private Solution() {} private Integer length(final String s) throws Exception { return s.length(); } }",
                "/* void main( */ package a.b; class Solution { int length(String s) { List<String> all = Arrays.asList(s.split(\"\")); return all.size(); } }",
                "class Base { int length(String s) { return s.length(); } } class Solution extends Base {}",
                "interface Counts { default int length(String s) { return s.length(); } } class Solution implements Counts {}",
                "class Plugin { class Solution { int length(String s) { return s.length(); } } }",
                "interface Solution { static int length(String s) { return s.length(); } }",
                "class Solution { long length(char[] s) { return 0; } int length(String s) { return s.length(); } int length(String s, int k) { return 0; } }",
                "class Solution { static class List { int n; } int length(String s) { Deque<List> all = new ArrayDeque<>(); return s.length() + new List().n; } }",
                "class Solution { int length(String s) { return 0; } public static void main(String[] a) { System.out.println(new java.util.Scanner(System.in).next().length()); } }"
            })
    void takesTheFormsInWhichPeopleWriteIt(String source) {
        assertThat(run(PROBLEM, source, "abc\n").verdict()).isEqualTo(Verdict.AC);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            long length(String s)            | long length(String s)
            int Length(String s)             | int Length(String s)
            int size(String s)               | int size(String s)
            int length(char[] s)             | int length(char[] s)
            int length(String s, long k)     | int length(String s, long k)
            List<int[]> length(String s)     | List<int[]> length(String s)
            """)
    void aMismatchedMethodIsAnErrorAtItsLineThatShowsTheSignature(String declared, String shown) {
        Judgement judged = Programs.judge(PROBLEM, solution(declared, "throw new Error();"));

        assertThat(judged.verdict()).isEqualTo(Verdict.CE);
        assertThat(judged.message()).isEqualTo("Solution needs the method " + LENGTH + ", but has " + shown + ".");
        assertThat(judged.diagnostics()).singleElement().satisfies(at -> {
            assertThat(at.line()).isEqualTo(2);
            assertThat(at.sourceLine()).isEqualTo(declared + " {");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Solution {}                                                       | Solution needs the method
            class Other { int length(String s) { return 0; } }                      | called Solution, not Other
            class Other {}                                                          | There is no main method
            class Solution { Solution(int k) {} int length(String s) { return 0; } } | a constructor without parameters
            abstract class Solution { abstract int length(String s); }              | a constructor without parameters
            """)
    void aMissingMethodIsAnErrorThatShowsTheSignature(String source, String advice) {
        assertThatThrownBy(() -> compile(PROBLEM, source))
                .isInstanceOf(CompileError.class)
                .hasMessageContainingAll(LENGTH, advice);
    }

    @Test
    void theSuppliedImportsMoveNoErrorAndAreNotForWholePrograms() {
        String line = "package p; class Solution { int length(String s) { List<String> l = null; return nope; } }";

        assertThat(Programs.judge(PROBLEM, line).diagnostics()).singleElement().satisfies(at -> {
            assertThat(at.sourceLine()).isEqualTo(line);
            assertThat(at.column()).isEqualTo(line.indexOf("nope") + 1);
        });
        assertThat(Programs.judge(PROBLEM, "class Solution { public static void main(String[] a) { List<String> l; } }")
                        .verdict())
                .isEqualTo(Verdict.CE);
    }

    @Test
    void aMainLeftInForTestingGetsAdvice() {
        RunSummary run = run(PROBLEM, """
                class Solution {
                    int length(String s) { return s.length(); }
                    public static void main(String[] args) { System.out.println(new Solution().length("x")); }
                }""", "abc\n");

        assertThat(run.verdict()).isEqualTo(Verdict.WA);
        assertThat(run.message()).contains("To have the judge call length in class Solution, remove main.");
    }

    @Test
    void whatItPrintsByAnyRouteIsDebuggingOutput() {
        String source = """
                class Solution {
                    static final PrintStream OUT = System.out;
                    static { OUT.print("loaded "); }
                    int length(String s) throws Exception {
                        OUT.print("cached ");
                        ((PrintStream) System.class.getField("out").get(null)).print("reflected ");
                        new FileOutputStream(FileDescriptor.out).write("raw ".getBytes());
                        try (PrintWriter out = new PrintWriter(System.out)) { out.print("closed"); }
                        return s.length();
                    }
                }""";
        try (Trial trial = Functions.trial(PROBLEM, source)) {
            for (int round = 0; round < 2; round++) {
                RunSummary run = trial.run(Content.of("abc\n"));

                assertThat(run.actual().text()).isEqualTo("3\n");
                assertThat(run.stderr()).isEqualTo("loaded cached reflected raw closed");
            }
        }
    }

    @Test
    void printingFarMoreThanTheOutputLimitFailsNothing() {
        String chatty = "String line = s.repeat(1000); for (int i = 0; i < 10_000; i++) System.out.println(line);";

        assertThat(run(PROBLEM, solution(LENGTH, chatty + "return 3;"), "abc\n").verdict())
                .isEqualTo(Verdict.AC);
    }

    @Test
    void printingTheAnswerIsNotReturningIt() {
        RunSummary run = run(PROBLEM, solution(LENGTH, "System.out.println(3); System.exit(0); return 3;"), "abc\n");

        assertThat(run.verdict()).isEqualTo(Verdict.WA);
        assertThat(run.message()).startsWith("length(\"abc\") did not return.\nIt ended the program.");
    }

    @Test
    void staticFieldsStartAfreshInEachTestAndTheClassesAreKept() {
        String source =
                "class Solution { static int[] calls = {0}; int length(String s) { return s.length() + calls[0]++; } }";
        try (Trial trial = Functions.trial(PROBLEM, source)) {
            assertThat(trial.staysCompiled()).isTrue();
            assertThat(trial.run(Content.of("a\n")).verdict()).isEqualTo(Verdict.AC);
            assertThat(trial.run(Content.of("ab\n")).verdict()).isEqualTo(Verdict.AC);
        }
    }

    @Test
    void eachCaseGetsANewObjectButStaticFieldsLast() {
        Problem cases = Functions.problem(CASES, LENGTH, "return s.length();");
        String source = "class Solution { %s int n; int length(String s) { return n += s.length(); } }";

        assertThat(run(cases, source.formatted(""), "2\na\nbc\n").verdict()).isEqualTo(Verdict.AC);
        assertThat(run(cases, source.formatted("static"), "2\na\nbc\n").message())
                .startsWith("length(\"bc\") returned 3, expected 2.\nThat was call 2 on this input. Static fields");
    }

    @Test
    void aCrashShowsItsCallAndOnlyTheSolutionsFrames() {
        Problem cases = Functions.problem(CASES, LENGTH, "return s.length();");
        RunSummary run = run(cases, solution(LENGTH, "return s.charAt(1);"), "2\nab\nc\n");

        assertThat(run.verdict()).isEqualTo(Verdict.RTE);
        assertThat(run.crash().trace()).containsExactly("Solution.length(Main.java:3)");
        assertThat(run.call().sentence()).isEqualTo("length(\"c\") did not return.");
    }

    @Test
    void aListServesForAnArrayAndNullForNothing() {
        Problem counts = Catalogue.load("pattern-counts");
        String declared = "List<Integer> patternCounts(List<String> patterns, String text)";
        Problem echo = Functions.problem(TestPackages.SHAPE, "String echo(String s)", "return s;");

        assertThat(run(counts, solution(declared, "return List.of(3, patterns.size());"), "2\na\naa\naaa\n")
                        .verdict())
                .isEqualTo(Verdict.AC);
        assertThat(run(counts, solution(declared, "return Arrays.asList(3, null);"), "2\na\naa\naaa\n")
                        .message())
                .isEqualTo("patternCounts([\"a\", \"aa\"], \"aaa\") returned [3, null], expected [3, 2].");
        assertThat(run(Catalogue.load("borders"), solution("int[] borders(String s)", "return null;"), "ab\n")
                        .message())
                .isEqualTo("borders(\"ab\") returned null, expected [].");
        assertThat(run(echo, solution("String echo(String s)", "return null;"), "null\n")
                        .message())
                .isEqualTo("echo(\"null\") returned null, expected \"null\".");
    }

    @Test
    void fieldsOfEveryKindReachTheirParameters() {
        String shape = """
                cases: {count: 1..3, until: end of input}
                lines:
                  - n: {length-of: s}
                    max-k: {number: -5..5}
                    m: {count-of: words}
                  - words: {list: 1..3, letters: a-z, length: 1..3}
                  - s: {letters: a-z, length: 1..9}
                    t: {letters: a-z, length: 1..9}
                """;
        String declared = "String all(String[] list, int maxK, String t, String s, int n)";
        String body = "return String.join(\"+\", list) + maxK + t + s + n;";

        assertThat(run(
                                Functions.problem(shape, declared, body),
                                solution(declared, body),
                                "2 -1 2\na\nb\ncd e\n1 0 1\nf\ng h\n")
                        .actual()
                        .text())
                .isEqualTo("a+b-1ecd2\nf0hg1\n");
    }

    @Test
    void aCounterexampleIsTheCall() {
        String source = solution(LENGTH, "return s.contains(\"bb\") ? 0 : s.length();");
        Judgement judged = Programs.judge(PROBLEM, source);
        Counterexample example = new Explainer(TestJudge.shared())
                .explain(PROBLEM, compile(PROBLEM, source), judged, Explainer.NEVER_GIVE_WAY)
                .orElseThrow()
                .counterexample();

        assertThat(example.input()).isEqualTo("bb\n");
        assertThat(example.message()).isEqualTo("length(\"bb\") returned 0, expected 2.");
        assertThat(example.call().whole()).isTrue();
    }

    @Test
    void aSecretTestShowsNoCall() {
        Judgement judged =
                Programs.judge(PROBLEM, solution(LENGTH, "System.out.print(s); return Math.min(99, s.length());"));

        assertThat(judged.failure().secret()).isTrue();
        assertThat(judged.failure().call()).isNull();
        assertThat(judged.failure().stderr()).isEmpty();
        assertThat(judged.message()).isEqualTo("The output on a secret test is wrong.");
    }
}
