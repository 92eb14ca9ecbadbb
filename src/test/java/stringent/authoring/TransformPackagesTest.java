package stringent.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.explain.Transforms.BARE;
import static stringent.explain.Transforms.PROBLEM;
import static stringent.explain.Transforms.TRANSFORM;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.authoring.verify.Verifier;
import stringent.authoring.verify.VerifyOptions;
import stringent.authoring.verify.VerifyProgress;
import stringent.exchange.Packages;
import stringent.explain.Transforms;
import stringent.files.UserError;
import stringent.judge.Judgement;
import stringent.judge.Programs;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.judge.author.Transformer;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.TestPackages;

class TransformPackagesTest {
    @Test
    void theTestsAreRealInputsAndThePageGivesBothLimits() {
        assertThat(TestJudge.shared().tests(PROBLEM, Progress.NONE).all())
                .hasSizeGreaterThan(100)
                .allMatch(test -> test.input().text().matches("\\[[A-Z]+]\n"));
        assertThat(PROBLEM.shape().orElseThrow().constraints())
                .satisfiesExactly(
                        real -> assertThat(real).contains("5,002"),
                        between -> assertThat(between).contains("derived"),
                        original -> assertThat(original).contains("5,000"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int broken = ;|generators/Transform.java does not compile",
                "throw new Error();|generators/Transform.java failed",
                "System.out.flush();|generators/Transform.java printed nothing",
                "System.out.println(1234);|does not fit becomes in shape.yaml: line 1, column 1"
            })
    void aBrokenTransformIsTheAuthorsError(String body, String message) {
        Problem problem = Transforms.with(TRANSFORM, Programs.main(body));
        Judgement judgement = Programs.judge(problem, Transforms.RIGHT);
        assertThat(judgement.verdict()).isEqualTo(Verdict.JE);
        assertThat(judgement.message()).contains(message);
    }

    @Test
    void aSampleThatTheTransformCannotMakeFailsVerification() {
        assertThat(errors(Transforms.with("data/sample/2.in", "]A[\n")))
                .singleElement()
                .asString()
                .contains("generators/Undo.java finds no shaped input", "sample/2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "transform: generators/Other.java|names the program generators/Other.java, which is missing",
                "transform: ../Transform.java|line 2: transform names a Java program in the folder generators",
                "undo: generators/Undo.java|line 2: undo needs a transform",
            })
    void aWrongKeyIsRefused(String line, String message) {
        assertThatThrownBy(() -> Transforms.with(Layout.SHAPE, "lines: [s: {letters: ab, length: 1..9}]\n" + line))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFunctionTakesTheFieldsOfTheRealInput() {
        String signature = "String word(String t)";
        assertThat(Transforms.with(Layout.FUNCTION, signature)
                        .signature()
                        .orElseThrow()
                        .arguments())
                .allMatch(argument -> argument.field().name().equals("t"));
        assertThatThrownBy(() -> Transforms.with(Layout.SHAPE, BARE, Layout.FUNCTION, signature))
                .hasMessageContaining("Describe it under becomes");
    }

    @Test
    void withoutTheKeySuchAFileIsNeverRun() {
        Problem plain = Transforms.with(Layout.SHAPE, TestPackages.SHAPE, TRANSFORM, "no Java at all");
        try (Transformer transformer = TestJudge.shared().transformer(plain)) {
            assertThat(transformer.real("ab\n")).isEqualTo("ab\n");
        }
    }

    @Test
    void anExportValidatesRealInputsAndComesBackWithItsTransform(@TempDir Path folder) {
        PackageFiles exported = new Exporter(TestJudge.shared()).export(PROBLEM);
        assertThat(exported.text("input_validators/shape/Validator.java")).contains("5002");
        Problem imported = Packages.open(
                TestPackages.writeFolder(exported, folder.resolve("copy")).toString(), note -> {});
        assertThat(exported.text(TRANSFORM)).doesNotContain("stringent.algorithms");
        try (Transformer transformer = TestJudge.shared().transformer(imported)) {
            assertThat(transformer.shaped("[AB]\n").orElseThrow().text()).isEqualTo("ab\n");
        }
    }

    private static List<String> errors(Problem problem) {
        return new Verifier(TestJudge.shared())
                .verify(problem, VerifyOptions.USUAL, VerifyProgress.NONE)
                .errors();
    }
}
