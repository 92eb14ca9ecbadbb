package stringent.explain.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import stringent.explain.Explainer;
import stringent.explain.Explanation;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.trace.Place;
import stringent.language.trace.TraceJobs;
import stringent.language.trace.TracedStep;
import stringent.problem.Catalogue;
import stringent.problem.Problem;
import stringent.web.Programs;

class DiagnoserTest {
    private static final Problem PROBLEM = Catalogue.load(Programs.PROBLEM);

    private static final String MAIN = """
            public class Main {
                public static void main(String[] args) {
                    java.util.Scanner in = new java.util.Scanner(System.in);
                    System.out.println(Kmp.count(in.next(), in.next()));
                }
            }""";

    private static final String KMP = """
            class Kmp {
                static int count(String text, String p) {
                    int[] next = new int[p.length() + 1];
                    next[0] = -1;
                    for (int i = 0, j = -1; i < p.length(); i++) {
                        while (j >= 0 && p.charAt(i) != p.charAt(j)) j = next[j];
                        next[i + 1] = ++j;
                    }
                    int count = 0;
                    for (int i = 0, j = 0; i < text.length(); i++) {
                        while (j >= 0 && (j == p.length() || text.charAt(i) != p.charAt(j))) {
                            j = next[j];
                        }
                        if (++j == p.length()) count++;
                    }
                    return count;
                }
            }""";

    @Test
    void showsTheFirstWrongEntryOnTheSmallestInputAndTheStepThatWroteIt() {
        SourceSet sources = project(
                "i < p.length(); i++) {\n            while (j >= 0 &&",
                "i < p.length(); i++) {\n            while (j > 0 &&");

        Diagnosis diagnosis =
                diagnose(sources, Explainer.NEVER_GIVE_WAY).orElseThrow().diagnosis();

        WrongTable table = diagnosis.table();
        assertThat(table.input().lines()).endsWith("ab");
        assertThat(List.of(table.name(), table.index(), table.expected(), table.actual(), table.file(), table.line()))
                .containsExactly("next", 2, 0, 1, "Kmp.java", 7);
        assertThat(diagnosis.lines()).containsExactly(6, 7);
        assertThat(diagnosis.files()).containsOnly("Kmp.java");
        assertThat(diagnosis.toString()).as("the edit").doesNotContain("j >= 0");
        try (Trial trial = TestJudge.shared()
                .trial(PROBLEM, TestJudge.shared().compile(PROBLEM, sources, JudgeOptions.ORDINARY))) {
            TracedStep step = trial.tracer()
                    .orElseThrow()
                    .steps(TraceJobs.on(table.input()), 1000, table.step(), 100_000)
                    .records()
                    .get(0);
            assertThat(step.place()).isEqualTo(new Place("Kmp.java", 7));
            assertThat(step.variables())
                    .anyMatch(variable ->
                            variable.name().equals("i") && variable.text().equals("1"));
        }
    }

    @Test
    void aCrashAfterARightTableNamesItsLineAndValues() {
        Diagnosis diagnosis = diagnose(
                        afterLongSetUp(project("i < text.length()", "i <= text.length()")), Explainer.NEVER_GIVE_WAY)
                .orElseThrow()
                .diagnosis();

        assertThat(diagnosis.fault()).isEqualTo(Diagnosis.Fault.CRASH);
        assertThat(diagnosis.rightTable()).isEqualTo("next");
        assertThat(diagnosis.table()).isNull();
        assertThat(diagnosis.lines()).containsExactly(10, 11);
        assertThat(diagnosis.stop().values())
                .contains(new Stop.Held("i", "1"), new Stop.Held("text", "\"a\""), new Stop.Held("next", "[-1, 0]"));
    }

    @Test
    void aHangNamesTheLoopThatDoesNotEnd() {
        SourceSet sources =
                afterLongSetUp(project("                j = next[j];\n", "                j = next[j] + 1;\n"));

        Diagnosis diagnosis =
                diagnose(sources, Explainer.NEVER_GIVE_WAY).orElseThrow().diagnosis();

        assertThat(diagnosis.fault()).isEqualTo(Diagnosis.Fault.HANG);
        assertThat(diagnosis.stop().line()).isEqualTo(11);
        assertThat(diagnosis.lines()).startsWith(12);
        assertThat(diagnosis.message()).doesNotContain("calls itself");
    }

    @Test
    void aRecursionThatRepeatsItsWorkIsToldToKeepItsResults() {
        SourceSet sources = SourceSet.of(new SourceFile("Main.java", """
                public class Main {
                    static long ways(int n) {
                        return n < 2 ? 1 : ways(n - 1) + ways(n - 2);
                    }

                    public static void main(String[] args) {
                        System.out.println(ways(90));
                    }
                }"""));

        Diagnosis diagnosis =
                diagnose(sources, Explainer.NEVER_GIVE_WAY).orElseThrow().diagnosis();

        assertThat(diagnosis.message()).contains("line 3", "keep each result in a table");
    }

    @Test
    void aChangeThatOnlyGivesUpTheShortcutIsNoRepairAndTheSearchGivesWay() {
        Problem problem = Catalogue.load("z-function");
        SourceSet sources = SourceSet.of(new SourceFile(
                "Z.java", Catalogue.files("z-function").text("submissions/wrong_answer/PastTheWindow.java")));

        Diagnosis diagnosis = diagnose(problem, sources, Explainer.NEVER_GIVE_WAY)
                .orElseThrow()
                .diagnosis();

        assertThat(diagnosis.table().name()).isEqualTo("z");
        assertThat(diagnosis.lines()).startsWith(27);
        assertThat(diagnosis.toString()).doesNotContain("small change");
        assertThat(diagnose(problem, sources, () -> true)).isEmpty();
    }

    /** A loop of over a million steps, which ends. */
    private static SourceSet afterLongSetUp(SourceSet project) {
        String main = MAIN.replace("args) {", "args) { for (int i = 0; i < 600_000; i++) {}");
        return new SourceSet(project.files().stream()
                .map(file -> file.name().equals("Main.java") ? new SourceFile("Main.java", main) : file)
                .toList());
    }

    private static SourceSet project(String right, String wrong) {
        assertThat(KMP).containsOnlyOnce(right);
        return new SourceSet(
                List.of(new SourceFile("Main.java", MAIN), new SourceFile("Kmp.java", KMP.replace(right, wrong))));
    }

    private static Optional<Explanation> diagnose(SourceSet sources, BooleanSupplier giveWay) {
        return diagnose(PROBLEM, sources, giveWay);
    }

    private static Optional<Explanation> diagnose(Problem problem, SourceSet sources, BooleanSupplier giveWay) {
        Judge judge = TestJudge.shared();
        Judgement judgement = judge.judge(
                problem, sources, JudgeOptions.ORDINARY.withCpuLimit(Duration.ofMillis(400)), Progress.NONE);
        Explanation explanation = new Explainer(judge)
                .explain(problem, sources, judgement, Explainer.NEVER_GIVE_WAY)
                .orElseThrow();
        return new Diagnoser(judge, Duration.ofMinutes(1)).diagnose(problem, sources, judgement, explanation, giveWay);
    }
}
