package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import stringent.files.Bundled;
import stringent.inside.Channel;
import stringent.inside.Guest;

/** Tries each layer of the sandbox for real, and then a JVM under all of them. */
public final class Doctor {
    private static final String JVM = "confined JVM";

    private record Layer(String name, String advice) {}

    private static final List<Layer> LAYERS = List.of(
            new Layer(
                    "privileges",
                    "Run Stringent as an ordinary user. As root it needs to be able to become user 65534, which some"
                            + " containers forbid."),
            new Layer(
                    "landlock",
                    "Use Linux 5.13 or later, with landlock listed in /sys/kernel/security/lsm; if it is missing there,"
                            + " add it to the lsm= boot parameter. In a container, use a runtime whose seccomp profile"
                            + " allows the landlock calls, such as Docker 23 or later."),
            new Layer(
                    "seccomp",
                    "Use a kernel built with CONFIG_SECCOMP_FILTER, and not an emulator of another processor."),
            new Layer("rlimits", "Boot without the ignore_rlimit_data parameter, and let the service call setrlimit."));

    private Doctor() {}

    public static List<Check> examine(Sandbox sandbox) {
        List<Check> checks = new ArrayList<>();
        for (Layer layer : LAYERS) {
            checks.add(tryLayer(sandbox, layer));
        }
        if (checks.stream().allMatch(Check::ok)) {
            checks.add(tryJvm(sandbox));
        }
        return List.copyOf(checks);
    }

    private static Check tryLayer(Sandbox sandbox, Layer layer) {
        try {
            Process probe = sandbox.launch(List.of("probe", layer.name()));
            String said = new String(probe.getInputStream().readAllBytes(), UTF_8)
                    + new String(probe.getErrorStream().readAllBytes(), UTF_8);
            boolean ok = probe.onExit().join().exitValue() == 0;
            return new Check(layer.name(), ok, said.strip(), ok ? "" : layer.advice());
        } catch (IOException e) {
            return new Check(
                    layer.name(),
                    false,
                    String.valueOf(e.getMessage()),
                    "Keep the data folder on a file system that is not mounted noexec, and build Stringent on the kind"
                            + " of machine that runs it.");
        }
    }

    private static Check tryJvm(Sandbox sandbox) {
        try (ConfinedJvm jvm = sandbox.start(new JvmPlan(Guest.Role.PROBE, 16 << 20))) {
            jvm.awaitReady();
            if (!canRead(jvm, sandbox.jdk().home().resolve("release"))) {
                throw new SandboxFault("The confined JVM cannot read its own JDK.");
            }
            for (Path secret : List.of(sandbox.privateFile(), ownCode())) {
                if (canRead(jvm, secret)) {
                    return new Check(
                            JVM,
                            false,
                            "can read " + secret,
                            "Keep Stringent and its data outside the JDK and the system's library folders.");
                }
            }
            String detail = "Java " + sandbox.jdk().version() + " starts, and cannot read Stringent or its data";
            return new Check(JVM, true, detail, "");
        } catch (SandboxFault e) {
            return new Check(
                    JVM,
                    false,
                    String.valueOf(e.getMessage()),
                    "Under root the JVM runs as nobody, so the JDK must be in a folder that all may read, such as /opt."
                            + " Also check that /proc is mounted, that vm.overcommit_memory is not 2, and that ulimit"
                            + " -v and -d are unlimited.");
        }
    }

    private static boolean canRead(ConfinedJvm jvm, Path file) {
        jvm.write(Channel.REQUEST, file.toString().getBytes(UTF_8));
        Usage usage = jvm.run(RunLimits.of(Duration.ofSeconds(10), 1 << 20));
        if (usage.ending() != Ending.DONE) {
            throw new SandboxFault("The confined JVM ended (" + usage.ending() + "): " + jvm.text(Channel.STDERR));
        }
        return jvm.bytes(Channel.STDOUT).length > 0;
    }

    /** The jar holds the trusted library and the catalogue's solutions. */
    private static Path ownCode() {
        Path code = Bundled.originOf(Doctor.class);
        return Files.isDirectory(code) ? code.resolve("stringent/sandbox/Doctor.class") : code;
    }
}
