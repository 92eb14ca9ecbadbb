package stringent.inside;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The encoding of messages: numbers of four bytes, and everything else behind its length. Reading believes no length
 * beyond the bytes that are there, since a submission can write what it likes.
 */
public final class Wire {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Wire number(int value) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            out.write(value >>> shift);
        }
        return this;
    }

    public Wire wide(long value) {
        return number((int) (value >>> Integer.SIZE)).number((int) value);
    }

    public Wire append(Wire other) {
        out.writeBytes(other.toBytes());
        return this;
    }

    public int sizeBytes() {
        return out.size();
    }

    public Wire flag(boolean value) {
        out.write(value ? 1 : 0);
        return this;
    }

    Wire bytes(byte[] value) {
        number(value.length);
        out.writeBytes(value);
        return this;
    }

    public Wire text(String value) {
        return bytes(value.getBytes(UTF_8));
    }

    public Wire texts(List<String> values) {
        number(values.size());
        for (String value : values) {
            text(value);
        }
        return this;
    }

    Wire files(Map<String, byte[]> files) {
        number(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            text(file.getKey()).bytes(file.getValue());
        }
        return this;
    }

    public byte[] toBytes() {
        return out.toByteArray();
    }

    public static int count(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new IOException("a message claims a length of " + count);
        }
        return count;
    }

    static byte[] bytes(DataInputStream in) throws IOException {
        return in.readNBytes(count(in));
    }

    public static String text(DataInputStream in) throws IOException {
        return new String(bytes(in), UTF_8);
    }

    public static List<String> texts(DataInputStream in) throws IOException {
        List<String> values = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            values.add(text(in));
        }
        return values;
    }

    static Map<String, byte[]> files(DataInputStream in) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int left = count(in); left > 0; left--) {
            files.put(text(in), bytes(in));
        }
        return files;
    }
}
