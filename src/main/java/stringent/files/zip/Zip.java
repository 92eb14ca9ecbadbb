package stringent.files.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import stringent.files.UserError;

/** A zip on disk or in memory, which is opened anew for each use. */
@FunctionalInterface
public interface Zip {
    SeekableByteChannel open() throws IOException;

    static Zip at(Path path) {
        return () -> Files.newByteChannel(path);
    }

    static Zip of(byte[] bytes) {
        return () -> new SeekableInMemoryByteChannel(bytes);
    }

    /**
     * Its files and folders, with nothing unpacked. Their names and sizes are what the zip claims, and are for the
     * caller to check.
     *
     * @throws IOException if it is no zip, or is damaged
     */
    default List<ZippedFile> list(int maxEntries, Supplier<UserError> tooMany) throws IOException {
        try (var channel = new RationedChannel(open(), maxEntries, tooMany);
                ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(channel)
                        .setCharset(ISO_8859_1)
                        .setIgnoreLocalFileHeader(true)
                        .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > maxEntries) {
                throw tooMany.get();
            }
            return located(zip, entries);
        } catch (IllegalArgumentException e) {
            throw new IOException(e);
        }
    }

    private List<ZippedFile> located(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
        Function<ZipArchiveEntry, String> names = ZipNames.decoderFor(entries);
        List<ZippedFile> files = new ArrayList<>();
        for (ZipArchiveEntry entry : entries) {
            String name = names.apply(entry);
            if (!name.isEmpty() && !name.equals("/")) {
                // Asking for the raw stream makes the library find where the entry's data starts.
                zip.getRawInputStream(entry).close();
                files.add(new ZippedFile(this, name, entry));
            }
        }
        return files;
    }
}
