package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KindValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ranges    | abc/2/1 3/2 2/
            pieces    | abab/1/0 2 2/
            commands  | 3/add ab/remove b/count a/
            updates   | 2/ab/set 1 c/undo/ask 0 2/END/
            updates   | 1/a/END/
            sequences | 2/3/-99 0 99/5 5/1/7//
            grids     | 2 3/abc/def/1/ab/
            square    | 2/0 1/1 1/
            sentence  | To/to be or NOT/
            unicode   | ` 字😀/αβ/`
            unicode   | //
            fixed     | 7/^inging/
            distinct  | 3/a/b/ab/
            one-line  | 2 ab cd ab/
            """)
    void aValidInputReadsBackTheSame(String shape, String written) {
        String input = written.replace('/', '\n');
        assertThat(Shapes.violation(Kinded.shape(shape), input)).isEmpty();
        assertThat(Kinded.shape(shape).read(input).map(Input::text)).contains(input);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ranges    | abc/1/2 1/           | line 3, column 3: r must be 2 to 3, but it is 1
            ranges    | abc/1/4 4/           | line 3, column 1: l must be 1 to 3, but it is 4
            ranges    | abc/2/1 1/           | line 4, column 1: l must be a number, but here is the end of the input
            pieces    | abab/1/0 2 3/        | line 3, column 5: l must be 1 to 2, but it is 3
            commands  | 1/adds ab/           | line 2, column 1: expected one of the commands add, remove, count, but here is 'a'
            commands  | 1/add/               | line 2, column 4: expected a space, but here is the end of the line
            commands  | 1/add aB/            | line 2, column 6: w may hold only a-z, but here is 'B'
            updates   | 2/ab/undo/           | line 4, column 1: expected the line END, but here is the end of the input
            updates   | 2/ab/ask 1 1/END/    | line 3, column 7: r must be 2, but it is 1
            sequences | 1/2/1 100//          | line 3, column 3: each number of a must be -99 to 99, but it is 100
            sequences | 1/2/1 2 3//          | line 2, column 1: n is 2, but the length of a is 3
            sequences | 1/2/1 2 //           | line 3, column 4: expected the end of the line, but here is a space
            grids     | 2 2/ab/abc/1/a/      | line 3, column 1: row 2 of g has length 3, but the first has length 2
            grids     | 1 3/ab/1/a/          | line 1, column 3: w is 3, but the width of g is 2
            grids     | 1 2/ab/1/abc/        | line 4, column 1: the width of p is 3, but may not exceed the width of g, which is 2
            square    | 2/0 1 1/1 1 1/       | line 2, column 1: g must be square, but it is 2 by 3
            sentence  | a/to  be/            | line 2, column 4: s may not have two spaces in a row
            sentence  | a/ to/               | line 2, column 1: s may not begin with a space
            sentence  | a/to /               | line 2, column 3: s may not end with a space
            unicode   | 😀😀😀😀//           | line 1, column 4: s must have 0 to 3 letters, but it goes on
            unicode   | 😀é//                | line 1, column 2: s may hold only a-z, Chinese characters, emoji, but here is 'é' (U+00E9)
            fixed     | 5/sing/              | line 2, column 1: expected '^', but here is 's'
            fixed     | 5/^sung/             | line 2, column 6: s must end with "ing", but here is the end of the line
            distinct  | 3/a/b/a/             | line 4, column 1: string 3 of w repeats string 1, and all must differ
            one-line  | 2 ab c/              | line 1, column 6: string 2 of w has length 1, but the first has length 2
            """)
    void namesTheLineAndColumnOfTheFirstFault(String shape, String input, String message) {
        assertThat(Shapes.violation(Kinded.shape(shape), input.replace('/', '\n')))
                .contains(message);
    }

    @Test
    void aFieldIsHeldToItsTotalOverAllCases() {
        String half = "400\n" + "1 ".repeat(399) + "1\n\n";
        assertThat(Shapes.violation(Kinded.shape("sequences"), "2\n" + half + half))
                .contains("line 6, column 401: a may have at most 600 numbers in all cases together");
    }

    /** GBK, a surrogate on its own, an overlong slash, and a character that is cut short. */
    @ParameterizedTest
    @ValueSource(strings = {"d7d6", "eda0bd", "c0af", "f09f98"})
    void bytesThatAreNotUtf8AreNamed(String hex) throws IOException {
        byte[] input = HexFormat.of().parseHex("61" + hex + "0a0a");
        assertThat(Kinded.shape("unicode")
                        .validate(new ByteArrayInputStream(input))
                        .orElseThrow()
                        .message())
                .startsWith("line 1, column 2: ")
                .endsWith("which is not UTF-8");
    }

    @Test
    void tidyingKeepsTheSpacesAndEmptyLinesThatTheShapeAllows() {
        Shape shape = Kinded.shape("unicode");
        assertThat(shape.tidy("\uFEFF a \r\nαβ")).isEqualTo(" a \nαβ\n");
        assertThat(shape.tidy("a")).isEqualTo("a\n\n");
        assertThat(shape.tidy("")).isEqualTo("\n\n");
        assertThat(shape.tidy("a\nα\n\n\n")).isEqualTo("a\nα\n");
        assertThat(Kinded.shape("sentence").tidy("a \r\nto be \r\n\r\n")).isEqualTo("a\nto be\n");
    }

    @Test
    void aNumberMayBeBoundByTheCountOfAList() {
        Shape shape = Kinded.shape("until");
        assertThat(shape.constraints())
                .contains("k is a whole number, 1 to 9, and at most the number of strings in w.");
        assertThat(Shapes.violation(shape, "2\nab a\nba\nab\n")).isEmpty();
        assertThat(Shapes.violation(shape, "2\nba\nab\n"))
                .contains("line 1, column 1: k is 2, but may not exceed the number of strings in w, which is 1");
    }

    @Test
    void spacesPunctuationAndASingleRowReadPlainly() {
        Shape shape = Shapes.of("""
                lines:
                  - s: {letters: printable, spaces: anywhere, length: 2..9}
                  - t: {letters: "a-z,", length: 1..9}
                  - places: {rows: 1, each: a b, where: 1 <= a < b <= 9}
                """);
        assertThat(shape.constraints())
                .containsExactly(
                        "s has 2 to 9 characters (printable ASCII, with spaces anywhere).",
                        "t has 1 to 9 letters (\",\", a-z).",
                        "places has 1 line, of the form \"a b\".",
                        "In it: 1 ≤ a < b ≤ 9.");
    }

    @Test
    void constraintsAreSentences() {
        assertThat(Kinded.shape("ranges").constraints())
                .endsWith(
                        "asked has 1 to 500 lines, each of the form \"l r\".",
                        "In each: 1 ≤ l ≤ r ≤ |s|.",
                        "|s| is the length of s.");
        assertThat(Kinded.shape("commands").constraints())
                .endsWith(
                        "ops has 1 to 2,000 lines, each of the form \"add w\" or \"remove w\" or \"count w\".",
                        "w has 1 to 9,000 letters (a-z).",
                        "The words in ops have at most 9,000 letters in all.");
        assertThat(Kinded.shape("grids").constraints())
                .contains("w is the width of g.", "p is neither higher nor wider than g.");
        assertThat(Kinded.shape("fixed").constraints())
                .contains("s has \"^\" and then 1 to 900 letters (a-z) and then \"ing\".");
        assertThat(Kinded.shape("sequences").constraints())
                .contains("In all cases together, a has at most 600 numbers.");
    }
}
