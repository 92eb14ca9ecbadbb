package stringent.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a text file into text, however it was saved: UTF-8, UTF-16 or UTF-32, or a Windows code page. */
public final class TextDecoder {
    /** A superset of GBK and GB2312. */
    public static final Charset CHINESE = CodePage.SIMPLIFIED_CHINESE.charset();

    public static final Charset WESTERN = CodePage.WESTERN.charset();

    /** UTF-32LE stands first because its mark begins with that of UTF-16LE. */
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** One way to read a file. The text has no byte-order mark, and its line ends are as saved. */
    public record Reading(Charset charset, String text) {}

    private TextDecoder() {}

    /** The likeliest reading in Unicode, GBK or Windows-1252, for where nobody can be asked. */
    public static String decode(byte[] bytes) {
        Reading likeliest = readings(bytes).get(0);
        return MARKED.contains(likeliest.charset())
                ? likeliest.text()
                : damagedUtf8(bytes).orElse(likeliest.text());
    }

    /** For an author's files, whose words are shown to others: the likeliest reading in Unicode or any {@link CodePage}. */
    public static Reading inAnyCodePage(byte[] bytes) {
        return unicode(bytes)
                .or(() -> damagedUtf8(bytes).map(text -> new Reading(UTF_8, text)))
                .orElseGet(() -> {
                    Charset charset =
                            CodePage.likeliest(bytes, CodePage.OF_TEXT).charset();
                    return new Reading(charset, new String(bytes, charset));
                });
    }

    /** The readings that fit, likeliest first: one for Unicode, and perhaps two for a file in a legacy code page. */
    public static List<Reading> readings(byte[] bytes) {
        Optional<Reading> unicode = unicode(bytes);
        if (unicode.isPresent()) {
            return List.of(unicode.get());
        }
        List<Reading> readings = new ArrayList<>();
        strictly(bytes, WESTERN).ifPresent(readings::add);
        strictly(bytes, CHINESE).ifPresent(reading -> readings.add(looksChinese(bytes) ? 0 : readings.size(), reading));
        return readings.isEmpty() ? List.of(new Reading(ISO_8859_1, new String(bytes, ISO_8859_1))) : readings;
    }

    private static Optional<Reading> unicode(byte[] bytes) {
        return declared(bytes)
                .map(charset -> new Reading(charset, withoutMarks(new String(bytes, charset))))
                .or(() -> strictly(bytes, UTF_8));
    }

    private static Optional<Charset> declared(byte[] bytes) {
        for (Charset charset : MARKED) {
            if (new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1)
                    .startsWith(new String(BYTE_ORDER_MARK.getBytes(charset), ISO_8859_1))) {
                return Optional.of(charset);
            }
        }
        return unmarkedUtf16(bytes);
    }

    /** Mostly-ASCII text in UTF-16 has a zero in every other byte, which no other text has. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, 4096) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 3 <= pairs || Math.min(zeros[0], zeros[1]) * 10 > pairs) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    /** UTF-8 with a stray byte pasted in. Text in a code page forms few valid sequences, and only by chance. */
    private static Optional<String> damagedUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long bad = text.chars().filter(c -> c == '\uFFFD').count();
        long good = text.chars().filter(c -> c > 0x7f).count() - bad;
        return good >= 2 * bad ? Optional.of(text) : Optional.empty();
    }

    /** Common Chinese characters are two high bytes; an accented Western letter mostly stands between plain ones. */
    private static boolean looksChinese(byte[] bytes) {
        int balance = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                i++;
                balance += i < bytes.length && bytes[i] < 0 ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private static Optional<Reading> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(new Reading(
                    charset, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static String withoutMarks(String text) {
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start);
    }
}
