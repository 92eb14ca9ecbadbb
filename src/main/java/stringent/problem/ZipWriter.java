package stringent.problem;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import stringent.files.Content;

/** Writes a package as a zip that depends on its files alone. */
final class ZipWriter {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ZipWriter() {}

    static void write(Map<String, Content> files, String prefix, OutputStream out) throws IOException {
        try (var zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Content> file : files.entrySet()) {
                var entry = new ZipArchiveEntry(prefix + file.getKey());
                entry.setTimeLocal(FIXED_TIME);
                entry.setUnixMode(isScript(file.getKey()) ? 0100755 : 0100644);
                zip.putArchiveEntry(entry);
                file.getValue().writeTo(zip);
                zip.closeArchiveEntry();
            }
        }
    }

    /** The package format requires these two to be executable. */
    static boolean isScript(String name) {
        return name.endsWith("/build") || name.endsWith("/run");
    }
}
