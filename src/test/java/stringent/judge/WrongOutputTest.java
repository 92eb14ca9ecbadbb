package stringent.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.judge.Programs.main;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.judge.compare.Contrast;
import stringent.judge.compare.Difference;
import stringent.judge.compare.OutputHints;
import stringent.language.Build;
import stringent.language.Facility;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.Trust;

/** What a student is told of an output, and what they are spared. */
class WrongOutputTest {
    private static final String LONG = "a".repeat(100_000);

    /** What the two share, then the rest of the answer and the rest of the output. */
    static Stream<Arguments> differences() {
        return Stream.of(
                arguments("", "2\n", "1\n", ""),
                arguments(
                        "a".repeat(204_592),
                        "a".repeat(10) + "\n",
                        "\n",
                        "length is 204,592 in the output and 204,602 in"),
                arguments("7\n" + LONG, "", "a b", "line 2, a word's length is 100,001 in the output and 100,000"),
                arguments(
                        "x " + LONG,
                        "a" + LONG,
                        "b" + LONG,
                        "character 100,001 of a word is 'b' in the output and 'a'"),
                arguments("1 ".repeat(999), "1\n", "", "the output after value 999, and the answer after value 1,000"),
                arguments(
                        "1\n".repeat(50) + "1",
                        "2 3",
                        "\n3 4",
                        "line 51, in value 51 of the output's 53; the answer has 52"),
                arguments("3", "\n", " \n", "column 2, the output has a space where the answer has a line break"),
                arguments("3", "\n", "", "has nothing more where the answer has a line break"),
                arguments("3", "\n", "\r\n", "has a carriage return where"),
                arguments("ab", "\n", "\0\n", "has U+0000 (null) where"),
                arguments("1", " 2", "\u00a02", "has U+00A0 (no-break space) where the answer has a space"),
                arguments(
                        "é\né",
                        "a",
                        "\u0430",
                        "line 2, column 2, the output has \u0430 (U+0430, cyrillic small letter a)"));
    }

    @ParameterizedTest(name = "{index} {3}")
    @MethodSource("differences")
    void saysHowTwoOutputsThatLookAlikeDiffer(String shared, String answer, String output, String words) {
        long at = Content.of(shared).sizeBytes();
        String said = Contrast.of(Content.of(shared + answer), Content.of(shared + output), new Difference(at, at))
                .orElse("");
        assertThat(said).contains(words);
        assertThat(said.isEmpty()).isEqualTo(words.isEmpty());
    }

    @Test
    void aDifferenceInsideACharacterIsOfTheWholeCharacter() {
        assertThat(Contrast.of(Content.of("aé"), Content.of("aè"), new Difference(2, 2)))
                .hasValueSatisfying(said -> assertThat(said).contains("column 2, the output has è", "answer has é"));
        assertThat(Excerpt.around(Content.of("aè\u00a0"), 2)).isEqualTo(new Excerpt("aè\\u00a0", 1, false, false));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1 2 3, 123,               spaces
            aba,   a b a,             spaces
            1 12,  11 2,
            ab b,  a b b,
            Yes,   YES,               case
            A b,   ab,
            3,     length: 3,         prompt
            aba,   the longest is aba, prompt
            ab,    cc ab,
            1,     0 1 2/1,           among other lines
            1/4,   1/2/4,
            1,     0/1,
            ab,    a\\x41,
            """)
    void givesAHintOnlyWhereItCanApply(String answer, String output, String words) {
        var hint = OutputHints.find(
                Content.of(answer.replace('/', '\n')), Content.of(output.replace('/', '\n')), "System.err");
        if (words == null) {
            assertThat(hint).isEmpty();
        } else {
            assertThat(hint.orElseThrow()).contains(words);
        }
    }

    @Test
    void advisesFlushingOnlyAProgramThatHasAWriter() {
        assertThat(Programs.judge(main("// no PrintWriter here")).message()).isEqualTo("The program printed nothing.");
        assertThat(Programs.judge(main("new PrintWriter(System.out).print(3);")).message())
                .contains("flush");
    }

    @Test
    void theJudgementSaysHowALongOutputDiffers() {
        var problem = Programs.length("", "data/sample/1.ans", LONG + "\n");
        assertThat(Programs.judge(problem, main("System.out.println(\"a\".repeat(99_990));"))
                        .message())
                .startsWith("The output differs from the answer.\n")
                .contains("99,990 in the output and 100,000 in the answer");
    }

    static Stream<Arguments> facilities() {
        return Stream.of(
                arguments("Thread.sleep(1); new StringWriter(); new TreeMap<>(); new LinkedHashSet<>();", Set.of()),
                arguments("new PrintStream(new BufferedOutputStream(System.out));", Set.of(Facility.OUTPUT_BUFFER)),
                arguments("new Thread() {}.start(); System.nanoTime();", Set.of(Facility.THREADS, Facility.CLOCK)),
                arguments("Math.random(); new HashSet<>();", Set.of(Facility.RANDOM_NUMBERS, Facility.HASH_ORDER)));
    }

    @ParameterizedTest
    @MethodSource("facilities")
    void findsWhatAProgramUses(String body, Set<Facility> used) {
        Program program = TestJudge.shared().compile(Build.of(Trust.STUDENT, new SourceFile("Main.java", main(body))));
        assertThat(program.facilities()).isEqualTo(used);
    }

    @Test
    void anEmojiThatIsPrintedInHalvesComesOutWhole() {
        String halves = """
                for (char c : "a😀字".toCharArray()) System.out.print("" + c);
                for (char c : "😀b".toCharArray()) System.out.printf("%c", c);
                for (char c : "😀".toCharArray()) System.out.print(c);""";
        assertThat(Programs.run(Programs.LENGTH, Programs.main(halves), "a\n")
                        .actual()
                        .text())
                .isEqualTo("a😀字😀b😀");
    }
}
