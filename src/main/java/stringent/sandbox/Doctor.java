package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import stringent.files.Bundled;
import stringent.inside.Channel;
import stringent.inside.Guest;

/** Tries each layer of the sandbox for real, and then a JVM under all of them. */
public final class Doctor {
    private static final String JVM = "confined JVM";

    /** Its cause turns what the launcher said into advice. */
    private record Layer(String name, UnaryOperator<String> cause) {}

    private static final List<Layer> LAYERS = List.of(
            new Layer("privileges", Causes::ofPrivileges),
            new Layer("landlock", Causes::ofLandlock),
            new Layer("seccomp", Causes::ofSeccomp),
            new Layer("rlimits", Causes::ofRlimits));

    private Doctor() {}

    public static List<Check> examine(Sandbox sandbox) {
        Path launcher = sandbox.installation().launcher();
        Check start = tryLayer(sandbox, new Layer("launcher", said -> Causes.ofLauncher(launcher, said)));
        if (!start.ok()) {
            // Nothing can be learnt about the layers, so none is blamed.
            return List.of(new Check(start.layer(), false, "cannot start: " + start.detail(), start.advice()));
        }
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
            int status = probe.onExit().join().exitValue();
            String detail = said.isBlank() ? "ended with status " + status : said.strip();
            return status == 0 ? new Check(layer.name(), true, detail, "") : failed(layer, detail);
        } catch (IOException e) {
            return failed(layer, String.valueOf(e.getMessage()));
        }
    }

    private static Check failed(Layer layer, String detail) {
        return new Check(layer.name(), false, detail, layer.cause().apply(detail));
    }

    private static Check tryJvm(Sandbox sandbox) {
        try (ConfinedJvm jvm = sandbox.start(new JvmPlan(Guest.Role.PROBE, 16 << 20))) {
            jvm.awaitReady();
            if (!canRead(jvm, sandbox.jdk().home().resolve("bin/javac"))) {
                throw new SandboxFault("The confined JVM cannot read its own JDK.");
            }
            for (Path secret : List.of(sandbox.installation().launcher(), ownCode())) {
                if (canRead(jvm, secret)) {
                    return new Check(
                            JVM,
                            false,
                            "can read " + secret,
                            "Keep Stringent and its data outside the JDK and the system's library folders.");
                }
            }
            String detail = "Java " + sandbox.jdk().version() + " starts, and cannot read Stringent or its data";
            return new Check(JVM, true, detail, JvmCauses.warning());
        } catch (SandboxFault e) {
            String advice = new JvmCauses(sandbox.jdk(), sandbox.installation()).advice();
            return new Check(JVM, false, String.valueOf(e.getMessage()), advice);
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
