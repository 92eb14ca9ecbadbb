package stringent.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The files that ship with Stringent, read alike from the jar and from a build's class folders. */
public final class Bundled {
    private static final ClassLoader LOADER = Bundled.class.getClassLoader();

    private Bundled() {}

    /** The files below a folder such as {@code problems}, at any depth: sorted, and relative to that folder. */
    public static List<String> list(String folder) {
        SortedSet<String> names = new TreeSet<>();
        try {
            URL self = Bundled.class.getResource("Bundled.class");
            if (self != null && self.openConnection() instanceof JarURLConnection jar) {
                addEntries(jar, folder + "/", names);
            } else {
                addFiles(folder, names);
            }
        } catch (IOException e) {
            throw new IllegalStateException("cannot list the bundled folder " + folder, e);
        }
        return List.copyOf(names);
    }

    public static byte[] read(String name) {
        try (InputStream in = LOADER.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is missing from this build");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder of a browser library such as {@code katex}, whose name holds the version that the build chose. */
    public static String webjarFolder(String library) {
        Properties about = new Properties();
        try {
            about.load(new ByteArrayInputStream(read("META-INF/maven/org.webjars.npm/" + library + "/pom.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "META-INF/resources/webjars/" + library + "/" + about.getProperty("version");
    }

    /** The jar, or the build's class folder, from which a class was loaded. */
    public static Path originOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where " + type + " came from", e);
        }
    }

    private static void addEntries(JarURLConnection jar, String prefix, SortedSet<String> names) throws IOException {
        for (JarEntry entry : Collections.list(jar.getJarFile().entries())) {
            if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
                names.add(entry.getName().substring(prefix.length()));
            }
        }
    }

    private static void addFiles(String folder, SortedSet<String> names) throws IOException {
        // A build's tests have packages of the same names, and their classes do not ship.
        Path root = originOf(Bundled.class).resolve(folder);
        if (!Files.isDirectory(root)) {
            return;
        }
        try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            tree.filter(Files::isRegularFile)
                    .forEach(file -> names.add(root.relativize(file).toString()));
        }
    }
}
