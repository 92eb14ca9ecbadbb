package stringent.lesson;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import stringent.algorithms.Alignment;
import stringent.algorithms.BurrowsWheeler;
import stringent.algorithms.SuffixArray;
import stringent.algorithms.Words;
import stringent.files.UserError;
import stringent.lesson.Mark.Kind;
import stringent.shape.word.FamilyWords;

/** The lessons that draw a matrix, with every step held to the trusted library. */
class PicturedMatricesTest {
    @Test
    void ranksOrderTheLettersInPlay() {
        for (String s : texts(Lesson.SUFFIX_ARRAY)) {
            for (Step step : phase(Lesson.SUFFIX_ARRAY.trace(new LessonInput(s, "")), "Sort the suffixes")) {
                List<Row> lines = lines(step);
                lines.forEach(line -> assertEquals(s.substring(number(line, 0)), join(line, 3)));
                for (int r = 1; r < lines.size() && (step.line() == 1 || step.line() == 5); r++) {
                    int order = unfaded(lines.get(r)).compareTo(unfaded(lines.get(r - 1)));
                    assertEquals(Integer.signum(order), number(lines.get(r), 1) - number(lines.get(r - 1), 1), s);
                }
            }
        }
    }

    @Test
    void theSuffixArrayAndEveryCommonPrefixAreTrue() {
        for (String s : texts(Lesson.SUFFIX_ARRAY)) {
            int[] suffixes = SuffixArray.of(s);
            int[] lcp = SuffixArray.lcp(s, suffixes);
            List<Step> steps = phase(Lesson.SUFFIX_ARRAY.trace(new LessonInput(s, "")), "Find the common prefixes");
            for (Step step : steps) {
                List<Row> lines = lines(step);
                for (int r = 0; r < lines.size(); r++) {
                    assertEquals(suffixes[r], number(lines.get(r), 0));
                    assertTrue(lines.get(r).cells().get(1).isEmpty() || number(lines.get(r), 1) == lcp[r], s);
                }
                assertTrue(marked(step, Kind.WINDOW).stream().distinct().count() <= 1, step::caption);
                holdComparisons(step);
            }
            assertThat(lines(last(steps)).stream()
                            .mapToInt(line -> number(line, 1))
                            .toArray())
                    .isEqualTo(lcp);
            assertThat(last(steps).caption()).endsWith(" " + SuffixArray.distinctSubstrings(s) + ".");
            assertEquals(
                    Arrays.stream(lcp).max().orElseThrow() * 2,
                    String.join("", marked(last(steps), Kind.WINDOW)).length());
        }
    }

    @Test
    void theTransformIsTrueAndItsLinksLeadOneLetterBack() {
        for (String s : texts(Lesson.BURROWS_WHEELER)) {
            List<Step> steps = Lesson.BURROWS_WHEELER.trace(new LessonInput(s, ""));
            int[] starts = SuffixArray.of(s + "$");
            String transform = BurrowsWheeler.transform(s + "$");
            assertEquals(transform, join(last(phase(steps, "Transform")).rows().get(1), 0));
            List<Row> lines = lines(last(steps));
            for (int r = 0; r < starts.length; r++) {
                assertEquals(starts[r], (starts[number(lines.get(r), 0)] + 1) % starts.length, s);
            }
            steps.forEach(PicturedMatricesTest::holdComparisons);
            if (!transform.endsWith("$") && transform.length() <= Lesson.BURROWS_WHEELER.maxLetters()) {
                List<Step> undone = Lesson.BURROWS_WHEELER.trace(new LessonInput(transform, ""));
                assertEquals(steps.subList(phase(steps, "Transform").size(), steps.size()), undone);
            }
        }
    }

