package stringent.sandbox;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import stringent.inside.Channel;

/**
 * A folder that confined processes start in, with files that hold no secret. They can write nothing there, and whatever
 * goes missing is put back before the next one starts.
 */
public final class WorkFolder {
    /** Where a checker writes its feedback, from its working folder. */
    public static final String FEEDBACK = "feedback/";

    private final Map<String, byte[]> files;
    private final Path path;
    private final int user;

    WorkFolder(Launcher launcher, Map<String, byte[]> files) throws IOException {
        this.files = Map.copyOf(files);
        this.user = (int) Files.getAttribute(Path.of("/proc/self"), "unix:uid");
        String name = "stringent-sandbox-" + Unpacked.folderName(files);
        // The user nobody cannot enter the data folder.
        this.path = isForNobody()
                ? Path.of(System.getProperty("java.io.tmpdir")).toRealPath().resolve(name)
                : launcher.file().resolveSibling(name);
        ensure();
    }

    public Path path() {
        return path;
    }

    /** Under root, a confined process runs as the user nobody. */
    public boolean isForNobody() {
        return user == 0;
    }

    synchronized void ensure() throws IOException {
        ensureFolder(path);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Unpacked.ensure(path.resolve(file.getKey()), file.getValue(), "rw-r--r--");
        }
        // A checker's feedback files are its own pipes by another name, so that no path need be writable.
        Path feedback = path.resolve(FEEDBACK);
        ensureFolder(feedback);
        ensureLink(feedback.resolve("teammessage.txt"), Channel.STUDENT_NOTE);
        ensureLink(feedback.resolve("judgemessage.txt"), Channel.STAFF_NOTE);
        ensureLink(feedback.resolve("judgeerror.txt"), Channel.STAFF_NOTE);
    }

    /** Anyone may take a name in the temporary folder first, so the owner is checked. */
    private void ensureFolder(Path folder) throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(folder);
        }
        Map<String, Object> seen = Files.readAttributes(folder, "unix:uid,isDirectory", LinkOption.NOFOLLOW_LINKS);
        if (!Map.of("uid", user, "isDirectory", true).equals(seen)) {
            throw new IOException(folder + " belongs to another user, or is no folder; remove it");
        }
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    private static void ensureLink(Path link, Channel channel) throws IOException {
        try {
            if (!Files.isSymbolicLink(link)) {
                Files.createSymbolicLink(link, Path.of(channel.pathInside()));
            }
        } catch (FileAlreadyExistsException e) {
            // Another process was installing the same files.
        }
    }
}
