package stringent.language.java.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.language.java.function.Functions.solution;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.Content;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.problem.Problem;
import stringent.shape.GeneratedTest;
import stringent.shape.Shape;
import stringent.shape.function.CallReader;
import stringent.shape.function.Signature;

/** Every kind of field reaches a function as the value that its call shows. */
class ArgumentKindsTest {
    private static final int INPUTS_TRIED = 30;

    static Stream<Arguments> kinds() {
        return Stream.of(
                arguments("""
                        cases: {count: 1..3, until: end of input}
                        lines:
                          - w: {list: 0..3, letters: ab, length: 1..2, until: empty line}
                        """, "String[] w", "List<String> w", "\n", "[]"),
                arguments(
                        """
                        cases: {count: 1..3}
                        lines:
                          - n: {length-of: a}
                          - a: {numbers: -9..9, length: 0..6}
                          - h: {height-of: g}
                            w: {width-of: g}
                          - g: {grid: 1..3 by 1..3, letters: ab}
                          - m: {grid: 2 by 2, numbers: 0..5}
                        """,
                        "int[] a, String[] g, int w, int[][] m",
                        "List<Integer> a, List<String> g, Integer w, List<int[]> m",
                        "1\n2\n5 -1\n2 1\na\nb\n1 2\n3 4\n",
                        "[5, -1], [\"a\", \"b\"], 1, [[1, 2], [3, 4]]"),
                arguments(
                        """
                        lines:
                          - s: {letters: ab, length: 0..5, ends: "$"}
                          - q: {count-of: r}
                          - r: {rows: 0..3, each: i j, where: 1 <= i <= j <= len(s)}
                          - k: {rows: 1..3, each: i, where: 0 <= i <= 9, until: END}
                          - c: {commands: 1..3, forms: [add x, pop], words: {x: {letters: ab, length: 1..3}}, until: empty line}
                          - d: {commands: 0..3, forms: [add x, at i], where: 0 <= i <= 3, words: {x: {letters: ab, length: 1..3}}, until: end of input}
                        """,
                        "String s, int[][] r, int[] k, String[][] c, String[] d",
                        "String s, List<List<Integer>> r, Integer[] k, List<String>[] c, LinkedList<String> d",
                        "a$\n1\n1 2\n7\nEND\nadd b\npop\n\nat 3\n",
                        "\"a$\", [[1, 2]], [7], [[\"add\", \"b\"], [\"pop\"]], [\"at 3\"]"),
                arguments(
                        """
                        cases: {count: 1..3, until: end of input}
                        lines:
                          - e: {letters: ab, length: 0..3}
                          - k: {number: 0..3}
                            t: {letters: [a, chinese, emoji], spaces: anywhere, length: 1..6}
                          - o: {list: 0..3, letters: ab, length: 1..2, on-one-line: true}
                          - f: {list: 2, letters: ab, spaces: anywhere, length: 0..3}
                        """,
                        "String e, int k, String t, String[] o, String[] f",
                        "String e, int k, String t, ArrayList<String> o, List<String> f",
                        "\n0  字😀 \na b\n\n a\n",
                        "\"\", 0, \" 字😀 \", [\"a\", \"b\"], [\"\", \" a\"]"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("kinds")
    void argumentsArriveAsTheCallShowsThem(String lines, String arrays, String lists, String input, String shown) {
        String names = arrays.replaceAll("\\S+ (\\w)(,|$)", "$1$2");
        String body = "return Arrays.deepToString(new Object[] {%s});".formatted(names);
        Problem problem = Functions.problem("generator: 2\n" + lines, "String f(" + arrays + ")", body);
        Signature signature = problem.signature().orElseThrow();
        assertThat(new CallReader(signature, input).stopped().orElseThrow().text())
                .isEqualTo("f(" + shown + ")");

        String printing = body.replace("{" + names + "}", "{" + names.replace(", m", ", m.toArray()") + "}");
        try (Trial trial = Functions.trial(problem, solution("String f(" + lists + ")", printing))) {
            List<GeneratedTest> small = signature.shape().tests("small", Shape.PUBLIC_SEED);
            for (int i = 0; i < INPUTS_TRIED; i++) {
                String text = i == 0
                        ? input
                        : small.get(i * small.size() / INPUTS_TRIED).input().text();
                RunSummary run = trial.run(Content.of(text));
                assertThat(run.actual().text())
                        .as(text)
                        .isEqualTo(run.expected().text());
                assertThat(run.actual().text().lines()).as(text).containsExactlyElementsOf(calls(signature, text));
            }
        }
    }

    /** Each call of an input, as {@code deepToString} would print its arguments. */
    private static List<String> calls(Signature signature, String input) {
        int cases = signature.shape().read(input).orElseThrow().cases().size();
        return Stream.iterate("", printed -> printed + "returned\n")
                .limit(cases)
                .map(printed -> new CallReader(signature, input)
                        .crashed(printed)
                        .orElseThrow()
                        .text())
                .map(call -> "[" + call.substring(2, call.length() - 1).replace("\"", "") + "]")
                .toList();
    }

    @Test
    void aMisfitNamesTheTypesThatFit() {
        String shape = "lines: [a: {numbers: 0..9, length: 1..5}, r: {rows: 2, each: i j, where: 0 <= i <= j <= 5}]";
        assertThatThrownBy(() -> Functions.problem(shape, "int f(String a, int[] r)", "return 0;"))
                .hasMessageContaining("parameters that fit the shape are (int[] a, int[][] r)");
    }

    @Test
    void resultsKeepTheirSpacesAndOnlyStrangeLettersAreEscaped() {
        Shape shape = Shape.parse("lines: [s: {letters: [a, chinese], spaces: inner, length: 1..9}]", "shape.yaml");
        Signature lines = Signature.parse("signature: String[] f(String s)\noutput: '{lines}'", "function.yaml", shape);
        assertThat(new CallReader(lines, "字 a\n")
                        .wrong("字 \u0430\n", "字\na\n", false)
                        .orElseThrow()
                        .sentence())
                .isEqualTo("f(\"字 a\") returned [\"字 \\u0430\"], expected [\"字\", \"a\"].");
        Signature plain = Signature.parse("String f(String s)", "function.yaml", shape);
        assertThat(new CallReader(plain, "a\n").wrong("a \n", "a\n", false)).isEmpty();
    }
}
