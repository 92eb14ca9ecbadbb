package stringent.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import stringent.files.Hashes;

/** Puts a file of the sandbox's own on disk, so that it is there whole or not at all. */
final class Unpacked {
    /** What a language derives from such a file, as a JVM does its class-data archive, may be tied to the file's time. */
    private static final FileTime FIXED_TIME = FileTime.fromMillis(1_600_000_000_000L);

    private static final int NAME_CHARS = 16;

    private Unpacked() {}

    /** Folders are named by their content, so that releases do not meet. */
    static String folderName(Map<String, byte[]> files) {
        StringBuilder all = new StringBuilder();
        new TreeMap<>(files).forEach((name, content) -> all.append(name).append(Hashes.sha256(content)));
        return Hashes.sha256(all.toString()).substring(0, NAME_CHARS);
    }

    static void ensure(Path file, byte[] content, String mode) throws IOException {
        if (file.toFile().length() != content.length) {
            Path partial = Files.createTempFile(file.getParent(), "partial", "");
            // Only the length is checked later, and a power cut could leave the right length with no content.
            Files.write(partial, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
            Files.setPosixFilePermissions(partial, PosixFilePermissions.fromString(mode));
            Files.setLastModifiedTime(partial, FIXED_TIME);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
