package stringent.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stringent.algorithms.AhoCorasick;
import stringent.algorithms.Kmp;
import stringent.algorithms.Manacher;
import stringent.algorithms.Rotation;
import stringent.algorithms.Words;
import stringent.algorithms.ZFunction;
import stringent.lesson.Mark.Kind;
import stringent.shape.word.FamilyWords;

/** Every value and bracket of every step is held to the trusted library, not only the result. */
class PicturedValuesTest {
    @Test
    void kmpShowsThePrefixFunctionAndEveryOccurrence() {
        forEachInput(input -> {
            String pattern = input.pattern().isEmpty() ? input.text() : input.pattern();
            List<Step> steps = Lesson.KMP.trace(input);
            holdTables(steps, Map.of("border", Kmp.prefixFunction(pattern)));
            for (Step step : steps) {
                Row scanned = step.rows().get(0);
                for (Mark window : marks(scanned, Kind.WINDOW)) {
                    assertEquals(0, Kmp.first(pattern, letters(scanned, window)));
                    assertEquals(window.start(), step.rows().get(1).offset());
                }
            }
            if (!input.pattern().isEmpty()) {
                int[] starts = Kmp.occurrences(input.text(), pattern);
                assertThat(filled(last(steps).rows().get(3))).isEqualTo(starts);
                assertThat(last(steps).caption()).startsWith("Found " + starts.length + " occurrence");
            }
        });
    }

    @Test
    void zShowsBothArraysAndAWindowThatCopiesThePrefix() {
        forEachInput(input -> {
            String pattern = input.pattern().isEmpty() ? input.text() : input.pattern();
            List<Step> steps = Lesson.Z.trace(input);
            Map<String, int[]> tables =
                    Map.of("z", ZFunction.of(pattern), "extend", ZFunction.extend(input.text(), pattern));
            holdTables(steps, tables);
            for (Step step : steps) {
                for (Mark window : marks(step.rows().get(0), Kind.WINDOW)) {
                    int length = tables.get(step.rows().get(1).label())[window.start()];
                    assertEquals(length, window.end() - window.start());
                    assertEquals(
                            length,
                            marks(step.rows().get(2), Kind.MIRROR).get(0).end());
                }
            }
        });
    }

    @Test
    void manacherShowsTheRadiiAndBracketsOnlyPalindromes() {
        for (String s : texts()) {
            int[] radii = Manacher.radii(s);
            List<Step> steps = Lesson.MANACHER.trace(new LessonInput(s, ""));
            holdTables(steps, Map.of("length", radii));
            for (Step step : steps) {
                Row row = step.rows().get(0);
                for (Mark bracket : marks(row, Kind.WINDOW, Kind.MIRROR)) {
                    int whole = radii[(bracket.start() + bracket.end()) / 2];
                    int drawn = letters(row, bracket).length();
                    assertTrue(bracket.label().equals("so far") ? drawn <= whole : drawn == whole, step::caption);
                }
            }
            Row row = last(steps).rows().get(0);
            assertEquals(
                    Manacher.longest(s).in(s),
                    letters(row, marks(row, Kind.WINDOW).get(0)));
        }
    }

    @Test
    void rotationNeverRulesOutALeastStart() {
        for (String s : texts()) {
            Rotation least = Rotation.least(s);
            List<Step> steps = Lesson.ROTATION.trace(new LessonInput(s, ""));
            for (Step step : steps) {
                for (int start : filled(step.rows().get(1))) {
                    assertTrue(!(s + s).startsWith(least.letters(), start), s);
                }
            }
            Row row = last(steps).rows().get(0);
            Mark result = marks(row, Kind.WINDOW).get(0);
            assertEquals(least.firstStart(), result.start());
            assertEquals(least.letters(), letters(row, result));
        }
    }

    @Test
    void ahoCorasickShowsTrueLinksStatesAndCounts() {
        List<String> words = Words.upTo(3, "ab").subList(1, 15);
        for (String text : List.of("a", "abbabaabca", "aaabbbabab")) {
            for (String first : words) {
                for (String second : words) {
                    holdAutomaton(new LessonInput(text, first + " " + second + " abaa"));
                }
            }
        }
        holdAutomaton(Lesson.AHO_CORASICK.example());
    }

