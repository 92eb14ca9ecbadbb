package stringent.site;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import stringent.files.FileFault;
import stringent.files.Folders;
import stringent.files.UserError;

/** The sole right to a data folder's database. The kernel takes it back when the process ends, however that happens. */
public final class FolderLock implements AutoCloseable {
    /** Closing any descriptor of a file drops the process's lock on it, so a held one is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Makes the folder if need be, and refuses one that is in use. */
    public static FolderLock take(Path folder) {
        return tryToTake(folder).orElseThrow(() -> inUse(folder));
    }

    static Optional<FolderLock> tryToTake(Path folder) {
        try {
            Path file = Folders.createPrivate(folder).toRealPath().resolve("lock");
            return HELD.add(file) ? lock(file) : Optional.empty();
        } catch (IOException e) {
            throw new UserError(
                    "Cannot write in the data folder " + folder + " (" + FileFault.reason(e)
                            + "). Run this as its owner, or choose another with --data.",
                    e);
        }
    }

    static UserError inUse(Path folder) {
        return new UserError("The data folder " + folder
                + " is in use by another Stringent. Stop that one, or choose another folder with --data.");
    }

    private static Optional<FolderLock> lock(Path file) throws IOException {
        boolean locked = false;
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            if (!locked) {
                channel.close();
            }
            return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                HELD.remove(file);
            }
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(file);
        }
    }
}
