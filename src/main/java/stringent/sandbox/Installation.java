package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stringent.files.Bundled;
import stringent.files.Folders;
import stringent.files.Hashes;
import stringent.inside.Channel;
import stringent.inside.Guest;

/**
 * The sandbox's own files, unpacked from the jar. Folders are named by their content, so releases do not meet, and
 * whatever goes missing is put back before the next JVM starts.
 */
final class Installation {
    private static final String MANIFEST = "Manifest-Version: 1.0\nMain-Class: " + Guest.class.getName()
            + "\nAdd-Opens: java.base/java.io java.base/java.util\n";

    /** A class-data archive is valid only for a jar with the time that it had when the archive was made. */
    private static final FileTime FIXED_TIME = FileTime.fromMillis(1_600_000_000_000L);

    private final byte[] launcher = Processor.ofThisMachine().launcher();
    private final byte[] guestJar;
    private final byte[] libraryJar;
    private final Path privateFolder;
    private final Path guestFolder;
    private final int user;

    Installation(Path dataFolder) throws IOException {
        Map<String, byte[]> guest = classesIn("stringent/inside");
        guest.put("META-INF/MANIFEST.MF", MANIFEST.getBytes(UTF_8));
        guestJar = jar(guest);
        libraryJar = jar(classesIn(Library.FOLDER));
        String version = Hashes.sha256(Hashes.sha256(launcher) + Hashes.sha256(guestJar) + Hashes.sha256(libraryJar))
                .substring(0, 16);
        privateFolder = Folders.createPrivate(dataFolder.resolve("sandbox").resolve(version))
                .toRealPath();
        user = (int) Files.getAttribute(Path.of("/proc/self"), "unix:uid");
        // Under root the guest runs as nobody, who cannot enter the data folder. These files hold no secret.
        guestFolder = isRoot()
                ? Path.of(System.getProperty("java.io.tmpdir")).toRealPath().resolve("stringent-sandbox-" + version)
                : privateFolder.resolve("guest");
    }

    boolean isRoot() {
        return user == 0;
    }

    Path launcher() {
        return privateFolder.resolve("launcher");
    }

    Path guestJar() {
        return guestFolder.resolve("guest.jar");
    }

    Path libraryJar() {
        return guestFolder.resolve("library.jar");
    }

    /** The guest's working folder. */
    Path guestFolder() {
        return guestFolder;
    }

    synchronized void ensure() throws IOException {
        Folders.createPrivate(privateFolder);
        ensureFile(launcher(), launcher, "rwx------");
        if (!Files.isExecutable(launcher())) {
            // The data folder may have been copied by a tool that keeps no modes.
            Files.setPosixFilePermissions(launcher(), PosixFilePermissions.fromString("rwx------"));
        }
        ensureFolder(guestFolder);
        ensureFile(guestJar(), guestJar, "rw-r--r--");
        ensureFile(libraryJar(), libraryJar, "rw-r--r--");
        // A checker's feedback files are its own pipes by another name, so that no path need be writable.
        Path feedback = guestFolder.resolve(Sandbox.FEEDBACK_FOLDER);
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

    private static void ensureFile(Path file, byte[] content, String mode) throws IOException {
        if (file.toFile().length() != content.length) {
            Path partial = Files.createTempFile(file.getParent(), "partial", "");
            // Only the length is checked later, and a power cut could leave the right length with no content.
            Files.write(partial, content, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
            Files.setPosixFilePermissions(partial, PosixFilePermissions.fromString(mode));
            Files.setLastModifiedTime(partial, FIXED_TIME);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        }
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

    static Map<String, byte[]> classesIn(String folder) {
        Map<String, byte[]> classes = new TreeMap<>();
        for (String name : Bundled.list(folder)) {
            classes.put(folder + "/" + name, Bundled.read(folder + "/" + name));
        }
        return classes;
    }

    static byte[] jar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
