package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.shape.text.Description;
import stringent.shape.text.Text;
import stringent.shape.word.Words;

class InputSpaceTest {
    /** The counts are those of compositions of the size, times 2^size spellings. */
    @ParameterizedTest
    @CsvSource({
        "borders, 5, 32",
        "count-occurrences, 5, 128",
        "total-matches, 4, 112",
        "keywords-present, 4, 128",
        "pad-to-repetition, 7, 384",
        "palindrome-cases, 4, 128",
        "wildcard-matching, 5, 64"
    })
    void enumerationGivesEveryValidInputOnce(String problem, int size, int count) {
        Shape shape = Shapes.catalogue(problem);
        List<Input> all = new ArrayList<>();
        assertThat(shape.space().forEach(size, Text.of("ab"), all::add)).isTrue();
        assertThat(all.stream().map(Input::text)).hasSize(count).doesNotHaveDuplicates();
        assertThat(all).allMatch(input -> input.size() == size);
    }

    @Test
    void enumerationUpToRenamingKeepsOneOfEachPatternAndNeverRenamesTheWildcard() {
        List<String> texts = new ArrayList<>();
        Shapes.catalogue("borders").space().forEachUpToRenaming(3, Text.of("abc"), input -> texts.add(input.text()));
        assertThat(texts).containsExactly("aaa\n", "aab\n", "aba\n", "abb\n", "abc\n");
        texts.clear();
        Shapes.catalogue("wildcard-matching")
                .space()
                .forEachUpToRenaming(2, Text.of("ab*"), input -> texts.add(input.text()));
        assertThat(texts).containsExactly("a\na\n", "a\nb\n", "a\n*\n", "*\na\n", "*\n*\n");
    }

    @Test
    void shrinkingDropsCasesAndItemsAndSimplifiesLetters() {
        Predicate<String> hasDuplicate = text -> text.matches("(?s).*\n([a-z]{2,})\n\\1\n[a-z]+\n.*");
        assertThat(shrunk("keywords-present", "2\n1\nq\nq\n4\nzz\nxyz\nxyz\nk\nhello\n", hasDuplicate))
                .isEqualTo("1\n2\naa\naa\na\n");
    }

    @Test
    void shrinkingCutsRelatedStringsTogether() {
        Predicate<String> areEqual = text -> text.lines().distinct().count() == 1;
        assertThat(shrunk("count-occurrences", "mississippi\nmississippi\n", areEqual))
                .isEqualTo("a\na\n");
    }

    @Test
    void shrinkingFindsAThresholdInFewRuns() {
        Shape shape = Shapes.catalogue("borders");
        int[] runs = {0};
        Input random = shape.tests("typical", 0).get(7).input();
        Input reduced = shape.space().shrink(random, input -> ++runs[0] > 0 && input.size() > 1000, () -> false);
        assertThat(reduced.inWords()).isEqualTo("the letter a, 1,001 times");
        assertThat(runs[0]).isLessThan(250);
    }

    @ParameterizedTest
    @MethodSource("stringent.shape.Shapes#all")
    void shrinkingOffersOnlyValidInputsAndReachesTheLeastSize(Shape shape) {
        Input start = shape.tests("adversarial", 0).get(22).atSize(300);
        Predicate<Input> valid = input -> {
            assertThat(Shapes.violation(shape, input.text())).isEmpty();
            return true;
        };
        assertThat(shape.space().shrink(start, valid, () -> false).size())
                .isEqualTo(shape.space().leastSize());
    }

    @Test
    void longStringsAreDescribedByTheirStructure() {
        assertThat(described("a".repeat(40) + "b")).isEqualTo("the letter a, 40 times, then the letter b");
        assertThat(described("abc".repeat(500) + "a")).isEqualTo("\"abc\", 500 times, then \"a\"");
        assertThat(described(new Text(2048, at -> 'b' - Words.thueMorse(2048).at(at)).toString()))
                .isEqualTo("the first 2,048 letters of the Thue-Morse word \"baababba...\"");
        assertThat(described("thequickbrownfoxjumpsoverthelazydog"))
                .isEqualTo("35 letters that begin \"thequickbrownfoxjumpsove\"");
    }

    private static String described(String string) {
        return Description.ofText(Text.of(string));
    }

    private static String shrunk(String problem, String text, Predicate<String> fails) {
        Shape shape = Shapes.catalogue(problem);
        Input start = shape.read(text).orElseThrow();
        return shape.space()
                .shrink(start, input -> fails.test(input.text()), () -> false)
                .text();
    }
}
