package stringent.language.java.jvm;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.files.Hashes;
import stringent.inside.Training;
import stringent.sandbox.SandboxFault;

/** A class-data archive of the runner, javac and the JDK classes that solutions use. JVMs work the same without it. */
final class ClassArchive {
    private final GuestFiles files;
    private final Jdk jdk;
    private final Path file;
    private volatile @Nullable Process dumping;

    ClassArchive(GuestFiles files, Jdk jdk) throws IOException {
        String build = jdk + " " + Files.getLastModifiedTime(jdk.home().resolve("lib/modules"));
        this.files = files;
        this.jdk = jdk;
        this.file = files.folder().path().resolve(Hashes.sha256(build).substring(0, 16) + ".jsa");
    }

    Path file() {
        return file;
    }

    /** Moving the archive to a random address would rewrite all of it, and the sandbox does not rest on addresses. */
    List<String> options() {
        return Files.exists(file)
                ? List.of(
                        "-XX:SharedArchiveFile=" + file,
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:ArchiveRelocationMode=0")
                : List.of();
    }

    void ensure() {
        if (Files.exists(file)) {
            return;
        }
        try {
            Path partial = Files.createTempFile(file.getParent(), "partial", "");
            try {
                dump(partial);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new SandboxFault("Cannot make a class-data archive", e);
        }
    }

    /** This JVM has to write a file, so it is not confined. It runs only {@link Training}, and is given no input. */
    private void dump(Path partial) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        jdk.java().toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-XX:ArchiveClassesAtExit=" + partial,
                        "-jar",
                        files.guestJar().toString(),
                        Training.ARGUMENT)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().retainAll(List.of("LANG", "LC_ALL"));
        Process process = builder.start();
        dumping = process;
        if (process.onExit().join().exitValue() != 0 || Files.size(partial) == 0) {
            throw new IOException("the JVM ended with status " + process.exitValue());
        }
        Files.setPosixFilePermissions(partial, PosixFilePermissions.fromString("r--r--r--"));
        // A JVM does not check an archive's content, so half of one must never survive a power cut.
        try (FileChannel written = FileChannel.open(partial)) {
            written.force(true);
        }
    }

    void cancel() {
        Process process = dumping;
        if (process != null) {
            process.destroyForcibly();
        }
    }
}
