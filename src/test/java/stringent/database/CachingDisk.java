package stringent.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** A file system for H2 that knows which writes were forced, and so what a power cut could leave. H2 instantiates it. */
public final class CachingDisk extends FilePathWrapper {
    static final String SCHEME = "caching";

    /** Called just before each flush, when the most is at stake. */
    static volatile Consumer<Moment> beforeFlush = moment -> {};

    private static final int SECTOR_BYTES = 512;
    private static final int BLOCK_BYTES = 4096;
    private static final Pattern HEADER = Pattern.compile("(?:H|chunk):.*?,version:(\\p{XDigit}+)");

    /** The file as it was last forced, and as the program sees it. */
    static final class Moment {
        private final byte[] forced;
        private final byte[] written;

        Moment(byte[] forced, byte[] written) {
            this.forced = forced;
            this.written = written;
        }

        /** Whether any of the bytes in this range wait for the flush. */
        boolean hasCached(int from, int to) {
            int end = Math.min(to, written.length);
            return end > forced.length || !Arrays.equals(forced, from, end, written, from, end);
        }

        long versionInFileHeader() {
            return forcedVersionAt(0);
        }

        long newestChunkVersion() {
            return IntStream.range(2, forced.length / BLOCK_BYTES)
                    .mapToLong(this::forcedVersionAt)
                    .max()
                    .orElseThrow();
        }

        private long forcedVersionAt(int block) {
            Matcher header = HEADER.matcher(new String(forced, block * BLOCK_BYTES, SECTOR_BYTES, ISO_8859_1));
            return header.lookingAt() ? Long.parseLong(header.group(1), 16) : 0;
        }

        /** The file after a power cut. A disk saves what it has cached in any order, so each sector may have made it. */
        byte[] afterCut(IntPredicate sectorAtOffsetWasSaved) {
            byte[] image = forced.clone();
            for (int at = 0; at < written.length; at += SECTOR_BYTES) {
                int end = Math.min(written.length, at + SECTOR_BYTES);
                if (sectorAtOffsetWasSaved.test(at)) {
                    image = end > image.length ? Arrays.copyOf(image, end) : image;
                    System.arraycopy(written, at, image, at, end - at);
                }
            }
            return image;
        }
    }

    @Override
    public String getScheme() {
        return SCHEME;
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        return new Channel(getBase().open(mode));
    }

    private static final class Channel extends FileBaseDefault {
        private final FileChannel file;
        private byte[] forced;

        Channel(FileChannel file) throws IOException {
            this.file = file;
            this.forced = content();
        }

        @Override
        public synchronized void force(boolean metadata) throws IOException {
            byte[] written = content();
            beforeFlush.accept(new Moment(forced, written));
            forced = written;
        }

        @Override
        public synchronized int read(ByteBuffer target, long position) throws IOException {
            return file.read(target, position);
        }

        @Override
        public synchronized int write(ByteBuffer source, long position) throws IOException {
            return file.write(source, position);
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
        protected synchronized void implTruncate(long size) throws IOException {
            file.truncate(size);
        }

        @Override
        protected void implCloseChannel() throws IOException {
            file.close();
        }

        private byte[] content() throws IOException {
            ByteBuffer all = ByteBuffer.allocate((int) file.size());
            while (all.hasRemaining()) {
                file.read(all, all.position());
            }
            return all.array();
        }
    }
}
