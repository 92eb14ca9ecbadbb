package stringent.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of one file of a package. They are read on demand, so that tests stay off the heap. */
public final class Content {
    /** Gives the same bytes on every call. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private record Measure(long sizeBytes, String sha256) {}

    private final Opener opener;
    private volatile @Nullable Measure measure;

    private Content(Opener opener, @Nullable Measure measure) {
        this.opener = opener;
        this.measure = measure;
    }

    public static Content of(String text) {
        return of(text.getBytes(UTF_8));
    }

    public static Content of(byte[] bytes) {
        byte[] copy = bytes.clone();
        return from(() -> new ByteArrayInputStream(copy));
    }

    public static Content of(Path file) {
        return from(() -> Files.newInputStream(file));
    }

    /** Content whose size and hash are found by reading it, when first asked for. */
    public static Content from(Opener opener) {
        return new Content(opener, null);
    }

    /** Content whose size and hash are on record, so that it is opened only to be used. */
    public static Content stored(long sizeBytes, String sha256, Opener opener) {
        return new Content(opener, new Measure(sizeBytes, sha256));
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    public void writeTo(OutputStream out) throws IOException {
        try (InputStream in = open()) {
            in.transferTo(out);
        }
    }

    public long sizeBytes() {
        return measure().sizeBytes();
    }

    /** The SHA-256 of the bytes, in lower-case hexadecimal. */
    public String sha256() {
        return measure().sha256();
    }

    /** The first bytes, or all of them if there are fewer. */
    public byte[] head(int maxBytes) {
        try (InputStream in = open()) {
            return in.readNBytes(maxBytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean isLargerThan(int limitBytes) {
        Measure known = measure;
        return (known != null ? known.sizeBytes() : head(limitBytes + 1).length) > limitBytes;
    }

    /** All the bytes. For files known to be small: the loader bounds all but tests and figures. */
    public byte[] bytes() {
        return head(Integer.MAX_VALUE);
    }

    /** All the text, however it was saved, with LF line ends. For files known to be small. */
    public String text() {
        return TextDecoder.inAnyCodePage(bytes()).text().replace("\r\n", "\n").replace('\r', '\n');
    }

    private Measure measure() {
        Measure known = measure;
        if (known != null) {
            return known;
        }
        var out = new DigestOutputStream(OutputStream.nullOutputStream(), Hashes.newSha256());
        try (InputStream in = open()) {
            long size = in.transferTo(out);
            known = new Measure(size, Hashes.hex(out.getMessageDigest()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        measure = known;
        return known;
    }
}
