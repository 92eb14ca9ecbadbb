package stringent.authoring.propose.infer;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.shape.Shape;

/** Tests are written with / for a line break, and ; between them. */
class ShapeGuesserTest {
    private static List<KnownTest> tests(String inputs, UnaryOperator<String> saved) {
        List<KnownTest> tests = new ArrayList<>();
        for (String input : inputs.split(";", -1)) {
            String text = saved.apply(input.replace('/', '\n') + "\n");
            tests.add(new KnownTest("test " + tests.size(), Content.of(text), Optional.empty()));
        }
        return tests;
    }

    private static ShapeGuess guess(List<KnownTest> tests) {
        return ShapeGuesser.reading(tests, true).guess(Rounding.ROUND);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3 2/aba/ab;1 1/b/a;5 1/bbbab/b                      | n: {length-of: s} m: {length-of: t} | no-longer-than: s, like: s
            abab/3;a/1;bbaab/2                                  | k: {number: 1..3, at-most-length-of: s} | letters: ab
            abab/2/1 4/2 2;a/1/1 1;bab/3/1 2/2 3/3 3            | q: {count-of: queries} | each: l r, where: 1 <= l <= r <= len(s)
            4/abab/2/0 3/3 1;1/a/1/0 0;2/ba/3/1 0/0 1/1 1       | 0 <= x < n | 0 <= y < n
            abab/2/1 4/4 1;a/1/1 1;bab/3/2 2/3 1/1 2            | x + y <= len(s) + 1 | rows: 1..3
            4/add ab/add b/find a/find ab;2/add a/find bb       | forms: ['add w', 'find w'] | commands: 2..4
            ab/4/1 2 a/2 1/1 1 b/2 2;bab/3/2 3/1 3 a/2 1        | forms: ['1 x w', '2 y'] | 1 <= y <= len(s)
            3/5 -2 7;1/4;4/7 7 0 1                              | n: {length-of: a} | numbers: -2..7
            2 3/a.b/..a;1 1/.;3 2/ab/ba/..                      | h: {height-of: grid} w: {width-of: grid} | grid: 1..3 by 1..3
            2/ab/ba;1/a;3/aaa/aba/bbb                           | h: {height-of: grid} | grid: 1..3,
            2/1/a/2/ab;1/3/bba;3/1/b/1/b/4/abab                 | cases: {count: 1..3} | n: {length-of: s}
            ab/b/END;a/END;bb/aab/a/END                         | until: 'END' | letters: ab
            ab/3/a/b/ba;b/1/a;aab/2/bb/b                        | n: {count-of: words} | distinct: true, like: s
            a b  ab;b;ab ba a                                   | spaces: inner | letters: ab
            ab$;$;bba$                                          | ends: '$' | length: 0..3
            ab/ba;a/a;bab/aab                                   | list: 2 | equal-length: true
            0110110110110;1;101                                 | letters: '01' | length: 1..13
            ab/;/b;a/abb                                        | s: {letters: ab, length: 0..2 | length: 0..3
            我你;你;他我我                                        | letters: '他你我' | length: 1..3
            """)
    void saysWhatEveryTestHasInCommon(String inputs, String one, String another) {
        String yaml = guess(tests(inputs, text -> text)).yaml();

        assertThat(yaml).startsWith("generator: 2\n");
        assertThat(yaml.replaceAll("\n {6}", ", ").replaceAll("\\s+", " ")).contains(one, another);
    }

    @Test
    void howTheTestsWereSavedMakesNoDifference() {
        String inputs = "4/abab/2/1 4/2 2;1/a/1/1 1;3/bab/3/1 2/2 3/3 3";
        ShapeGuess clean = guess(tests(inputs, text -> text));
        List<UnaryOperator<String>> ways = List.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", " \t\n"),
                String::strip,
                text -> text + "\n\n",
                text -> text.replace("\n", "\n\n"),
                text -> "\uFEFF" + text,
                text -> text.replace(" ", "   "));

        for (UnaryOperator<String> way : ways) {
            assertThat(guess(tests(inputs, way))).isEqualTo(clean);
            assertThat(Neatening.all(Shape.parse(clean.yaml(), "guess"), tests(inputs, way))
                            .get("test 1")
                            .text())
                    .isEqualTo("1\na\n1\n1 1\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"99873, 10^5", "412907, 5*10^5", "524288, 524288", "100001, 100001", "350, 350", "26, 26", "49, 50"})
    void roundsALimitUpUnlessItSeemsMeant(long reached, String limit) {
        assertThat(Rounding.ROUND.range(17, Math.max(reached, 1000))).startsWith("1..");
        assertThat(Rounding.ROUND.range(2, reached)).isEqualTo("2.." + limit);
        assertThat(Rounding.NONE.upper(reached)).isEqualTo(reached);
    }

    @Test
    void namesWhatItCannotSay() {
        String roundLengths = IntStream.rangeClosed(1, 9)
                .mapToObj(size -> "ab".repeat(5 * size))
                .collect(joining(";"));
        assertThat(guess(tests(roundLengths, text -> text)).doubts()).isEmpty();
        assertThat(guess(tests(roundLengths, text -> "ba" + text)).doubts())
                .singleElement()
                .asString()
                .contains("always even");
        assertThat(guess(tests("(());();()(())", text -> text)).doubts())
                .singleElement()
                .asString()
                .contains("brackets");
        assertThat(guess(tests("2 2/S./.#;1 1/S;1 3/##S", text -> text)).doubts())
                .singleElement()
                .asString()
                .contains("exactly one S");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2;3 4;5 6                                | needs a string
            ab/1.5;b/2.25;aa/0.5                       | decimal point
            ab/10000000000;b/2;aa/35                   | beyond 10^9
            abc/3/1 2/2 3;a/1;bc/4/1 2/1 3/3 4         | how many lines follow
            """)
    void refusesWithTheReason(String inputs, String reason) {
        assertThatThrownBy(() -> guess(tests(inputs, text -> text)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(reason);
    }

    @Test
    void anyTextsGiveAShapeThatTheyFitOrARefusal() {
        var random = new Random(1);
        List<String> pieces =
                List.of("0", "1", "2", "3", "-1", "a", "ab", "'", "-", "#", "é", " ", " ", "/", "/", "/", "/");
        int shapes = 0;
        for (int round = 0; round < 150; round++) {
            String inputs = IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(test -> random.ints(1 + random.nextInt(9), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(joining()))
                    .collect(joining(";"));
            try {
                Shape shape = Shape.parse(guess(tests(inputs, text -> text)).yaml(), "guess");
                shapes += shape.examples().isEmpty() ? 0 : 1;
            } catch (UserError refusal) {
                assertThat(refusal.getMessage()).as(inputs).doesNotContain("not valid YAML");
            }
        }
        assertThat(shapes).isGreaterThan(30);
    }
}
