package stringent.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** Making and removing the folders that Stringent owns. */
public final class Folders {
    private Folders() {}

    /** Makes the folder, and any missing above it, so that only their owner may enter. */
    public static Path createPrivate(Path folder) {
        try {
            return Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            throw new UserError(
                    "Cannot make the folder " + folder + " (" + FileFault.reason(e)
                            + "). Check that you may write there, or choose another with --data.",
                    e);
        }
    }

    /** Makes the names in a folder, and the way to it, outlast a power cut. Syncing a new file does neither. */
    public static void sync(Path folder) throws IOException {
        force(folder);
        try {
            for (Path above = folder.toAbsolutePath().getParent(); above != null; above = above.getParent()) {
                force(above);
            }
        } catch (IOException notOurs) {
            // A folder that cannot be read or synced is not one that we made, nor is any above it.
        }
    }

    private static void force(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    /** Removes a file, or a folder with all in it, if it is there. Links are removed and never followed. */
    public static void delete(Path root) {
        if (!Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
