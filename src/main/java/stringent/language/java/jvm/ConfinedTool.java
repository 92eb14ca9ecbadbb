package stringent.language.java.jvm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stringent.files.Bundled;
import stringent.files.Folders;
import stringent.inside.Channel;
import stringent.inside.Guest;
import stringent.sandbox.ConfinedProcess;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Sandbox;
import stringent.sandbox.SandboxFault;

/**
 * One of Stringent's own programs that hands a user's file to a large library, and so runs confined too. It works from a
 * temporary folder, since it is also wanted where there is no judge and no data folder. The first run sets that up, and
 * later ones share it. Not thread-safe.
 */
public final class ConfinedTool implements AutoCloseable {
    private record Setup(Path folder, Sandbox sandbox, JvmStarter jvms, List<Path> jars) {}

    private final Class<?> mainClass;
    private final List<Class<?>> libraries;
    private final long heapBytes;
    private @Nullable Setup setup;

    /**
     * Starts and writes nothing yet.
     *
     * @param mainClass reads standard input and writes standard output; it may use no other class of Stringent
     * @param libraries a class from each jar that it needs
     */
    public ConfinedTool(Class<?> mainClass, List<Class<?>> libraries, long heapBytes) {
        this.mainClass = mainClass;
        this.libraries = List.copyOf(libraries);
        this.heapBytes = heapBytes;
    }

    /** What it prints, unless it fails or passes a limit. Throws {@link SandboxFault} where it cannot be confined. */
    public Optional<byte[]> run(InputStream input, RunLimits limits) throws IOException {
        if (setup == null) {
            setup = setUp();
        }
        try (ConfinedProcess jvm = start(setup.jvms(), setup.jars())) {
            jvm.awaitReady();
            jvm.write(Channel.STDIN, input);
            jvm.write(Channel.REQUEST, new byte[1]);
            return jvm.run(limits).ending() == Ending.DONE ? Optional.of(jvm.bytes(Channel.STDOUT)) : Optional.empty();
        }
    }

    @Override
    public void close() {
        if (setup != null) {
            setup.sandbox().close();
            Folders.delete(setup.folder());
        }
    }

    private Setup setUp() throws IOException {
        Path folder = Files.createTempDirectory("stringent-tool");
        try {
            Sandbox sandbox = new Sandbox(folder);
            JvmStarter jvms = new JvmStarter(sandbox, Jdk.at(Path.of(System.getProperty("java.home"))));
            return new Setup(folder, sandbox, jvms, copyCode(folder));
        } catch (IOException | RuntimeException e) {
            Folders.delete(folder);
            throw e;
        }
    }

    private ConfinedProcess start(JvmStarter jvms, List<Path> jars) {
        String classPath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        return jvms.start(new JvmPlan(Guest.Role.TOOL, heapBytes), jars, List.of(classPath, mainClass.getName()));
    }

    /** Under root the JVM runs as nobody, who may not be able to reach the jars where they are. */
    private List<Path> copyCode(Path folder) throws IOException {
        String main = mainClass.getName().replace('.', '/') + ".class";
        List<Path> jars = new ArrayList<>();
        jars.add(Files.write(folder.resolve("main.jar"), GuestFiles.jar(Map.of(main, Bundled.read(main)))));
        for (Path origin : libraries.stream().map(Bundled::originOf).distinct().toList()) {
            jars.add(Files.copy(origin, folder.resolve(jars.size() + ".jar")));
        }
        for (Path jar : jars) {
            Files.setPosixFilePermissions(jar, PosixFilePermissions.fromString("r--r--r--"));
        }
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
        return jars;
    }
}