    @Test
    void theEndMarkSortsBeforeASpaceAndIsUsedOnce() {
        assertThat(Lesson.BURROWS_WHEELER.trace(new LessonInput("a b#", "")))
                .anyMatch(step -> step.caption().contains("the last column, “ba#␣”"));
        assertThatThrownBy(() -> Lesson.BURROWS_WHEELER.trace(new LessonInput("a$b#", "")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("at most one end mark");
        assertThatThrownBy(() -> Lesson.BURROWS_WHEELER.trace(new LessonInput("a$b", "")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("ends after 2 of its 3 letters");
        assertThat(Lesson.BURROWS_WHEELER.inputFrom(List.of(List.of("a$b")))).isEmpty();
    }

    @Test
    void everyEntryIsTheDistanceOrTheCommonLengthOfItsPrefixes() {
        for (LessonInput input : pairs()) {
            for (Step step : Lesson.EDIT_DISTANCE.trace(input)) {
                boolean edits = List.of("Fill the table", "Find the edits").contains(step.phase());
                for (int i = 0; i <= input.text().length(); i++) {
                    Row line = lines(step).get(i + 1);
                    for (int j = 0;
                            j <= input.pattern().length()
                                    && !line.cells().get(j + 1).isEmpty();
                            j++) {
                        String s = input.text().substring(0, i);
                        String t = input.pattern().substring(0, j);
                        assertEquals(
                                edits ? Alignment.editDistance(s, t) : common(s, t),
                                number(line, j + 1),
                                step::caption);
                    }
                }
                holdComparisons(step);
            }
        }
    }

    @Test
    void theWalksBackGiveTheFewestEditsAndALongestSubsequence() {
        for (LessonInput input : pairs()) {
            List<Step> steps = Lesson.EDIT_DISTANCE.trace(input);
            List<Row> aligned = last(phase(steps, "Find the edits")).rows();
            assertEquals(input, new LessonInput(join(aligned.get(0), 0), join(aligned.get(1), 0)));
            int edits = 0;
            for (int i = 0; i < aligned.get(2).cells().size(); i++) {
                boolean kept = aligned.get(0)
                        .cells()
                        .get(i)
                        .equals(aligned.get(1).cells().get(i));
                assertEquals(kept ? 0 : 1, number(aligned.get(2), i));
                edits += kept ? 0 : 1;
            }
            assertEquals(Alignment.editDistance(input.text(), input.pattern()), edits);
            String taken = join(last(steps).rows().get(0), 0);
            assertThat(taken.length())
                    .isEqualTo(common(input.text(), input.pattern()))
                    .isEqualTo(common(taken, input.text()))
                    .isEqualTo(common(taken, input.pattern()));
        }
    }

    private static int common(String s, String t) {
        return Alignment.longestCommonSubsequence(s, t).length();
    }

    private static void holdComparisons(Step step) {
        for (Kind kind : List.of(Kind.EQUAL, Kind.DIFFERENT)) {
            List<String> compared = marked(step, kind);
            assertTrue(
                    compared.isEmpty() || compared.get(0).equals(compared.get(1)) == (kind == Kind.EQUAL),
                    step::caption);
        }
    }

    private static List<String> texts(Lesson lesson) {
        List<String> texts = new ArrayList<>(Words.upTo(7, "ab"));
        texts.addAll(Words.upTo(4, "abc"));
        FamilyWords.names().forEach(family -> texts.add(FamilyWords.word(family, lesson.maxLetters(), 1)));
        texts.removeIf(text -> !text.matches("[a-z]+"));
        return texts;
    }

    private static List<LessonInput> pairs() {
        List<LessonInput> pairs = new ArrayList<>(List.of(Lesson.EDIT_DISTANCE.example()));
        for (String s : Words.upTo(4, "ab").subList(1, 31)) {
            Words.upTo(3, "abc").forEach(t -> pairs.add(new LessonInput(s, t)));
        }
        return pairs;
    }

    private static List<String> marked(Step step, Kind kind) {
        return lines(step).stream()
                .flatMap(line -> line.marks().stream()
                        .filter(mark -> mark.kind() == kind)
                        .map(mark -> String.join("", line.cells().subList(mark.start(), mark.end()))))
                .toList();
    }

    private static String unfaded(Row line) {
        int end = line.marks().isEmpty()
                ? line.cells().size()
                : line.marks().get(0).start();
        return String.join("", line.cells().subList(3, end));
    }

    private static String join(Row row, int from) {
        return row.cells().stream().skip(from).collect(Collectors.joining());
    }

    private static int number(Row row, int cell) {
        return Integer.parseInt(row.cells().get(cell));
    }

    private static List<Row> lines(Step step) {
        return requireNonNull(step.matrix()).lines();
    }

    private static List<Step> phase(List<Step> steps, String phase) {
        List<Step> found =
                steps.stream().filter(step -> step.phase().equals(phase)).toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    private static Step last(List<Step> steps) {
        return steps.get(steps.size() - 1);
    }
}
