package stringent.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.mvstore.DataUtils;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A file system for H2 that puts a header on the disk only after what it vouches for, since a disk that loses power may
 * have saved any part of its cache. {@code PowerCutTest} fails without any one rule. Public because H2 instantiates it.
 *
 * <ul>
 *   <li>A chunk's header follows the rest of the chunk. H2 takes a chunk for whole if it finds both ends, and with the
 *       middle missing the database never opens again.
 *   <li>The file's header never shares a flush with a chunk. H2 writes the two together, above all when it closes. If
 *       the header names a chunk that is not there, recovery settles for an older one, and commits are lost in silence.
 *   <li>The file's header names the newest chunk before another is written. H2 saves by itself when it closes and in a
 *       large transaction, and may then reuse the space of the chunk that the header still names, with the same loss.
 * </ul>
 */
public final class HeaderLastFiles extends FilePathWrapper {
    static final String SCHEME = "headerLast";

    /** The most that every disk writes whole or not at all. */
    private static final int SECTOR_BYTES = 512;

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel file = getBase().open(mode);
        return name.endsWith(DatabaseAddress.FILE_NAME) ? new Channel(file) : file;
    }

    @SuppressWarnings(
            "UnsynchronizedOverridesSynchronized") // No position is shared, and reads need not wait for a flush.
    private static final class Channel extends FileBaseDefault {
        private final FileChannel file;

        // At first, for whatever a killed process has left in the kernel's cache.
        private boolean chunksUnflushed = true;
        private boolean headerUnflushed = true;

        private @Nullable ChunkAddress newest;

        Channel(FileChannel file) {
            this.file = file;
        }

        /** Every write is a whole chunk, but for the file's own header, which is at 0 and has a checksum. */
        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            int length = source.remaining();
            if (position == 0) {
                writeFileHeader(source.slice());
            } else {
                nameNewestChunk();
                writeChunk(source.slice(), position);
                newest = ChunkAddress.of(source.slice(), position);
            }
            source.position(source.limit());
            return length;
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            return file.read(target, position);
        }

        @Override
        public synchronized void force(boolean metadata) throws IOException {
            file.force(metadata);
            chunksUnflushed = false;
            headerUnflushed = false;
        }

        @Override
        public long size() throws IOException {
            return file.size();
        }

        @Override
        public FileLock tryLock(long position, long size, boolean shared) throws IOException {
            return file.tryLock(position, size, shared);
        }

        @Override
        protected void implTruncate(long size) throws IOException {
            file.truncate(size);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }

        /** Chunks are written in the order of their versions, since only compaction on close would move an old one. */
        private void nameNewestChunk() throws IOException {
            if (newest != null) {
                ByteBuffer header = ByteBuffer.allocate(SECTOR_BYTES);
                DataUtils.readFully(file, 0, header);
                if (newest.isNewerThan(header)) {
                    writeFileHeader(newest.namedIn(header));
                }
            }
        }

        private void writeFileHeader(ByteBuffer header) throws IOException {
            if (chunksUnflushed) {
                force(false);
            }
            headerUnflushed = true;
            writeFully(header, 0);
        }

        private void writeChunk(ByteBuffer chunk, long position) throws IOException {
            // The header that is on the disk until then may name the very chunk whose space this one takes.
            if (headerUnflushed) {
                force(false);
            }
            int head = Math.min(SECTOR_BYTES, chunk.remaining());
            chunksUnflushed = true;
            writeFully(chunk.slice(head, chunk.remaining() - head), position + head);
            file.force(false);
            writeFully(chunk.slice(0, head), position);
        }

        private void writeFully(ByteBuffer part, long position) throws IOException {
            while (part.hasRemaining()) {
                file.write(part, position + part.position());
            }
        }
    }
}
