package stringent.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import stringent.files.TextDecoder;

/** An upload, as it was sent. The name may be anything, and is empty for pasted code. */
public final class SourceFile {

    private final String name;
    private final byte[] bytes;

    public SourceFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
    }

    public SourceFile(String name, String text) {
        this(name, text.getBytes(UTF_8));
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public int sizeBytes() {
        return bytes.length;
    }

    /** The text that the compiler sees, however the file was saved. */
    public String text() {
        return TextDecoder.decode(bytes);
    }
}
