package stringent.judge.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.files.Content;
import stringent.judge.RunSummary;
import stringent.judge.Verdict;
import stringent.language.java.function.Functions;
import stringent.problem.Comparison;
import stringent.problem.Problem;
import stringent.problem.TestPackages;
import stringent.shape.function.Signature;

class ResultComparerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int[][]  | {value}          | 0/1/      | 0/1/                 | true
            int[][]  | {value}          | 0 1 /2//  | 0 1/2/               | true
            int[][]  | {value}          | 0/1/      | 0 1/                 | false
            int[][]  | {value}          | 0//1/     | 0/1//                | false
            int[][]  | {value}          | /0/       | 0//                  | false
            int[][]  | {value}\\n{count} | 0/        | /0/                  | true
            int[]    | {value}          | 0/1/      | 0 1/                 | true
            String[] | {lines}          | b/c/      | b c/                 | false
            double   | {value}          | 0.333333/ | 0.33333333333333337/ | true
            double   | {value}          | 0.333333/ | 0.3334/              | false
            long     | {value}          | 10000000/ | 10000001/            | false
            """)
    void rowsCountAndTheLastDigitsOfADoubleDoNot(
            String type, String form, String answer, String output, boolean right) {
        Signature signature = Functions.problem(
                        TestPackages.SHAPE, "signature: %s f(String s)\noutput: \"%s\"".formatted(type, form), "")
                .signature()
                .orElseThrow();

        assertThat(new ResultComparer(signature)
                        .compare(
                                Comparison.EXACT_TOKENS,
                                Content.of(answer.replace('/', '\n')),
                                Content.of(output.replace('/', '\n')))
                        .isEmpty())
                .isEqualTo(right);
    }

    @Test
    void aFunctionThatRunsItsRowsTogetherIsToldWhatItReturned() {
        String rows = "int[][] f(String s)";
        Problem problem = Functions.problem(TestPackages.SHAPE, rows, "return new int[][] {{0}, {1}};");

        RunSummary run = Functions.run(problem, Functions.solution(rows, "return new int[][] {{0, 1}};"), "a\n");

        assertThat(run.verdict()).isEqualTo(Verdict.WA);
        assertThat(run.message()).contains("returned [[0, 1]], expected [[0], [1]]");
    }
}
