package stringent.language.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import stringent.sandbox.Processor;
import stringent.sandbox.SystemLibraries;
import stringent.sandbox.WorkFolder;

/** Why a JVM failed under layers that each work alone. A cause is named only if it is seen to hold on this machine. */
public final class JvmCauses {
    /** Landlock ties its rules to inodes, which these may make afresh at each look-up. */
    private static final Pattern SHARED_FROM_A_HOST = Pattern.compile("9p|drvfs|fakeowner|virtiofs|vboxsf|fuse.*");

    private static final Pattern LIMIT = Pattern.compile("Max (address space|data size|file size) +(\\d+)");

    private interface Suspicion {
        Optional<String> confirmed() throws IOException;
    }

    private final Jdk jdk;
    private final WorkFolder workFolder;

    JvmCauses(Jdk jdk, WorkFolder workFolder) {
        this.jdk = jdk;
        this.workFolder = workFolder;
    }

    String advice() {
        return firstConfirmed(
                        this::wrongKindOfJdk,
                        this::closedToNobody,
                        JvmCauses::inheritedLimit,
                        this::failsUnconfined,
                        JvmCauses::strictOvercommit,
                        this::sharedFromAHost)
                .orElse(
                        "None of the usual causes holds here. Try another JDK with --jdk, and look in the kernel's log.");
    }

    /** What lets a small JVM start, but not one with a problem's memory and deep stacks. Empty if there is nothing. */
    static String warning() {
        return firstConfirmed(JvmCauses::inheritedLimit, JvmCauses::strictOvercommit)
                .orElse("");
    }

    private static Optional<String> firstConfirmed(Suspicion... suspicions) {
        for (Suspicion suspicion : suspicions) {
            try {
                Optional<String> advice = suspicion.confirmed();
                if (advice.isPresent()) {
                    return advice;
                }
            } catch (IOException e) {
                // What cannot be looked at is not blamed.
            }
        }
        return Optional.empty();
    }

    private Optional<String> wrongKindOfJdk() throws IOException {
        Optional<Path> loader = SystemLibraries.loaderOf(jdk.java());
        if (loader.isEmpty()) {
            return Optional.of("%s is a script, or no Linux program for %s. Name a JDK for this machine with --jdk."
                    .formatted(jdk.java(), Processor.ofThisMachine()));
        }
        if (SystemLibraries.isMusl(loader.get())) {
            return Optional.of(
                    "This JDK is built for musl, as on Alpine. Such a java starts itself a second time, which the"
                            + " sandbox refuses. Use a system with glibc, such as Debian.");
        }
        return loader.filter(Files::notExists)
                .map(missing -> "This JDK needs the loader %s, which is not there. Install a JDK made for this system."
                        .formatted(missing));
    }

    private Optional<String> closedToNobody() throws IOException {
        for (Path needed : workFolder.isForNobody() ? List.of(jdk.java(), workFolder.path()) : List.<Path>of()) {
            for (Path step = needed; step != null; step = step.getParent()) {
                if (!Files.getPosixFilePermissions(step).contains(PosixFilePermission.OTHERS_EXECUTE)) {
                    return Optional.of(
                            "Under root the JVM runs as nobody, to whom %s is closed. Run Stringent as an ordinary user, or keep %s where all may reach it."
                                    .formatted(step, needed));
                }
            }
        }
        return Optional.empty();
    }

    /** The launcher can only lower the limits that it inherits. */
    private static Optional<String> inheritedLimit() throws IOException {
        return LIMIT.matcher(Files.readString(Path.of("/proc/self/limits")))
                .results()
                .findFirst()
                .map(limit ->
                        "Stringent was started with its %s limited to %s bytes, so a right program may fail. Lift that limit, in ulimit or the service's file."
                                .formatted(limit.group(1), limit.group(2)));
    }

    private Optional<String> failsUnconfined() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(jdk.java().toString(), "-version").redirectErrorStream(true);
        builder.environment().clear();
        Process java = builder.start();
        String said = new String(java.getInputStream().readAllBytes(), UTF_8).strip();
        return java.onExit().join().exitValue() == 0
                ? Optional.empty()
                : Optional.of(
                        "This JDK fails outside the sandbox too, when it has no environment variables such as LD_LIBRARY_PATH. Mend or replace it. It said: %s"
                                .formatted(said));
    }

    private static Optional<String> strictOvercommit() throws IOException {
        return Files.readAllLines(Path.of("/proc/sys/vm/overcommit_memory")).equals(List.of("2"))
                ? Optional.of(
                        "vm.overcommit_memory is 2, so the kernel refuses memory that a JVM only reserves, and a right program may fail. Set it to 0.")
                : Optional.empty();
    }

    private Optional<String> sharedFromAHost() throws IOException {
        for (Path folder : List.of(jdk.home(), workFolder.path())) {
            String type = Files.getFileStore(folder).type();
            if (SHARED_FROM_A_HOST.matcher(type).matches()) {
                return Optional.of(
                        "%s is on a file system of type %s, where Landlock may not recognise the files that it is to allow. Move it to one of Linux's own, such as a named volume in Docker."
                                .formatted(folder, type));
            }
        }
        return Optional.empty();
    }
}
