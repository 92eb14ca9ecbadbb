package stringent.files.zip;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;

/** Where one file lies in a zip, so that it can be read later with nothing held open meanwhile. */
public final class ZippedFile {
    private final Zip zip;
    private final String name;
    private final boolean folder;
    private final boolean link;
    private final boolean encrypted;
    private final @Nullable ZipMethod method;
    private final long offset;
    private final long packedBytes;
    private final long sizeBytes;
    private final long crc;

    ZippedFile(Zip zip, String name, ZipArchiveEntry entry) {
        this.zip = zip;
        this.folder = name.endsWith("/");
        this.name = folder ? name.substring(0, name.length() - 1) : name;
        this.link = entry.isUnixSymlink();
        this.encrypted = entry.getGeneralPurposeBit().usesEncryption();
        this.method = ZipMethod.getMethodByCode(entry.getMethod());
        this.offset = entry.getDataOffset();
        this.packedBytes = entry.getCompressedSize();
        this.sizeBytes = entry.getSize();
        this.crc = entry.getCrc();
    }

    /** With {@code /} between folders, and none at its end. */
    public String name() {
        return name;
    }

    public boolean isFolder() {
        return folder;
    }

    /** Unpacked, as the zip states it. Reading is held to that. */
    public long sizeBytes() {
        return sizeBytes;
    }

    public void checkNoLink() {
        if (link) {
            throw new UserError(name + " in the zip is a link. Pack the file itself in its place.");
        }
    }

    public void checkReadable() {
        checkNoLink();
        if (encrypted) {
            throw new UserError(name + " in the zip is encrypted. Pack it again without a password.");
        }
        if (method != ZipMethod.STORED && method != ZipMethod.DEFLATED && method != ZipMethod.ENHANCED_DEFLATED) {
            throw new UserError(name + " in the zip is packed by an unusual method. Pack it again with Deflate.");
        }
        // Deflate allows any number of empty blocks, so unpacking a few bytes could take for ever.
        if (packedBytes > 8 * sizeBytes + 1024) {
            throw new UserError(name + " in the zip is far larger packed than unpacked. Pack it again.");
        }
    }

    public InputStream open() throws IOException {
        checkReadable();
        SeekableByteChannel file = zip.open();
        try {
            var packed = BoundedInputStream.builder()
                    .setInputStream(Channels.newInputStream(file.position(offset)))
                    .setMaxCount(packedBytes)
                    .get();
            return new Checked(new CheckedInputStream(unpack(packed), new CRC32()));
        } catch (IOException | IllegalArgumentException e) {
            file.close();
            throw damaged();
        }
    }

    private InputStream unpack(InputStream packed) {
        if (method == ZipMethod.STORED) {
            return packed;
        }
        var buffered = new BufferedInputStream(packed, 1 << 16);
        if (method == ZipMethod.ENHANCED_DEFLATED) {
            return new Deflate64CompressorInputStream(buffered);
        }
        var bare = new DeflateParameters();
        bare.setWithZlibHeader(false);
        return new DeflateCompressorInputStream(buffered, bare);
    }

    private UserError damaged() {
        return new UserError(
                name + " in the zip is damaged: it does not unpack to what the zip states. Pack it again.");
    }

    /** Holds a file to its stated size, which the limit on the whole zip relied on. */
    private final class Checked extends ProxyInputStream {
        private final CheckedInputStream source;
        private long count;

        Checked(CheckedInputStream source) {
            super(source);
            this.source = source;
        }

        @Override
        protected void afterRead(int bytes) {
            count += Math.max(bytes, 0);
            boolean ended = bytes < 0;
            if (count > sizeBytes
                    || (ended && (count < sizeBytes || source.getChecksum().getValue() != crc))) {
                throw damaged();
            }
        }

        @Override
        public long skip(long bytes) throws IOException {
            long skipped = super.skip(bytes);
            count += skipped;
            return skipped;
        }

        @Override
        protected void handleIOException(IOException e) {
            throw damaged();
        }
    }
}
