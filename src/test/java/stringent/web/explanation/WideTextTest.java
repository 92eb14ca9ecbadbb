package stringent.web.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.files.Content;
import stringent.files.Excerpt;

/** Inputs with spaces, empty lines and letters beyond ASCII. */
class WideTextTest {
    @Test
    void anExcerptIsCutBetweenCharacters() {
        for (int shift = 0; shift < 7; shift++) {
            Content text = Content.of("a".repeat(shift) + "字😀".repeat(2000));
            assertThat(Excerpt.of(text).text()).matches("a*[字😀]{500,}");
            Excerpt middle = Excerpt.around(text, 7000 + 2 * shift);
            assertThat(middle.text()).matches("[字😀]{500,}");
            assertThat(middle.text().substring(middle.mark())).startsWith(shift < 3 ? "字" : "😀");
            assertThat(middle.cutBefore() && middle.cutAfter()).isTrue();
        }
    }

    @Test
    void cellsShowWhatPlainTextWouldHide() {
        assertThat(cells("字😀\n")).containsExactly(List.of("字", "😀"));
        assertThat(cells("a\n a\n")).containsExactly(List.of("a"), List.of("␣", "a"));
        assertThat(cells("a  b\n")).containsExactly(List.of("a", "␣", "␣", "b"));
        assertThat(cells("\nb\n")).containsExactly(List.of(), List.of("b"));
        assertThat(cells("ab\n1\n0 1 1\n"))
                .as("single spaces read best as text")
                .isEmpty();
    }

    private static List<List<String>> cells(String input) {
        return new Evidence().cells(Excerpt.of(Content.of(input)));
    }
}
