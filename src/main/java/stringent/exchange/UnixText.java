package stringent.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Objects;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import stringent.files.Content;
import stringent.files.TextDecoder;

/**
 * A test file as a solution expects it: no byte-order mark, UTF-8 for UTF-16, and LF line ends. Other bytes stay as they
 * are, because input and answer must go on matching each other.
 */
public final class UnixText extends InputStream {
    private static final int SNIFFED_BYTES = 4096;

    private final InputStream in;
    private final boolean endLastLine;
    private int previous = '\n';

    private UnixText(InputStream in, boolean endLastLine) {
        this.in = in;
        this.endLastLine = endLastLine;
    }

    /** With {@code endLastLine}, a last line that has no line end is given one. */
    public static Content of(Content saved, boolean endLastLine) {
        return Content.from(() -> new BufferedInputStream(new UnixText(narrow(saved), endLastLine)));
    }

    private static InputStream narrow(Content saved) throws IOException {
        Charset charset = TextDecoder.readings(saved.head(SNIFFED_BYTES)).get(0).charset();
        InputStream bytes = saved.open();
        if (charset.name().matches("UTF-(16|32).*")) {
            bytes = ReaderInputStream.builder()
                    .setReader(new InputStreamReader(bytes, charset))
                    .setCharset(UTF_8)
                    .get();
        }
        return BOMInputStream.builder()
                .setInputStream(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8)
                .get();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        int kept = 0;
        while (kept == 0 && length > 0) {
            int count = in.read(into, offset, length);
            if (count < 0) {
                return atEnd(into, offset);
            }
            for (int i = offset; i < offset + count; i++) {
                byte next = into[i];
                if (next != '\n' || previous != '\r') {
                    into[offset + kept++] = next == '\r' ? (byte) '\n' : next;
                }
                previous = next;
            }
        }
        return kept;
    }

    private int atEnd(byte[] into, int offset) {
        if (!endLastLine || previous == '\n' || previous == '\r') {
            return -1;
        }
        previous = '\n';
        into[offset] = '\n';
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
