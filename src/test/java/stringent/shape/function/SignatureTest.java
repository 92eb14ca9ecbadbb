package stringent.shape.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;
import stringent.shape.Shape;

class SignatureTest {
    private static final String LINES = """
            lines:
              - n: {count-of: words}
              - words: {list: 1..99, letters: a-z, length: 1..9}
              - text: {letters: printable, length: 1..999}
            """;

    private static Signature parse(String yaml) {
        return Signature.parse(yaml, "function.yaml", Shape.parse(LINES, "shape.yaml"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "signature: int[] find(String[] words, String text)",
                "int[] find(String[] words, String text)\r\n",
                "public static int [] find ( final String words[],\n  String text ) {",
                "signature: \"int[] find(String... words, String text);\"  # as in the lecture"
            })
    void readsADeclarationHoweverItIsSpaced(String yaml) {
        assertThat(parse(yaml).declared()).isEqualTo("int[] find(String[] words, String text)");
    }

    @Test
    void aParameterTakesTheFieldOfItsNameOrElseTheNextLeft() {
        assertThat(parse("int f(String text, int n, List<String> needles)").arguments())
                .map(argument -> argument.field().name())
                .containsExactly("text", "n", "words");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            find                                               | a signature has a result, a name and parameters
            find(String[] words, String text)                  | a signature has a result, a name and parameters
            void find(String[] words, String text)             | cannot be void
            char find(String[] words, String text)             | cannot use the type char
            List<int> find(String[] words, String text)        | cannot use the type List<int>
            int[][][] find(String[] words, String text)        | cannot use the type int[][][]
            int main(String[] words, String text)              | give the method another name
            int find(String[] new, String text)                | new is a keyword
            int find(String[], String)                         | needs a type and a name
            int find(String[] a, String a)                     | two parameters are called a
            int find(String text)                              | no parameter takes the field words; parameters that fit the shape are (String[] words, String text)
            int find(String[] words, String text, int k)       | no field for the parameter k
            int find(String words, String text)                | has the type String, but the field words needs String[]
            signatur: int find(String[] words, String text)    | unknown key "signatur"
            output: "{value}"                                  | add a line such as signature:
            """)
    void aSignatureThatDoesNotFitIsRefusedWithWhatToWrite(String yaml, String message) {
        assertThatThrownBy(() -> parse(yaml))
                .isInstanceOf(UserError.class)
                .hasMessageStartingWith("function.yaml, line 1: ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {value}           | put the output in quotes
            "Case {k}"        | cannot hold {k}
            "Case {case}"     | needs {value} or {lines} once
            "{count} {value}" | {count} is for a method that returns an array
            """)
    void aFaultyOutputFormIsRefused(String form, String message) {
        assertThatThrownBy(() -> parse("signature: int f(String[] words, String text)\noutput: " + form))
                .hasMessageContainingAll("line 2", message);
    }

    @ParameterizedTest
    @CsvSource({
        "int, 2147483647,",
        "int, 2147483648, 2147483648",
        "int, 1 2, 1 2",
        "long, 2147483648,",
        "int[], '',",
        "int[], 1 x 2, x",
        "boolean, YES, YES",
        "double, 0.5,",
        "String, Just a legend,"
    })
    void anAnswerMustBeOfTheResultsType(String type, String answer, String misfit) {
        assertThat(AnswerFit.misfit(parse(type + " f(String[] words, String text)"), answer + "\n")
                        .orElse(null))
                .isEqualTo(misfit);
    }

    @Test
    void outputsReadBackIntoValues() {
        Signature rows = parse("signature: int[][] f(String[] words, String text)\noutput: \"{count}\\n{value}\"");

        assertThat(new CallReader(rows, "1\na\n\"\\\n").wrong("0\n\n", "2\n1 2\n3 4\n", false))
                .map(Call::sentence)
                .hasValue("f([\"a\"], \"\\\"\\\\\") returned [], expected [[1, 2], [3, 4]].");
    }

    @Test
    void longValuesAreCutShortAndSaySo() {
        CallReader reader =
                new CallReader(parse("int[] f(String[] words, String text)"), "1\na\n" + "b".repeat(999) + "\n");
        Call call = reader.right("7 ".repeat(30)).orElseThrow();

        assertThat(call.text()).endsWith("\"… (999 letters))");
        assertThat(call.returned()).isEqualTo("[" + "7, ".repeat(24) + "…]");
        assertThat(call.whole()).isFalse();
    }

    @Test
    void ofSeveralCasesTheFirstWrongOneIsShownUnlessACheckerDecides() {
        Signature signature = Signature.parse(
                "signature: int f(String s)\noutput: \"Case {case}: {value}\"",
                "function.yaml",
                Shape.parse("cases: {count: 1..3}\nlines: [s: {letters: a-z, length: 1..9}]", "shape.yaml"));
        CallReader reader = new CallReader(signature, "2\na\nb\n");

        assertThat(reader.wrong("Case 1: 1\nCase 2: 5\n", "Case 1: 1\nCase 2: 1\n", false))
                .hasValue(new Call("f(\"b\")", "5", "1", 2, false));
        assertThat(reader.wrong("Case 1: 1\nCase 2: 5\n", "Case 1: 1\nCase 2: 1\n", true))
                .isEmpty();
        assertThat(reader.stopped()).isEmpty();
    }
}
