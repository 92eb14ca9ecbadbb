package stringent.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, 张伟 and Zoë",
        "UTF-16, 张伟 and Zoë",
        "UTF-16LE, 张伟 and Zoë",
        "UTF-16BE, 张伟 and Zoë",
        "X-UTF-32LE-BOM, 张伟 and Zoë",
        "GBK, 张伟 and 李娜",
        "windows-1252, Müller and Renée"
    })
    void readsTextHoweverItWasSaved(String charset, String text) {
        assertThat(TextDecoder.decode(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Грани строки",
        "UTF-16LE, 回文",
        "windows-1251, Грани",
        "windows-1251, Z-функция",
        "windows-1251, Пошук підрядка",
        "windows-31j, 回文を数える",
        "windows-31j, 文字列検索",
        "x-windows-949, 회문",
        "x-windows-949, 문자열 검색",
        "GBK, 回文",
        "GBK, KMP字符串匹配",
        "Big5, 最長回文子字串",
        "windows-1252, Rotação",
        "windows-1252, L’été à Besançon",
        "windows-1252, Don’t “overlap”"
    })
    void tellsAnAuthorsCodePageFromAShortTitle(String charset, String title) {
        String text = "name: " + title + "\n";

        assertThat(TextDecoder.inAnyCodePage(text.getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void oneStrayByteDoesNotSpoilUtf8() {
        byte[] bytes = "Größe ?".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0x92;
        assertThat(TextDecoder.decode(bytes)).isEqualTo("Größe \uFFFD");
        assertThat(TextDecoder.inAnyCodePage(bytes).text()).isEqualTo("Größe \uFFFD");
    }

    @Test
    void offersBothReadingsOfAnAmbiguousFile() {
        assertThat(TextDecoder.readings("Müller".getBytes(TextDecoder.WESTERN)))
                .extracting(TextDecoder.Reading::charset)
                .containsExactly(TextDecoder.WESTERN, TextDecoder.CHINESE);
    }
}
