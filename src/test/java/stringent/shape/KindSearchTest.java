package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;

/** The generated tests catch the mistakes that belong to each kind, and shrinking finds the few items that show them. */
class KindSearchTest {
    @ParameterizedTest
    @CsvSource({
        // Two spellings of each letter. Ranges: 3 letters with 6 ranges, 2 with 3 twice, 1 with 1 three times.
        "ranges, 4, 86",
        // One command of 3 letters, or two of one letter each.
        "commands, 4, 60",
        // Text and pattern: 1 by 2 or 2 by 1, each with 1 by 1.
        "grids, 3, 16",
        // a, b and one word of two letters, in any order.
        "distinct, 4, 24",
        // One word of two letters but the terminator, or two of one letter with k as 1 or 2.
        "until, 2, 11",
        // One word of 4 letters, two of 2 or four of 1.
        "one-line, 4, 48"
    })
    void enumerationGivesEveryValidInputOnce(String name, int size, int count) {
        List<String> all = new ArrayList<>();
        assertThat(Kinded.shape(name).space().forEach(size, Text.of("ab"), input -> all.add(input.text())))
                .isTrue();
        assertThat(all).hasSize(count).doesNotHaveDuplicates();
    }

    @Test
    void anInputOfNoBytesIsOneCaseWithAnEmptyList() {
        Shape shape = Shapes.of("lines: [w: {list: 0..5, letters: a-z, length: 0..4, until: end of input}]");
        Input shrunk = shape.space().shrink(shape.read("ab\nc\n").orElseThrow(), input -> true, () -> false);
        assertThat(shrunk.lastCaseStrings()).containsExactly(List.of());
        assertThat(shape.tidy(shrunk.text())).isEmpty();
    }

    @Test
    void anEnumerationThatMeetsOnlyRepeatsGivesUp() {
        Shape shape = Shapes.of("lines: [w: {list: 12, letters: a-z, length: 3, distinct: true}]");
        assertThat(shape.space().forEach(36, Text.of("ab"), input -> true)).isFalse();
    }

    @Test
    void wordsThatDifferOnlyByAWildcardAreNotClaimedToHaveBeenTried() {
        Shape shape = Shapes.of("lines: [w: {list: 3, letters: ab, wildcard: '*', length: 1..2, distinct: true}]");
        assertThat(shape.read("a\nb\n*\n").orElseThrow().size())
                .isLessThan(shape.space().leastSize());
        assertThat(shape.space().isExhaustiveUpTo(3)).isFalse();
    }

    @Test
    void aShapeWithoutShortInputsHasFewerSmallTests() {
        assertThat(Shapes.of("generator: 2\nlines: [s: {letters: a-z, length: 10000}]")
                        .tests("small", 0))
                .hasSizeBetween(60, 90);
    }

    @Test
    void numbersTooManyToTryAreNotClaimedToHaveBeenTried() {
        assertThat(Kinded.shape("pieces").space().isExhaustiveUpTo(20)).isTrue();
        assertThat(Shapes.of("lines: [s: {letters: a, length: 1..9}, r: {rows: 1, each: k, where: 1 <= k <= 99}]")
                        .space()
                        .isExhaustiveUpTo(2))
                .isFalse();
    }

