package stringent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.authoring.verify.Tiny;
import stringent.problem.PackageFiles;
import stringent.problem.TestPackages;

/** The two commands that judge a problem's own solutions: {@code verify} and {@code mutate}. */
class ProblemVerifyCommandTest {
    @TempDir
    static Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int problem(String... args) {
        Stream<String> start = Stream.of("--data", folder.resolve("data").toString(), "problem");
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(start, Stream.of(args)).toArray(String[]::new));
    }

    private static String written(String name, PackageFiles files) {
        return TestPackages.writeFolder(files, folder.resolve(name)).toString();
    }

    @Test
    void printsALineForEachSolutionAndFailsOnASurprise() {
        String sound = written("sound", Tiny.with("wrong_answer/One.java", "System.out.println(1);"));
        String weak = written("weak", Tiny.with("wrong_answer/Right.java", Tiny.RIGHT));

        assertThat(problem("verify", sound, weak)).isEqualTo(1);

        assertThat(out.toString())
                .contains("sound: 3 tests, limit 0.50 s", "[2/2]", "error: wrong_answer/Right.java should get WA")
                .containsPattern("wrong_answer/One.java +WA on secret/1 \\(expected\\)")
                .containsPattern("wrong_answer/Right.java +AC in [0-9.]+ s \\(SURPRISE\\)")
                .endsWith("Not verified: weak.\n");
        assertThat(err.toString()).contains("building the tests");
    }

    @Test
    void warningsAloneDoNotFail() {
        assertThat(problem("verify", written("lonely", Tiny.with()))).isZero();
        assertThat(out.toString())
                .contains("warning: Nothing cross-checks")
                .endsWith("Verified 1 problem and 1 solution, with 3 warnings.\n");
    }

    @Test
    void aProblemThatCannotBeOpenedDoesNotStopTheOthers() {
        assertThat(problem("verify", "bordres", written("second", Tiny.with()))).isEqualTo(2);

        assertThat(err.toString()).startsWith("stringent: ").contains("bordres");
        assertThat(out.toString()).contains("second: 3 tests").endsWith("Not verified: bordres.\n");
    }

    @ParameterizedTest
    @CsvSource({
        "verify, or --all",
        "verify borders --all, or --all",
        "verify borders --margin 0.5, --margin must be from 1 to 20",
        "verify borders --margin NaN, --margin must be from 1 to 20",
        "mutate borders --jobs 0, --jobs must be at least 1",
        "verify bordres, borders"
    })
    void refusesABadCommandLineBeforeJudgingAnything(String line, String message) {
        assertThat(problem(line.split(" ", -1))).isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void listsTheMutantsThatSurviveAndTheRecordsThatAreStale() {
        PackageFiles files = Tiny.with(
                        "accepted/Capped.java", "long n = Math.min(3, s.length()) + 0; System.out.println(n);")
                .with("equivalent-mutants.yaml", """
                        accepted/Capped.java:
                          "4:1 long to int": The length is an int.
                          "4:19 3 to 2": This claim is false.
                        """);

        assertThat(problem("mutate", written("mutated", files))).isEqualTo(1);

        assertThat(out.toString())
                .contains("5 mutants compile: 3 rejected (0 by open tests), 1 equivalent, 1 survived")
                .contains("survived  4:19 3 to 4    long n = Math.min(4, s.length())")
                .contains("recorded as equivalent, but rejected or gone  4:19 3 to 2");
    }

    @Test
    void willNotMeasureWithASolutionThatIsRejectedUnchanged() {
        assertThat(problem("mutate", written("unsound", Tiny.with("accepted/One.java", "System.out.println(1);"))))
                .isEqualTo(2);
        assertThat(err.toString()).contains("accepted/One.java of unsound is not accepted as it stands");
    }
}