    @Test
    void lettersMarkedEqualAreEqualAndThoseMarkedDifferentDiffer() {
        for (Lesson lesson : List.of(Lesson.KMP, Lesson.Z, Lesson.MANACHER, Lesson.ROTATION)) {
            forEachInput(input -> lesson.trace(input).forEach(step -> {
                for (Kind kind : List.of(Kind.EQUAL, Kind.DIFFERENT)) {
                    List<String> compared = step.rows().stream()
                            .flatMap(row -> marks(row, kind).stream().map(mark -> letters(row, mark)))
                            .toList();
                    assertTrue(compared.isEmpty() || compared.get(0).equals(compared.get(1)) == (kind == Kind.EQUAL));
                }
            }));
        }
    }

    private static void holdAutomaton(LessonInput input) {
        List<Step> steps = Lesson.AHO_CORASICK.trace(input);
        List<TrieNode> nodes = last(steps).trie();
        List<String> prefixes = nodes.stream().map(TrieNode::prefix).toList();
        AhoCorasick automaton = AhoCorasick.of(prefixes);
        int[] counts = automaton.counts(input.text());
        for (int node = 1; node < nodes.size(); node++) {
            String prefix = prefixes.get(node);
            assertEquals(counts[node], nodes.get(node).visits(), prefix);
            assertEquals(
                    longestSuffix(automaton, prefix.substring(1)),
                    nodes.get(node).failure(),
                    prefix);
            assertEquals(input.patterns().contains(prefix), nodes.get(node).pattern());
        }
        assertThat(nodes.stream().map(node -> List.of(node.prefix().length(), node.lane())))
                .doesNotHaveDuplicates();
        for (Step step : steps) {
            for (Mark read : marks(step.rows().get(0), Kind.EQUAL)) {
                int state = longestSuffix(automaton, input.text().substring(0, read.end()));
                assertEquals(TrieNode.Role.CURRENT, step.trie().get(state).role());
            }
        }
    }

    /** The index of the longest of the automaton's patterns that ends the string. */
    private static int longestSuffix(AhoCorasick automaton, String s) {
        List<Integer> suffixes = new ArrayList<>();
        automaton.forEachMatch(s, (pattern, start, end) -> {
            if (end == s.length()) {
                suffixes.add(pattern);
            }
        });
        return suffixes.get(0);
    }

    /** No step shows a wrong entry, and the last shows them all. */
    private static void holdTables(List<Step> steps, Map<String, int[]> tables) {
        for (Step step : steps) {
            for (Row row : step.rows()) {
                int[] expected = tables.get(row.label());
                for (int i : expected == null ? new int[0] : filled(row)) {
                    assertEquals(Integer.toString(expected[i]), row.cells().get(i), step::caption);
                }
            }
        }
        assertThat(last(steps).rows())
                .filteredOn(row -> tables.containsKey(row.label()))
                .isNotEmpty()
                .allMatch(row -> filled(row).length == tables.get(row.label()).length);
    }

    private static void forEachInput(Consumer<LessonInput> check) {
        texts().forEach(text -> check.accept(new LessonInput(text, "")));
        for (String text : Words.upTo(5, "ab").subList(1, 63)) {
            Words.upTo(3, "ab").forEach(pattern -> check.accept(new LessonInput(text, pattern)));
        }
        for (String family : FamilyWords.names()) {
            String text = FamilyWords.word(family, LessonInput.MAX_LETTERS, 1);
            check.accept(new LessonInput(text, text.substring(3, 11)));
        }
    }

    private static List<String> texts() {
        List<String> texts = new ArrayList<>(Words.upTo(8, "ab"));
        texts.addAll(Words.upTo(4, "a#@"));
        FamilyWords.names().forEach(family -> texts.add(FamilyWords.word(family, LessonInput.MAX_LETTERS, 1)));
        texts.removeIf(String::isEmpty);
        return texts;
    }

    private static int[] filled(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> !row.cells().get(i).isEmpty())
                .toArray();
    }

    private static List<Mark> marks(Row row, Kind... kinds) {
        return row.marks().stream()
                .filter(mark -> Arrays.asList(kinds).contains(mark.kind()))
                .toList();
    }

    private static String letters(Row row, Mark mark) {
        return String.join("", row.cells().subList(mark.start(), mark.end()));
    }

    private static Step last(List<Step> steps) {
        return steps.get(steps.size() - 1);
    }
}
