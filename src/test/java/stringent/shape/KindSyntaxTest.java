package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.files.UserError;
import stringent.shape.word.Dice;

class KindSyntaxTest {
    private static final String ABOVE =
            "lines:\n- s: {letters: a-z, length: 1..9}\n- k: {number: 1..9}\n- n: {count-of: f}\n- f: ";

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            {rows: 9, where: 1 <= l <= 9}                                @ add each: l r
            {rows: 9, each: l r, where: 1 <= l <= 9}                     @ r needs a least and a greatest value; write where: 1 <= r <= 1000
            {rows: 9, each: l r, where: 1 <= l <= r}                     @ r needs a least and a greatest
            {rows: 9, each: l l, where: 1 <= l <= 9}                     @ write different names
            {rows: 9, each: l, where: 1 <= l <= len(t)}                  @ try "len(s)"
            {rows: 9, each: l, where: 1 <= l <= n}                       @ cannot be bound by the number of rows
            {rows: 9, each: l r, where: [1 <= l <= 9, l != r]}           @ is no chain of <=, <, >=, > and =
            {rows: 9, each: l, where: 1 <= l <= (k + 1)}                 @ write sums without brackets
            {rows: 9, each: l, where: 1 <= l <=}                         @ is no sum of numbers and names
            {rows: 9, each: l r, where: [1 <= l < r <= 9, r < l]}        @ no row l r satisfies these conditions
            {rows: 9, each: l r, where: 1 <= l < r <= len(s)}            @ a small s leaves no row l r; let its range start at 2
            {rows: 9, each: l, where: k <= l <= 5}                       @ a large k leaves no row l; let its range end at 5
            {rows: 9, each: l, where: 0 <= l <= len(s) - k}              @ bound it with at-most-length-of
            {rows: 9, each: a b, where: [0 <= a <= 9, 2*b = 3*a]}        @ too intricate
            {rows: 9, each: a b, where: [0 <= a <= 10^9, 0 <= b <= 2*a]} @ b could lie beyond
            {rows: 9, each: l, where: 1 <= l <= 9, total: 5}             @ a table without words takes no total
            {commands: 9, forms: [add w]}                                @ or if it is a word, words: {w:
            {commands: 9, forms: [go, go]}                               @ two forms begin with go
            {commands: 9, forms: [go], words: {w: {letters: a, length: 1}}} @ no row holds the word w
            {commands: 9, forms: [a i, b j], where: 1 <= i <= j <= 9}    @ needs a least and a greatest
            {commands: 9, forms: [go, END], until: END}                  @ could hold this very line
            {commands: 9, forms: [add w], words: {w: {letters: a, length: 0..1}}} @ let its length start at 1
            {grid: 1..10^5 by 1..10^5, letters: a}                       @ at most 100,000,000 cells
            {grid: 9 by 9, letters: a, like: s}                          @ like must name another grid
            {list: 9, letters: ab, length: 1..2, distinct: true}         @ cannot have 9 different strings
            {list: 6, letters: ab, total: 9, distinct: true}             @ write at least 10
            {list: 9, numbers: 1..5, letters: a, length: 3}              @ a sequence of numbers takes no letters
            {list: 9, letters: a, length: 0..3, on-one-line: true}       @ an empty string cannot be seen
            {list: 9, letters: a, length: 3, spaces: yes}                @ write single, inner, leading or anywhere
            {list: 9, letters: 0-9, length: 3, case: mixed}              @ letters from a to z
            {list: 9, letters: [a-z, chineese], length: 3}               @ try "chinese"
            {list: 9, letters: a, length: 1..k}                          @ tie the fields with length-of
            {list: 9, letters: A-Z, length: 3, distinct: true, until: END} @ could hold this very line
            {list: 9, letters: a, length: 0}                             @ cannot be only 0
            {list: 9, letters: a, length: 3, in-all-cases: 99}           @ the input has only one case
            """)
    void aMistakeIsGivenWithItsLineAndWhatToWrite(String field, String advice) {
        assertThatThrownBy(() -> Shapes.of(ABOVE + field))
                .isInstanceOf(UserError.class)
                .hasMessageStartingWith("shape.yaml, line 5: ")
                .hasMessageContaining(advice);
    }

    @Test
    void aBoundBetweenOtherFieldsCountsTowardsRoomForARow() {
        Shape shape = Shapes.of(ABOVE.replace("1..9}\n- n", "1..9, at-most-length-of: s}\n- n")
                + "{rows: 1..9, each: i, where: 0 ≤ i ≤ |s| - k}");
        assertThat(Shapes.violation(shape, "abc\n2\n1\n1\n")).isEmpty();
        assertThat(Shapes.violation(shape, "abc\n2\n1\n2\n"))
                .contains("line 4, column 1: i must be 0 to 1, but it is 2");
    }

    /** Eliminating eight numbers from these would square their count eight times. */
    @Test
    void conditionsThatWouldMultiplyWithoutBoundAreRefused() {
        Dice dice = new Dice(1);
        String where = IntStream.range(0, 40)
                .mapToObj(i -> "abcdefgh"
                        .chars()
                        .mapToObj(name -> (dice.oneIn(2) ? "+" : "-") + (char) name)
                        .collect(Collectors.joining("", "9>=", "")))
                .collect(Collectors.joining(", ", "[", "]"));
        assertThatThrownBy(() -> Shapes.of(ABOVE + "{rows: 9, each: a b c d e f g h, where: " + where + "}"))
                .hasMessageContaining("line 5: the conditions are too intricate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines: [s: {letters: emoji, length: 1}]                | 1 | e, i, j, m, o
            generator: 2/lines: [s: {letters: emoji, length: 1}]   | 2 | emoji
            lines: [s: {letters: emoji, length: 1, ends: x}]       | 2 | emoji
            generator: 1/lines: [s: {letters: [emoji], length: 1}] | 1 | emoji
            """)
    void aShapeThatTheFirstReleaseCouldHaveStoredKeepsItsMeaning(String yaml, int generator, String letters) {
        Shape shape = Shapes.of(yaml.replace('/', '\n'));
        assertThat(shape.layout().generator()).isEqualTo(generator);
        assertThat(shape.constraints().get(0)).contains("(" + letters + ")");
    }
}