    @Test
    void queriesAskOfEqualPiecesOfNearMissesAndOfBothEnds() {
        String[] lines = Kinded.shape("pieces")
                .tests("adversarial", 3)
                .get(1)
                .input()
                .text()
                .lines()
                .toArray(String[]::new);
        String s = lines[0];
        Map<String, Long> kinds = Arrays.stream(lines, 2, lines.length)
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .map(row -> kindOf(s, row[0], row[1], row[2]))
                .collect(Collectors.groupingBy(kind -> kind, Collectors.counting()));
        assertThat(kinds)
                .containsKeys("equal", "last differs", "first differs", "whole")
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(10));
    }

    private static String kindOf(String s, int a, int b, int length) {
        if (length < 8 || a == b) {
            return length == s.length() ? "whole" : "other";
        }
        if (s.regionMatches(a, s, b, length - 1)) {
            return s.regionMatches(a, s, b, length) ? "equal" : "last differs";
        }
        return s.regionMatches(a + 1, s, b + 1, length - 1) ? "first differs" : "other";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            commands | (?s).*add (\\w+)/.*add \\1/.*remove \\1/.*count \\1/.*       | 4/add a/add a/remove a/count a/
            commands | (?s).*add (\\w+)\\w/.*remove \\1/.*count \\1/.*              | 3/add aa/remove a/count a/
            sentence | (?s)(\\w\\w+)/(?!(.* )?\\1[ /]).* (?i:\\1) .*                | aa/a aA a/
            unicode  | (?s).*[\\x{10000}-\\x{3FFFF}].*                             | ^[^/]//$
            sequences | (?s).* 1 11 .*                                              | 1/4/1 1 11 1//
            """)
    void theSmallTestsHoldWhatMattersAndItShrinksToItsLeast(String name, String fault, String least) {
        Shape shape = Kinded.shape(name);
        Predicate<Input> fails = input -> input.text().replace('\n', '/').matches(fault);
        Input failing = shape.tests("small", 0).stream()
                .map(GeneratedTest::input)
                .filter(fails)
                .reduce((first, last) -> last)
                .orElseThrow();
        String shrunk = shape.space().shrink(failing, fails, () -> false).text().replace('\n', '/');
        assertThat(shrunk).matches(Pattern.compile(least, Pattern.CASE_INSENSITIVE));
    }

    @Test
    void oneTestOfCommandsIsNearlyAllCopiesOfOneWord() {
        List<String> lines = Kinded.shape("commands")
                .tests("adversarial", 5)
                .get(2)
                .input()
                .text()
                .lines()
                .toList();
        assertThat(Collections.frequency(lines, lines.get(1))).isGreaterThanOrEqualTo(1800);
        assertThat(lines.get(1)).startsWith("add ");
        assertThat(lines).contains(lines.get(1).replace("add", "count"));
    }

    @Test
    void threeCasesThatShareAStateAreFoundAmongHundreds() {
        Shape shape = Shapes.of(
                "cases: {count: 1..2000}\nlines: [{op: {letters: AC, length: 1}, w: {letters: a-z, length: 1..9}}]");
        Dice dice = new Dice(1);
        List<String> cases = new ArrayList<>(IntStream.range(0, 1000)
                .mapToObj(i -> "C " + (char) ('a' + dice.below(20)) + "x")
                .toList());
        cases.set(137, "A twice");
        cases.set(502, "A twice");
        cases.set(787, "C tw");
        int[] runs = {0};
        Predicate<Input> fails = input -> ++runs[0] > 0 && countsARepeatedWord(input.text());
        Input shrunk = shape.space()
                .shrink(shape.read("1000\n" + String.join("\n", cases) + "\n").orElseThrow(), fails, () -> false);
        assertThat(shrunk.text()).isEqualTo("3\nA a\nA a\nC a\n");
        assertThat(runs[0]).isLessThan(150);
    }

    @Test
    void theSecondGeneratorLetsCasesRepeatAWord() {
        Shape shape = Shapes.of(
                "generator: 2\ncases: {count: 1..2000}\nlines: [{op: {letters: AC, length: 1}, w: {letters: a-z, length: 1..50}}]");
        assertThat(shape.tests("small", 0).stream()
                        .filter(test -> test.size() > 12
                                && countsARepeatedWord(test.input().text())))
                .hasSizeGreaterThan(20);
    }

    private static boolean countsARepeatedWord(String input) {
        Set<String> added = new HashSet<>();
        List<String> repeated = new ArrayList<>();
        for (String line : input.lines().skip(1).toList()) {
            String word = line.substring(2);
            if (line.startsWith("A") && !added.add(word)) {
                repeated.add(word);
            } else if (line.startsWith("C") && repeated.stream().anyMatch(each -> each.startsWith(word))) {
                return true;
            }
        }
        return false;
    }

    @Test
    void queriesMoveWithTheirStringAsItShrinks() {
        Shape shape = Kinded.shape("ranges");
        String s = "x".repeat(1500) + "level" + "y".repeat(1000);
        Input start = shape.read(s + "\n3\n1 2\n1501 1505\n2000 2400\n").orElseThrow();
        Predicate<Input> asksForTheWord = input -> {
            List<String> lines = input.text().lines().toList();
            return lines.stream()
                    .skip(2)
                    .map(line -> line.split(" "))
                    .anyMatch(ends -> lines.get(0)
                            .substring(Integer.parseInt(ends[0]) - 1, Integer.parseInt(ends[1]))
                            .equals("level"));
        };
        assertThat(shape.space().shrink(start, asksForTheWord, () -> false).text())
                .isEqualTo("level\n1\n1 5\n");
    }

    @Test
    void twoEqualPiecesShrinkTogether() {
        Shape shape = Kinded.shape("pieces");
        Predicate<Input> hasEqualPieces = input -> {
            List<String> lines = input.text().lines().toList();
            return lines.stream()
                    .skip(2)
                    .map(line -> Arrays.stream(line.split(" "))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .anyMatch(row -> row[0] + row[2] <= row[1]
                            && lines.get(0).regionMatches(row[0], lines.get(0), row[1], row[2])
                            && row[2] > 1);
        };
        Input start = shape.read("qq" + "thequickbrownfox" + "jumps" + "thequickbrownfox" + "z\n1\n2 23 16\n")
                .orElseThrow();
        assertThat(shape.space().shrink(start, hasEqualPieces, () -> false).text())
                .isEqualTo("aaaa\n1\n0 2 2\n");
    }

    @Test
    void aGridLosesRowsAndColumns() {
        Shape shape = Kinded.shape("square");
        Input start = shape.tests("typical", 0).get(8).input();
        assertThat(shape.space()
                        .shrink(start, input -> input.text().contains("0 1 0"), () -> false)
                        .text())
                .startsWith("3\n")
                .containsOnlyOnce("0 1 0");
    }

    @Test
    void aListBesideAShortStringReachesItsLimitFromTheSecondGeneratorOn() {
        String lines =
                "lines: [s: {letters: a-z, length: 1..50}, n: {count-of: w}, w: {list: 1..5000, letters: a-z, length: 1..9, like: s}]";
        assertThat(mostLines(Shapes.of(lines))).isEqualTo(8);
        assertThat(mostLines(Shapes.of("generator: 2\n" + lines))).isEqualTo(5002);
    }

    private static long mostLines(Shape shape) {
        return shape.tests("adversarial", 0).stream()
                .mapToLong(test -> test.input().text().lines().count())
                .max()
                .orElseThrow();
    }
}
