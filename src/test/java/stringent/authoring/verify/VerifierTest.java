package stringent.authoring.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.authoring.verify.Tiny.HANG;
import static stringent.authoring.verify.Tiny.RIGHT;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import stringent.authoring.verify.SolutionResult.Cell;
import stringent.judge.Judgement;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

class VerifierTest {
    private static final String CAPPED = "System.out.println(Math.min(2, s.length()));";

    private static Report verify(PackageFiles files) {
        return verify(files, VerifyOptions.USUAL, VerifyProgress.NONE);
    }

    private static Report verify(PackageFiles files, VerifyOptions options, VerifyProgress progress) {
        return new Verifier(TestJudge.shared()).verify(ProblemLoader.load("tiny", files), options, progress);
    }

    /** Uses this much CPU on the longest word, whatever the speed of the machine. */
    private static String burning(int millis) {
        return "var clock = java.lang.management.ManagementFactory.getThreadMXBean();"
                + " long end = clock.getCurrentThreadCpuTime() + (s.length() == 3 ? " + millis + "_000_000L : 0);"
                + " while (clock.getCurrentThreadCpuTime() < end) { s = s.strip(); } " + RIGHT;
    }

    @Test
    void gridsEachSolutionAgainstEachGroupAndNamesTheCatchingTest() throws IOException {
        List<String> steps = new ArrayList<>();
        PackageFiles files = Tiny.with(
                        "wrong_answer/Capped.java",
                        "System.out.println(Math.min(99, s.length()));",
                        "accepted/Other.java",
                        "System.out.println(s.chars().count());")
                .with(Layout.MANIFEST, TestPackages.MANIFEST)
                .with(Layout.SHAPE, TestPackages.SHAPE)
                .without("data/secret");

        Report report =
                verify(files, VerifyOptions.USUAL, (step, done, total) -> steps.add(done + "/" + total + " " + step));

        assertThat(report.errors()).isEmpty();
        assertThat(report.warnings()).isEmpty();
        assertThat(report.suggestedLimitMillis()).isGreaterThanOrEqualTo(1000);
        assertThat(report.groups())
                .extracting(Report.GroupSize::name)
                .containsExactly("sample", "small", "typical", "adversarial");
        SolutionResult capped = report.solutions().get(2);
        assertThat(capped.cells())
                .extracting(Cell::verdict)
                .containsExactly(Verdict.AC, Verdict.AC, Verdict.WA, Verdict.WA);
        assertThat(capped.caughtBy()).startsWith("typical/01");
        assertThat(steps)
                .hasSize(5)
                .startsWith("0/5 building the tests")
                .endsWith("4/5 judging wrong_answer/Capped.java");
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readValue(json.writeValueAsString(report), Report.class))
                .isEqualTo(report);
    }

    @Test
    void eachBrokenClaimIsAnError() {
        Report report = verify(Tiny.with(
                "accepted/Broken.java",
                "int n = ;",
                "accepted/Capped.java",
                CAPPED,
                "wrong_answer/Crashes.java",
                "throw new Error();",
                "wrong_answer/Right.java",
                RIGHT));

        assertThat(report.passed()).isFalse();
        assertThat(report.solutions())
                .extracting(SolutionResult::verdict, SolutionResult::expected)
                .containsExactly(
                        tuple(Verdict.AC, true),
                        tuple(Verdict.CE, false),
                        tuple(Verdict.WA, false),
                        tuple(Verdict.RTE, false),
                        tuple(Verdict.AC, false));
        assertThat(report.errors())
                .satisfiesExactly(
                        error -> assertThat(error).contains("Broken.java does not compile", "line 4"),
                        error -> assertThat(error).contains("Capped.java gets WA on secret/2"),
                        error -> assertThat(error).contains("Crashes.java gets RTE on sample/1"),
                        error -> assertThat(error).contains("Right.java should get WA, but passes every test"));
    }

    @Test
    void showsWhereTheNaiveSolutionDisagreesWithTheReference() {
        Report report = verify(Tiny.with("time_limit_exceeded/Naive.java", "System.out.println(7);"));

        assertThat(report.errors())
                .singleElement()
                .asString()
                .contains("disagrees with the answer to sample/1", "Input: a", "Answer: 1", "Output: 7");
    }

    @Test
    void theNaiveSolutionMustFinishTheSmallTestsToConfirmThem() {
        Report report =
                verify(Tiny.with("time_limit_exceeded/Naive.java", "if (s.length() == 1) { " + HANG + " } " + RIGHT));

        assertThat(report.errors()).singleElement().asString().contains("Naive.java gets TLE on sample/1");
    }

    @Test
    void looksPastAPermittedFailureForTheRequiredOne() {
        PackageFiles files = Tiny.with(
                        "run_time_error/Late.java",
                        "System.out.println(2 / (3 - s.length()) % 2);",
                        "run_time_error/Never.java",
                        CAPPED)
                .with(Layout.EXPECTATIONS, "run_time_error: {permitted: [AC, WA, RTE]}\n");

        assertThat(verify(files).errors())
                .containsExactly("run_time_error/Never.java should get RTE on some test, but only gets WA.");
    }

    @Test
    void warnsWhenNothingCrossChecksTheProblem() {
        Report report = verify(TestPackages.bare("data/secret/1.in", "a\n", "data/secret/1.ans", "1\n"));

        assertThat(report.passed()).isTrue();
        assertThat(report.suggestedLimitMillis()).isZero();
        assertThat(report.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("not validated"),
                        warning -> assertThat(warning).contains("Nothing cross-checks the answers"),
                        warning -> assertThat(warning).contains("Nothing cross-checks that the tests catch"));
    }

    @Test
    void warnsOfASolutionInAMistypedFolderAndOfTestsThatNoLongerFollowTheirGenerator() {
        Report report = verify(Tiny.with("wrong-answer/Right.java", RIGHT)
                .with("generators/G.java", Tiny.program(RIGHT))
                .with(Layout.GENERATOR_CALLS, "long:\n  one: G\n")
                .with("data/secret/long/generated/one.in", "dddd\n"));

        assertThat(report.warnings())
                .anyMatch(warning -> warning.startsWith("wrong-answer/Right.java claims no verdict"))
                .anyMatch(warning -> warning.endsWith("remove data/secret/long/generated."));
    }

    @Test
    void warnsOfAWrongSolutionThatOnlyASampleCatches() {
        Report report = verify(Tiny.with("wrong_answer/Lucky.java", "System.out.println(Math.max(2, s.length()));")
                .with(Layout.MANIFEST, TestPackages.MANIFEST + "type: scoring\n"));

        assertThat(report.warnings()).anyMatch(warning -> warning.contains("Lucky.java earns full marks"));
    }

    @Test
    void blamesAnInvalidInputAndNotTheReferenceThatWouldChokeOnIt() {
        Report report = verify(Tiny.with("accepted/Reference.java", "throw new Error();")
                .without("data/secret")
                .with(Layout.SHAPE, TestPackages.SHAPE)
                .with("data/sample/1.in", "aB\n"));

        assertThat(report.errors()).singleElement().asString().contains("data/sample/1.in", "line 1, column 2");
    }

    @Test
    void validatesWhatAGeneratorWrites() {
        Report report = verify(Tiny.with()
                .without("data/secret")
                .with(Layout.SHAPE, TestPackages.SHAPE)
                .with("generators/Digits.java", Tiny.program("System.out.println(42);"))
                .with(Layout.GENERATOR_CALLS, "adversarial:\n  digits: Digits.java\n"));

        assertThat(report.errors()).singleElement().asString().contains("adversarial/digits", "does not fit the shape");
    }

    @Test
    void quotesTheInputOnWhichTheReferenceCrashes() {
        Report report = verify(Tiny.with("accepted/Reference.java", "System.out.println(1 / (3 - s.length()));"));

        assertThat(report.errors()).singleElement().asString().contains("ccc", "ArithmeticException");
    }

    @Test
    void quotesTheInputOnWhichTheCheckerCrashes() {
        Report report = verify(Tiny.with()
                .with(
                        "output_validator/Checker.java",
                        Tiny.program("System.exit(42 + 0 / (3 - Integer.parseInt(s)));")));

        assertThat(report.errors()).singleElement().asString().contains("output_validator failed", "ccc");
    }

    @Test
    void aSlowSolutionThatMissesTheDemandedMarginIsAnError() {
        PackageFiles files = Tiny.with("time_limit_exceeded/Close.java", burning(600));

        Report report = verify(files, new VerifyOptions(OptionalDouble.of(10), false), VerifyProgress.NONE);

        assertThat(report.errors())
                .singleElement()
                .asString()
                .contains("Close.java needs only", "10 times the limit of 0.5 s");
    }

    @Test
    void warnsOfAnAcceptedSolutionCloseToTheLimit() {
        Report report =
                verify(Tiny.with("accepted/Close.java", burning(1010)).with(Layout.MANIFEST, TestPackages.MANIFEST));

        assertThat(report.warnings()).anyMatch(warning -> warning.contains("over half the limit of 2 s"));
        assertThat(report.suggestedLimitMillis()).isGreaterThanOrEqualTo(4000);
    }

    @Test
    void suggestsALimitFromAnAcceptedSolutionThatIsOverTheLimit() {
        Report report = verify(TestPackages.bare("data/secret/1.in", "abc\n", "data/secret/1.ans", "3\n")
                .withAll(Tiny.with("accepted/Slow.java", burning(400))
                        .only(name -> name.endsWith("Slow.java"))
                        .asMap())
                .with(Layout.MANIFEST, TestPackages.MANIFEST + "limits: {time_limit: 0.3}\n"));

        assertThat(report.passed()).isFalse();
        assertThat(report.suggestedLimitMillis()).isGreaterThanOrEqualTo(2000);
    }

    @Test
    void comparesASharedJvmWithFreshOnes() {
        Report report = verify(
                Tiny.with("wrong_answer/Capped.java", CAPPED),
                new VerifyOptions(OptionalDouble.empty(), true),
                VerifyProgress.NONE);

        assertThat(report.errors()).isEmpty();
        assertThat(FreshComparison.difference(judgement(Verdict.AC, 100), judgement(Verdict.WA, 30)))
                .hasValue(
                        " gets AC and 100 points () in a shared JVM, but WA and 30 points () with a JVM for each test.");
    }

    private static Judgement judgement(Verdict verdict, double score) {
        return new Judgement(verdict, score, "", List.of(), List.of(), List.of(), null);
    }
}
