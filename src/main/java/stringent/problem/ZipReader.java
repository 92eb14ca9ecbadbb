package stringent.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import stringent.files.Content;
import stringent.files.FileFault;
import stringent.files.UserError;

/** Lists a zip and checks it against {@link PackageRules}, from its directory alone. */
final class ZipReader {
    private ZipReader() {}

    static Map<String, Content> read(Path path) {
        try (var channel = new RationedChannel(Files.newByteChannel(path));
                ZipFile zip = ZipFile.builder()
                        .setSeekableByteChannel(channel)
                        .setCharset(ISO_8859_1)
                        .setIgnoreLocalFileHeader(true)
                        .get()) {
            return list(path, zip);
        } catch (AccessDeniedException e) {
            throw new UserError("Cannot read " + path + ": " + FileFault.reason(e) + ".", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new UserError(
                    "The file is not a zip archive, or is damaged or cut short. Pack the problem as a .zip.");
        }
    }

    private static Map<String, Content> list(Path path, ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        PackageRules.checkCount(entries.size());
        Function<ZipArchiveEntry, String> names = ZipNames.decoderFor(entries);
        Map<String, Content> files = new HashMap<>();
        long totalBytes = 0;
        for (ZipArchiveEntry entry : entries) {
            String name = names.apply(entry);
            PackageRules.checkSize(entry.getSize());
            totalBytes += entry.getSize();
            PackageRules.checkSize(totalBytes);
            if (isWanted(name, entry)) {
                // Asking for the raw stream makes the library find where the entry's data starts.
                zip.getRawInputStream(entry).close();
                if (files.put(name, Content.from(ZippedFile.of(path, name, entry)::open)) != null) {
                    throw new UserError("The zip holds " + name + " twice. Pack it again.");
                }
            }
        }
        return files;
    }

    private static boolean isWanted(String name, ZipArchiveEntry entry) {
        if (name.isEmpty() || name.equals("/")) {
            return false;
        }
        PackageRules.checkName(name.endsWith("/") ? name.substring(0, name.length() - 1) : name);
        if (entry.isUnixSymlink()) {
            throw new UserError(name + " in the zip is a link. Pack the file itself in its place.");
        }
        return !name.endsWith("/") && Arrays.stream(name.split("/")).noneMatch(PackageRules::isLitter);
    }

    /**
     * The library builds an object for every entry before anyone can count them, and the count that a
     * zip states may be false. So its reading is rationed to a few times what a full package needs.
     */
    private static final class RationedChannel implements SeekableByteChannel {
        private final SeekableByteChannel channel;
        private long readsLeft = 70_000 + 10L * PackageRules.MAX_ENTRIES;
        private long bytesLeft = 1_600L * PackageRules.MAX_ENTRIES;

        RationedChannel(SeekableByteChannel channel) {
            this.channel = channel;
        }

        @Override
        public int read(ByteBuffer into) throws IOException {
            if (--readsLeft < 0 || bytesLeft < 0) {
                throw PackageRules.tooManyEntries();
            }
            int count = channel.read(into);
            bytesLeft -= count;
            return count;
        }

        @Override
        public int write(ByteBuffer from) throws IOException {
            return channel.write(from);
        }

        @Override
        public long position() throws IOException {
            return channel.position();
        }

        @Override
        public SeekableByteChannel position(long position) throws IOException {
            channel.position(position);
            return this;
        }

        @Override
        public long size() throws IOException {
            return channel.size();
        }

        @Override
        public SeekableByteChannel truncate(long size) throws IOException {
            channel.truncate(size);
            return this;
        }

        @Override
        public boolean isOpen() {
            return channel.isOpen();
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
