package stringent.explain.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.explain.Explanation;
import stringent.explain.Simulated;
import stringent.judge.Verdict;
import stringent.shape.Shape;
import stringent.shape.Shapes;

class GrowthTest {
    private static final Shape SHAPE = Shapes.catalogue("z-function");

    @ParameterizedTest
    @CsvSource({"1, 5e-3", "1.5, 1e-5", "2, 5e-7", "2, 1e-8", "3, 1e-7"})
    void theExponentIsFoundUnderAFixedCostAndNoise(double exponent, double millisAtOne) {
        Random noise = new Random(2);
        Simulated program = new Simulated(
                text -> Verdict.AC, text -> 60 + noise.nextInt(15) + millisAtOne * Math.pow(text.length(), exponent));
        Growth growth = program.explain(SHAPE, "adversarial").growth();
        assertThat(growth.exponent()).isCloseTo(exponent, within(0.15));
        assertThat(program.elapsed()).isLessThan(Duration.ofSeconds(6));
    }

    @ParameterizedTest
    @CsvSource({"2, 3e-7", "2, 1e-5", "3, 1e-7"})
    void aMachineThatRunsAtHalfSpeedNowAndThenDoesNotBendTheExponent(double exponent, double millisAtOne) {
        for (int seed = 0; seed < 4; seed++) {
            Random noise = new Random(seed);
            Simulated program = new Simulated(
                    text -> Verdict.AC,
                    text -> (0.5 + millisAtOne * Math.pow(text.length(), exponent)) * (1 + noise.nextDouble()));
            assertThat(program.explain(SHAPE, "adversarial").growth().exponent())
                    .isCloseTo(exponent, within(exponent / 5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 20, 25, 32, 35, 37, 39})
    void aProgramThatTheJitSpeedsUpLateIsMeasuredAtOneSpeed(int slowRuns) {
        int[] runs = {0};
        Simulated program = new Simulated(
                text -> Verdict.AC, text -> 0.5 + (runs[0]++ < slowRuns ? 2e-6 : 5e-7) * text.length() * text.length());
        assertThat(program.explain(SHAPE, "adversarial").growth().exponent()).isCloseTo(2, within(0.1));
    }

    @Test
    void compilingOnEveryRunIsNotTakenForSlowerGrowth() {
        Simulated program = new Simulated(text -> Verdict.AC, text -> {
            double compiled = 3e-7 * text.length() * text.length();
            return 1 + compiled + Math.min(25, 20 * compiled);
        });
        assertThat(program.compiledOnEveryRun()
                        .explain(SHAPE, "adversarial")
                        .growth()
                        .exponent())
                .isCloseTo(2, within(0.3));
    }

    @Test
    void theFindingIsSaidPlainly() {
        Growth growth = new Simulated(text -> Verdict.AC, text -> 4.8e-7 * text.length() * text.length())
                .explain(SHAPE, "adversarial")
                .growth();
        assertThat(growth.summary())
                .isEqualTo("On one repeated letter, doubling the input makes your program 4 times slower and the"
                        + " reference 2 times. At the largest size allowed, 1,000,000, your program would need about 8"
                        + " minutes. The reference needs 402 ms there.");
        assertThat(growth.points())
                .extracting(Growth.Point::size)
                .containsExactly(1024, 2048, 4096, 8192, 16384, 32768);
    }

    @Test
    void aHiccupOfTheReferenceIsNoSpikeAmongItsTimes() {
        Growth growth = new Simulated(text -> Verdict.AC, text -> 1e-5 * text.length() * text.length())
                .explain(SHAPE, "adversarial")
                .growth();
        assertThat(growth.referencePoints())
                .extracting(Growth.Point::cpuMillis)
                .hasSizeGreaterThan(8)
                .isSorted();
    }

    @Test
    void aFamilyThatIsBarelyTooSlowYieldsToOneThatIsHopeless() {
        Simulated program = new Simulated(
                text -> Verdict.AC,
                text -> text.chars().limit(99).distinct().count() == 1
                        ? 1e-6 * text.length() * text.length()
                        : 2.2e-3 * text.length());
        Growth growth = program.explain(SHAPE, "typical").growth();
        assertThat(growth.family()).isEqualTo("one repeated letter");
        assertThat(growth.exponent()).isCloseTo(2, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"3, 3e-6", "4, 2.5e-9", "4, 6e-9", "4, 1.5e-8", "4, 3e-8", "5, 4e-12"})
    void aTimeOutAmongTheSmallTestsIsExplainedByGrowth(double exponent, double millisAtOne) {
        Explanation explanation = new Simulated(
                        text -> Verdict.AC,
                        text -> 1 + millisAtOne * Math.pow(text.length() - text.indexOf('\n'), exponent))
                .explain(Shapes.catalogue("first-occurrence"), "small");
        assertThat(explanation.counterexample()).isNull();
        assertThat(explanation.growth().exponent()).isCloseTo(exponent, within(0.2));
    }

    @Test
    void aCurveThatStaysUnderTheLimitDoesNotContradictTheVerdict() {
        int[] runs = {0};
        Growth growth = new Simulated(text -> Verdict.AC, text -> runs[0]++ == 0 ? 1e9 : 1.3e-3 * text.length())
                .explain(SHAPE, "adversarial")
                .growth();
        assertThat(growth.family()).isEqualTo("one repeated letter");
        assertThat(growth.cpuMillisAtSizeLimit()).isEqualTo(2000);
        assertThat(growth.summary())
                .contains("puts your program over the limit")
                .doesNotContain("would need");
    }

    @Test
    void norDoesOneThatWasStoredWithItsLowEstimate() throws IOException {
        Growth growth = new ObjectMapper().readValue("""
                {"family": "random letters", "exponent": 1.0, "points": [{"size": 500000, "cpuMillis": 650.0}],
                 "referenceExponent": null, "referencePoints": [], "sizeLimit": 1000000,
                 "cpuMillisAtSizeLimit": 1300.0, "cpuLimitMillis": 2000}""", Growth.class);
        assertThat(growth.summary()).contains("over the limit").doesNotContain("1.3");
    }

    @Test
    void aCurveUnderTheLimitIsNotShownForAnotherFamilyThanTheOneThatFailed() {
        int[] runs = {0};
        Explanation explanation = new Simulated(
                        text -> Verdict.AC,
                        text -> runs[0]++ == 0 ? 1e9 : text.contains("b") ? 1.3e-3 * text.length() : 1)
                .explain(SHAPE, "adversarial");
        assertThat(explanation.growth()).isNull();
        assertThat(explanation.note()).contains("just over the limit");
    }

    @Test
    void nIsNotToldFromNLogN() {
        Growth growth = new Simulated(text -> Verdict.AC, text -> 3e-4 * text.length() * Math.log(text.length()))
                .explain(SHAPE, "adversarial")
                .growth();
        assertThat(growth.summary()).contains("2 times slower").endsWith("timing cannot tell n from n log n.");
    }

    @Test
    void aTimeOutThatDoesNotRecurGivesANote() {
        int[] runs = {0};
        Explanation explanation =
                new Simulated(text -> Verdict.AC, text -> runs[0]++ == 0 ? 1e9 : 120).explain(SHAPE, "adversarial");
        assertThat(explanation.growth()).isNull();
        assertThat(explanation.note()).contains("no steady growth");
    }

    @ParameterizedTest
    @CsvSource({
        "2.44, about 2.4 seconds",
        "95, about 95 seconds",
        "470, about 8 minutes",
        "90000, about 25 hours",
        "1e15, thousands of years"
    })
    void longTimesAreRounded(double seconds, String words) {
        assertThat(Growth.roughly(seconds)).isEqualTo(words);
    }
}
