package stringent.language;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import stringent.files.Content;
import stringent.files.FileFault;
import stringent.files.UserError;

/** One file of an upload, a zip or a folder. It is read only if it may be a source. */
public record SentFile(String name, long sizeBytes, Content.Opener opener) {
    public static SentFile of(String name, byte[] bytes) {
        return new SentFile(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    SentFile named(String other) {
        return new SentFile(other, sizeBytes, opener);
    }

    /** At most one byte past the limit, which shows that it is too large. */
    public byte[] read(int maxBytes) {
        try (InputStream in = opener.open()) {
            return in.readNBytes(maxBytes + 1);
        } catch (IOException e) {
            throw new UserError("Cannot read " + name + ": " + FileFault.reason(e) + ".", e);
        }
    }
}
