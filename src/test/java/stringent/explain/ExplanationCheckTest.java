package stringent.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.explain.growth.Growth;

class ExplanationCheckTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            2.0,    ,  , true
            2.0, 1.1,  , true
            2.0, 1.6,  , true
            3.0, 1.1,  , false
            1.2, 1.0,  , false
            2.0, 1.0, 3, true
            2.9, 2.0,  , true
            2.0, 2.0,  , false
            2.0, 1.9, 3, false
            2.1, 2.0, 2, true
            3.6, 2.0, 4, true
            """)
    void aSlowSolutionIsAPowerAboveTheReferenceUnlessItClaimsOtherwise(
            double exponent, Double reference, Double claim, boolean expected) {
        assertThat(ExplanationCheck.isExpected(
                        growth(exponent, reference), claim == null ? OptionalDouble.empty() : OptionalDouble.of(claim)))
                .isEqualTo(expected);
    }

    @Test
    void aProgramThatGrowsAsTheReferenceDoesIsToldThatItsStepsAreCostly() {
        assertThat(growth(2.1, 2.0).summary()).endsWith("as the reference does, so look at the cost of each step.");
        assertThat(growth(3.0, 2.0).summary()).doesNotContain("each step");
        assertThat(growth(2.0, 1.0).summary()).doesNotContain("each step");
    }

    private static Growth growth(double exponent, Double reference) {
        return new Growth("one letter", exponent, List.of(), reference, List.of(), 5000, 9000, 2000, null, null, null);
    }
}
