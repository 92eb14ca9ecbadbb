package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlantingTest {
    private static final Motif ENDS = new Motif("abc", "cba", List.of(), 'x', 3);
    private static final Motif SEARCH = new Motif("abc", "", List.of("cba"), 'x', 3);

    @Test
    void aShortTextIsLengthenedWhereItSays() {
        assertThat(texts("lines: [s: {letters: a-z, length: 9}]", ENDS)).containsExactly("abcxxxcba\n");
        assertThat(texts("lines: [s: {letters: a-z, length: 1..5}]", ENDS)).isEmpty();
    }

    @Test
    void textAndPatternAreLengthenedAlike() {
        String shape = "lines: [s: {letters: a-z, length: 1..9}, t: {letters: a-z, length: 5..9}]";
        assertThat(texts(shape, SEARCH)).containsExactly("abcxx\ncbaxx\n", "cba\nabcxx\n");
    }

    @Test
    void aListOrTheCasesTakeBothWords() {
        assertThat(texts("lines: [n: {count-of: w}, w: {list: 3..9, letters: a-z, length: 1..9}]", SEARCH))
                .containsExactly("3\nabc\ncba\nx\n");
        assertThat(texts("cases: {count: 3..9, until: END}\nlines: [s: {letters: a-z, length: 1..9}]", SEARCH))
                .containsExactly("abc\ncba\nx\nEND\n");
    }

    @Test
    void numbersAndStringsOfOtherLettersAreFilledIn() {
        String shape = "lines: [s: {letters: a-z, length: 1..99}, moves: {letters: LR, length: 2..9},"
                + " k: {number: 1..99, at-most-length-of: s}]";
        assertThat(texts(shape, ENDS)).containsExactly("abccba\nLL\n3\n", "abccba\nLL\n1\n", "abccba\nLL\n2\n");
        assertThat(Shape.parse(shape, "shape.yaml").space().sharedLetters()).hasSize(26);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lines: [s: {letters: a-z, length: 1..1000}]",
                "lines: [s: {letters: a-z, length: 1..8}, t: {letters: a-z, length: 1..99, like: s, no-longer-than: s}]",
                "lines: [n: {count-of: w}, w: {list: 4..9, letters: a-z, total: 20}]",
                "cases: {count: 5..9, total: 30}\nlines: [s: {letters: a-z, length: 2..99}]",
                "lines: [s: {letters: a-z, length: 100..999}, k: {number: 100..200, at-most-length-of: s}]"
            })
    void everyShapeHasAValidRunOfOneLetter(String yaml) {
        Shape shape = Shape.parse(yaml, "shape.yaml");
        String text = shape.space().repeating('c', 'c', 64).orElseThrow().text();
        assertThat(shape.read(text).orElseThrow().letters()).hasToString("c");
        assertThat(text).contains("c".repeat(7));
    }

    private static List<String> texts(String yaml, Motif motif) {
        return Shape.parse(yaml, "shape.yaml").space().holding(motif).stream()
                .map(Input::text)
                .toList();
    }
}
