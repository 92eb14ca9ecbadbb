package stringent.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;

/**
 * Input or output made fit to show: short, and with invalid UTF-8 and invisible characters written as escapes.
 *
 * @param mark the index in {@code text} of the first difference, which may be its length; -1 if there is none
 * @param cutBefore whether more came before {@code text}
 * @param cutAfter whether more comes after it
 */
public record Excerpt(String text, int mark, boolean cutBefore, boolean cutAfter) {
    private static final int MAX_BYTES = 2000;
    private static final int BYTES_BEFORE_MARK = 200;
    private static final int MOST_FOLLOWING_BYTES = 3;

    /** The beginning of the content. */
    public static Excerpt of(Content content) {
        return around(content, -1);
    }

    public static Excerpt around(Content content, long markByte) {
        long start = markByte < MAX_BYTES - BYTES_BEFORE_MARK ? 0 : markByte - BYTES_BEFORE_MARK;
        try (InputStream in = content.open()) {
            in.skipNBytes(start);
            byte[] read = in.readNBytes(MAX_BYTES + MOST_FOLLOWING_BYTES + 1);
            int from = start > 0 ? nextCharacter(read, 0) : 0;
            int to = nextCharacter(read, Math.min(read.length, MAX_BYTES));
            byte[] window = Arrays.copyOfRange(read, from, to);
            int mark = Math.min(window.length, (int) Math.max(0, markByte - start - from));
            // Two characters may first differ in their second or third byte.
            int split = mark;
            while (split > Math.max(0, mark - MOST_FOLLOWING_BYTES)
                    && split < window.length
                    && (window[split] & 0xc0) == 0x80) {
                split--;
            }
            split = split < mark && (window[split] & 0xc0) == 0xc0 ? split : mark;
            String before = escaped(Arrays.copyOf(window, split));
            String after = escaped(Arrays.copyOfRange(window, split, window.length));
            return new Excerpt(before + after, markByte < 0 ? -1 : before.length(), start > 0, to < read.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cut in the middle of a character would look like invalid UTF-8. */
    private static int nextCharacter(byte[] bytes, int at) {
        int next = at;
        while (next < Math.min(bytes.length, at + MOST_FOLLOWING_BYTES) && (bytes[next] & 0xc0) == 0x80) {
            next++;
        }
        return next;
    }

    public static String escaped(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        while (in.hasRemaining()) {
            CoderResult result = decoder.decode(in, chars.clear(), true);
            chars.flip().codePoints().forEach(c -> append(text, c));
            for (int i = 0; result.isError() && i < result.length(); i++) {
                text.append(String.format("\\x%02x", in.get()));
            }
        }
        return text.toString();
    }

    private static void append(StringBuilder text, int c) {
        if (c != '\n' && c != '\t' && c != ' ' && CharacterNames.isInvisible(c)) {
            text.append(String.format(c < 0x80 ? "\\x%02x" : "\\u%04x", c));
        } else {
            text.appendCodePoint(c);
        }
    }
}
