package stringent.language.java.forbidden;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import stringent.language.java.jvm.Jdk;

/** The library of one JDK, read from its image and never loaded. Names have slashes, as in class files. */
public final class JdkClasses {
    /** Opening an image loads that JDK's own reader for it, so each is opened once and stays open. */
    private static final Map<Path, JdkClasses> BY_HOME = new ConcurrentHashMap<>();

    private final FileSystem image;
    private final Map<String, ClassNode> found = new ConcurrentHashMap<>();

    private JdkClasses(Path home) {
        try {
            image = FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JdkClasses of(Jdk jdk) {
        return BY_HOME.computeIfAbsent(jdk.home(), JdkClasses::new);
    }

    /** Those of the JDK that runs Stringent, for a server that may have no other. */
    public static JdkClasses own() {
        return BY_HOME.computeIfAbsent(Path.of(System.getProperty("java.home")), JdkClasses::new);
    }

    /** Without its code. */
    Optional<ClassNode> find(String name) {
        return Optional.ofNullable(found.computeIfAbsent(
                name,
                unused -> foldersOf(packageOf(name))
                        .map(folder -> folder.resolve(name.substring(name.lastIndexOf('/') + 1) + ".class"))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(JdkClasses::read)
                        .orElse(null)));
    }

    /** Also those that hold only other packages, such as {@code javax}. */
    List<String> packages() {
        return namesIn(image.getPath("/packages")).stream()
                .map(name -> name.replace('.', '/'))
                .toList();
    }

    boolean hasPackage(String name) {
        return foldersOf(name).findAny().isPresent();
    }

    /** The simple names of a package's top-level classes, public or not. */
    List<String> classesIn(String packageName) {
        return foldersOf(packageName)
                .flatMap(folder -> namesIn(folder).stream())
                .filter(file -> file.matches("\\w+\\.class"))
                .map(file -> file.substring(0, file.indexOf('.')))
                .toList();
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('/')));
    }

    private Stream<Path> foldersOf(String packageName) {
        Path modules = image.getPath("/packages", packageName.replace('/', '.'));
        return packageName.isEmpty() || !Files.isDirectory(modules)
                ? Stream.empty()
                : namesIn(modules).stream()
                        .map(module -> image.getPath("/modules", module, packageName))
                        .filter(Files::isDirectory);
    }

    private static List<String> namesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ClassNode read(Path file) {
        try {
            ClassNode type = new ClassNode();
            new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_CODE);
            return type;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
