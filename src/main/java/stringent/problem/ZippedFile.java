package stringent.problem;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.deflate.DeflateCompressorInputStream;
import org.apache.commons.compress.compressors.deflate.DeflateParameters;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import stringent.files.UserError;

/** Where one file lies in a zip, so that it can be read later with nothing held open meanwhile. */
record ZippedFile(Path zip, String name, ZipMethod method, long offset, long packedBytes, long sizeBytes, long crc) {

    static ZippedFile of(Path zip, String name, ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new UserError(name + " in the zip is encrypted. Pack it again without a password.");
        }
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        if (method != ZipMethod.STORED && method != ZipMethod.DEFLATED && method != ZipMethod.ENHANCED_DEFLATED) {
            throw new UserError(name + " in the zip is packed by an unusual method. Pack it again with Deflate.");
        }
        // Deflate allows any number of empty blocks, so unpacking a few bytes could take for ever.
        if (entry.getCompressedSize() > 8 * entry.getSize() + 1024) {
            throw new UserError(name + " in the zip is far larger packed than unpacked. Pack it again.");
        }
        return new ZippedFile(
                zip, name, method, entry.getDataOffset(), entry.getCompressedSize(), entry.getSize(), entry.getCrc());
    }

    InputStream open() throws IOException {
        InputStream file = Files.newInputStream(zip);
        try {
            file.skipNBytes(offset);
            var packed = BoundedInputStream.builder()
                    .setInputStream(file)
                    .setMaxCount(packedBytes)
                    .get();
            return new Checked(new CheckedInputStream(unpack(packed), new CRC32()));
        } catch (IOException e) {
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

    /** Holds a file to its stated size, which the limit on the whole package relied on. */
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
