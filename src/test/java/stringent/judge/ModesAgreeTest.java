package stringent.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.Bundled;
import stringent.judge.suite.TestCase;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

/** Runs the corpus in habits.txt three ways: in the shared JVM, in fresh ones, and with plain {@code java}. */
class ModesAgreeTest {
    private static final String IMPORTS = Stream.of(
                    "io", "math", "util", "util.concurrent", "util.function", "util.stream")
            .map(name -> "import java." + name + ".*; ")
            .collect(Collectors.joining());
    private static final String ODD = "5\r\n  7\t-300 0\r\n\r\n2147483647   12";
    private static final int[] MANY = new Random(1).ints(1_000_000, -9, 100).toArray();
    private static final int MEMORY_MIB = 128;

    /** Its time limit decides nothing. */
    private static final Problem SUM = ProblemLoader.load(
            "sum",
            TestPackages.bare(
                    "problem.yaml",
                    TestPackages.MANIFEST + "limits: {time_limit: 20, memory: " + MEMORY_MIB + "}\n",
                    "data/secret/1.in",
                    ODD,
                    "data/secret/1.ans",
                    "2147483366\n",
                    "data/secret/2.in",
                    Arrays.stream(MANY)
                            .mapToObj(String::valueOf)
                            .collect(Collectors.joining(" ", MANY.length + "\n", "\n")),
                    "data/secret/2.ans",
                    Arrays.stream(MANY).sum() + "\n"));

    static Stream<Arguments> corpus() {
        return Stream.of(new String(Bundled.read("stringent/judge/habits.txt"), UTF_8).split("\n== ", -1))
                .skip(1)
                .map(entry -> entry.split("\n", 2))
                .map(entry -> arguments(entry[0], IMPORTS + "public class Main {\n" + entry[1] + "}\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("corpus")
    void isAcceptedInBothModesAndByPlainJavaUnlessWeSayThatWeAreKinder(
            String habit, String source, @TempDir Path folder) throws Exception {
        List<TestCase> tests = TestJudge.shared().tests(SUM, Progress.NONE).all();
        TestCase odd = tests.get(0);
        TestCase large = tests.get(1);
        try (Trial trial = Programs.trial(SUM, source)) {
            // No failure in the shared JVM is tried again here, as it would be in judging.
            assertThat(List.of(trial.run(odd), trial.run(large), trial.run(odd), trial.runFresh(large)))
                    .allSatisfy(outcome ->
                            assertThat(outcome.verdict()).as("%s", outcome).isEqualTo(Verdict.AC));
        }
        boolean kinder = habit.endsWith("(kinder)");
        TestCase test = kinder ? large : odd;
        assertThat(PlainJava.output(source, test.input(), MEMORY_MIB, folder))
                .isEqualTo(kinder ? "" : test.answer().text());
    }
}
