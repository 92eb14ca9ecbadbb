package stringent.files.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Supplier;
import stringent.files.UserError;

/**
 * The library builds an object for every entry before anyone can count them, and the count that a
 * zip states may be false. So its reading is rationed to a few times what a full zip needs.
 */
final class RationedChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private final Supplier<UserError> tooMany;
    private long readsLeft;
    private long bytesLeft;

    RationedChannel(SeekableByteChannel channel, int maxEntries, Supplier<UserError> tooMany) {
        this.channel = channel;
        this.tooMany = tooMany;
        this.readsLeft = 70_000 + 10L * maxEntries;
        this.bytesLeft = 1_600L * maxEntries;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (--readsLeft < 0 || bytesLeft < 0) {
            throw tooMany.get();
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
