package stringent.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/**
 * A file system for H2 that puts a chunk's header on the disk only after the rest of it. H2 takes a chunk for whole if
 * it finds both ends, but a disk that loses power may have saved the ends and not the middle, and the database then
 * never opens again. {@code PowerCutTest} shows that when this is left out. Public because H2 instantiates it.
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

        Channel(FileChannel file) {
            this.file = file;
        }

        /** Every write is a whole chunk, but for the file's own header, which is at 0 and has a checksum. */
        @Override
        public int write(ByteBuffer source, long position) throws IOException {
            int length = source.remaining();
            if (position == 0 || length <= SECTOR_BYTES) {
                return file.write(source, position);
            }
            writeFully(source.slice(source.position() + SECTOR_BYTES, length - SECTOR_BYTES), position + SECTOR_BYTES);
            file.force(false);
            writeFully(source.slice(source.position(), SECTOR_BYTES), position);
            source.position(source.limit());
            return length;
        }

        @Override
        public int read(ByteBuffer target, long position) throws IOException {
            return file.read(target, position);
        }

        @Override
        public void force(boolean metadata) throws IOException {
            file.force(metadata);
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

        private void writeFully(ByteBuffer part, long position) throws IOException {
            while (part.hasRemaining()) {
                file.write(part, position + part.position());
            }
        }
    }
}
