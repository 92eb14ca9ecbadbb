package stringent.shape.word;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FalseStartsTest {
    /** For abaa the table has fallen back to the border a, and the search needs that entry at the next b. */
    @ParameterizedTest
    @CsvSource({"abaac, abaabaac", "aab, aaab", "abc, abc", "a, a"})
    void startsThePatternInsideAMatchThatFails(String pattern, String text) {
        Word word = new Word(pattern.length(), i -> pattern.charAt(i) - 'a');
        Word made = FalseStarts.before(word, new Dice(2));
        assertThat(FamilyTest.spelled(made)).isEqualTo(text);
    }
}
