package stringent.language.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stringent.files.Bundled;
import stringent.inside.Guest;
import stringent.sandbox.Sandbox;
import stringent.sandbox.WorkFolder;

/** The jars that a confined JVM may be given: our code that runs inside it, and the trusted library for javac. */
public final class GuestFiles {
    private static final String GUEST = "guest.jar";
    private static final String LIBRARY = "library.jar";
    private static final String MANIFEST = "Manifest-Version: 1.0\nMain-Class: " + Guest.class.getName()
            + "\nAdd-Opens: java.base/java.io java.base/java.util\n";

    private final WorkFolder folder;

    public GuestFiles(Sandbox sandbox) throws IOException {
        Map<String, byte[]> guest = classesIn("stringent/inside");
        guest.put("META-INF/MANIFEST.MF", MANIFEST.getBytes(UTF_8));
        folder = sandbox.workFolder(Map.of(GUEST, jar(guest), LIBRARY, jar(classesIn(Library.FOLDER))));
    }

    WorkFolder folder() {
        return folder;
    }

    Path guestJar() {
        return folder.path().resolve(GUEST);
    }

    public Path libraryJar() {
        return folder.path().resolve(LIBRARY);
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
