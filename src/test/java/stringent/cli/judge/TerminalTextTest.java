package stringent.cli.judge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTextTest {
    @Test
    void chineseAndEmojiTakeTwoColumnsAndAreNeverSplit() {
        assertThat(TerminalText.widthOf("aé字😀")).isEqualTo(6);
        assertThat(TerminalText.wholeUpTo("a😀", 2)).isEqualTo(1);
        assertThat(TerminalText.wholeUpTo("a😀", 3)).isEqualTo(3);
    }
}
