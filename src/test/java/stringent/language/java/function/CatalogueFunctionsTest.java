package stringent.language.java.function;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.Bundled;
import stringent.files.Content;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.problem.Catalogue;
import stringent.problem.Problem;
import stringent.shape.GeneratedTest;
import stringent.shape.Shape;
import stringent.shape.function.AnswerFit;
import stringent.shape.function.Signature;

class CatalogueFunctionsTest {
    private static final String ALL = new String(Bundled.read("stringent/language/Solution.java.txt"), UTF_8);

    static List<String> withSignature() {
        return Catalogue.names().stream()
                .filter(name -> Catalogue.load(name).signature().isPresent())
                .toList();
    }

    @Test
    void onlyAnswersOfSeveralPartsHaveNoFunction() {
        assertThat(Catalogue.names())
                .filteredOn(name -> !withSignature().contains(name))
                .containsExactly("all-occurrences", "eertree");
    }

    @Test
    void thePromisedSignaturesStay() {
        assertThat(List.of("count-occurrences", "z-function", "longest-palindrome"))
                .map(name -> Catalogue.load(name).signature().orElseThrow().declared())
                .containsExactly(
                        "int countOccurrences(String text, String pattern)",
                        "int[] zFunction(String s)",
                        "String longestPalindrome(String s)");
    }

    @ParameterizedTest
    @MethodSource("withSignature")
    void aRightSolutionPassesAndTheStarterCompiles(String name) {
        Problem problem = Catalogue.load(name);
        Signature signature = problem.signature().orElseThrow();
        List<GeneratedTest> small = problem.shape().orElseThrow().tests("small", Shape.PUBLIC_SEED);

        assertThat(problem.statement().markdown()).contains(signature.declared());
        assertThat(Functions.compile(problem, FunctionSource.starter(signature)).entryPoint())
                .isEqualTo("Solution");
        try (Trial trial = Functions.trial(problem, ALL)) {
            RunSummary sample = trial.run(problem.samples().get(0).input());
            assertThat(sample.verdict()).as(sample.message()).isEqualTo(Verdict.AC);
            assertThat(sample.actual().text()).isEqualTo(sample.expected().text());
            for (int i = 0; i < small.size(); i += 12) {
                RunSummary run = trial.run(trial.transformer()
                        .real(Content.of(
                                small.get(i).atSize(small.get(i).size()).text())));
                assertThat(run.verdict()).as(run.message()).isEqualTo(Verdict.AC);
                assertThat(AnswerFit.misfit(signature, run.expected().text())).isEmpty();
            }
        }
    }
}
