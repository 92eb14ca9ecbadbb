package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;

class ShapeSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                          | 1 | write lines: [s: {letters: a-z
            line:/- s: {letters: a-z, length: 5}                        | 1 | unknown key "line"; try "lines"
            lines:/- s: {letters: a-z, lenght: 5}                       | 2 | try "length"
            lines:/- s: {letters: a-z}                                  | 2 | add length: 1..1000
            lines:/- s:/    length: 5                                   | 2 | add letters: a-z
            lines:/- s:/    letters: z-a/    length: 5                  | 3 | z-a runs backwards
            lines:/- s: {letters: a-z, length: 9..1}                    | 2 | write length: 1..9
            lines:/- s: {letters: a-z, length: -1..9}                   | 2 | write a whole number from 0 to
            lines:/- s: {letters: a-z, length: 1..1,000}                | 2 | a comma ends a value
            lines:/- s: {letters: a-z, length: 1-9}                     | 2 | ranges as 1..1000
            lines:/- s: {letters: a-z, length: 1..10^10}                | 2 | 0 to 100,000,000
            lines:/- s: {letters: lowercase, length: 5}                 | 2 | gives the character e twice; write a-z
            lines:/- s:/    letters: a-z,A-Z,0-9/    length: 5          | 3 | gives the character , twice
            lines:/- s: {letters: a z, length: 5}                       | 2 | spaces have a key of their own
            lines:/- s: {letters: a-z, length: 5, wildcard: *}          | 2 | in quotes
            lines:/- s: {letters: a-z, length: 5, total: 5}             | 2 | a single string takes no total
            lines:/- s: {letters: a, length: 5}/- s: {length-of: s}     | 3 | rename one
            lines:/- n: {length-of: txt}/- text: {letters: a, length: 5}| 2 | try "text"
            lines:/- s: {letters: a, length: 5, like: s}                | 2 | another single string
            lines:/- w: {list: 1..9, letters: a, length: 5}             | 2 | write - n: {count-of: w} above it
            lines:/- n: {count-of: w}/- w: {list: 9, letters: a, length: 5, total: 7} | 3 | write at least 45
            lines:/- k: {number: 1..9}                                  | 1 | the input needs a string
            cases: 1..5/lines:/- s: {letters: a, length: 5}             | 1 | write cases: {count: 1..10}
            cases: {count: 10^6}/lines:/- s: {letters: a, length: 5}    | 2 | leaves no small tests
            cases: {count: 1..999}/lines:/- s: {letters: a, length: 1..10^6} | 1 | add total: 1000000
            cases: {count: 2, until: 1}/lines:/- n: {length-of: s}/- s: {letters: a, length: 5} | 1 | could begin with
            lines: &x [*x]                                              | 1 | aliases expand too far
            """)
    void aMistakeIsGivenWithItsFileItsLineAndWhatToWrite(String yaml, int line, String advice) {
        assertThatThrownBy(() -> Shape.parse(yaml.replace('/', '\n'), "kmp/shape.yaml"))
                .isInstanceOf(UserError.class)
                .hasMessageStartingWith("kmp/shape.yaml, line " + line + ": ")
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @ValueSource(strings = {"200000", "200_000", "2*10^5", "2 * 10^5", "2e5", "0.2e6", "200,000"})
    void numbersMayBeWrittenAsStatementsWriteThem(String number) {
        String yaml = "\uFEFFlines:\r\n  - s:\r\n      letters: a-z\r\n      length: 1 .. " + number + "\r\n";
        assertThat(Shapes.of(yaml)).isEqualTo(Shapes.catalogue("runs"));
    }

    @Test
    void aShapeCopiedFromAWebPageMayHaveNoBreakSpaces() {
        Shape shape = Shapes.catalogue("runs");

        assertThat(Shapes.of(shape.source().replace(' ', '\u00A0'))).isEqualTo(shape);
    }

    @Test
    void aNegativeNumberMayBeAPowerToo() {
        assertThat(Shapes.of("lines: [s: {letters: a, length: 1}, k: {number: -10^9..-2*10^2}]")
                        .constraints())
                .contains("k is a whole number, -1,000,000,000 to -200.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"end of input", "End of input", "end of file", "EOF", "eof"})
    void theEndOfTheInputIsNotTakenForALastLine(String until) {
        Shape shape = Shapes.of("cases: {count: 1..2, until: " + until + "}\nlines: [s: {letters: a, length: 1}]");

        assertThat(Shapes.violation(shape, "a\na\n")).isEmpty();
    }

    @Test
    void aliasesThatWouldExpandWithoutBoundAreRefused() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 60; i++) {
            yaml.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThatThrownBy(() -> Shapes.of(yaml.toString())).isInstanceOf(UserError.class);
        assertThatThrownBy(() -> Shapes.of("[".repeat(30_000))).isInstanceOf(UserError.class);
    }

    @Test
    void constraintsAreSentences() {
        assertThat(Shapes.catalogue("keywords-present").constraints())
                .containsExactly(
                        "The first line is the number of cases: 1 to 5 cases.",
                        "n is the number of strings in keywords.",
                        "keywords has 1 to 10,000 strings, one a line, each of 1 to 50 letters (a-z).",
                        "text has 1 to 1,000,000 letters (a-z).");
        assertThat(Shapes.catalogue("palindrome-cases").constraints())
                .contains(
                        "The input has 1 to 30 cases, then the line END.",
                        "All cases together have at most 3,000,000 letters.");
        assertThat(Shapes.catalogue("wildcard-matching").constraints())
                .contains("t has 1 to 524,288 letters (a-z and the wildcard *), and is no longer than s.");
    }
}
