package stringent.judge.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.files.Content;
import stringent.problem.Comparison;

class TokenComparerTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    @Test
    void agreesWithSplittingOnSeededNearMisses() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text = new StringBuilder();
            // Some cross the comparer's buffers.
            int length = round % 500 == 0 ? 70_000 : round % 10 == 0 ? 250 + random.nextInt(12) : random.nextInt(8);
            random.ints(length, 0, 6).forEach(i -> text.append("aAb \n\r".charAt(i)));
            String answer = text.toString();
            for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        Math.min(text.length(), at + random.nextInt(2)),
                        List.of("", " ", "a", "A", "\n").get(random.nextInt(5)));
            }
            String output = text.toString();
            assertThat(accepts(Comparison.EXACT_TOKENS, answer, output))
                    .isEqualTo(tokens(answer).equals(tokens(output)));
            assertThat(accepts(new Comparison(false, true, NONE, NONE, List.of()), answer, output))
                    .isEqualTo(answer.equalsIgnoreCase(output));
        }
    }

    @Test
    void findsTheFirstDifferenceInEach() {
        assertThat(TokenComparer.compare(Comparison.EXACT_TOKENS, Content.of("1 23 4"), Content.of(" 1\r\n24 4")))
                .contains(new Difference(3, 5));
    }

    @ParameterizedTest
    @CsvSource({
        "1.0, 1.009, true",
        "1.0, 1.02, false",
        "1000, 1.0005e3, true",
        "1000, 1002, false",
        "0, -.001, true",
        "1, NaN, false",
        "1, 0x1, false",
        "1, 1d, false",
        "word, word, true",
        "word, 1, false",
        "1, 1e999, false"
    })
    void numbersPassWithinEitherTolerance(String answer, String output, boolean accepted) {
        Comparison rules = new Comparison(true, false, OptionalDouble.of(0.01), OptionalDouble.of(0.001), List.of());
        assertThat(accepts(rules, answer + " end", output + " end\n")).isEqualTo(accepted);
    }

    private static boolean accepts(Comparison rules, String answer, String output) {
        return TokenComparer.compare(rules, Content.of(answer), Content.of(output))
                .isEmpty();
    }

    private static List<String> tokens(String text) {
        return Arrays.stream(text.split("\\s+"))
                .filter(token -> !token.isEmpty())
                .toList();
    }
}
