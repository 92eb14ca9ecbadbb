package stringent.language.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import stringent.files.Bundled;
import stringent.inside.Channel;
import stringent.inside.Guest;
import stringent.sandbox.Check;
import stringent.sandbox.ConfinedProcess;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Sandbox;
import stringent.sandbox.SandboxFault;
import stringent.sandbox.Usage;

/** Tries a JVM under all the layers of the sandbox. */
public final class JvmCheck {
    private static final String JVM = "confined JVM";

    private JvmCheck() {}

    public static Check of(Sandbox sandbox, JvmStarter jvms) {
        try (ConfinedProcess jvm = jvms.start(new JvmPlan(Guest.Role.PROBE, 16 << 20))) {
            jvm.awaitReady();
            if (!canRead(jvm, jvms.jdk().home().resolve("bin/javac"))) {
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
            String detail = "Java " + jvms.jdk().version() + " starts, and cannot read Stringent or its data";
            return new Check(JVM, true, detail, JvmCauses.warning());
        } catch (SandboxFault e) {
            String advice = new JvmCauses(jvms.jdk(), jvms.files().folder()).advice();
            return new Check(JVM, false, String.valueOf(e.getMessage()), advice);
        }
    }

    private static boolean canRead(ConfinedProcess jvm, Path file) {
        jvm.write(Channel.REQUEST, file.toString().getBytes(UTF_8));
        Usage usage = jvm.run(RunLimits.of(Duration.ofSeconds(10), 1 << 20));
        if (usage.ending() != Ending.DONE) {
            throw new SandboxFault("The confined JVM ended (" + usage.ending() + "): " + jvm.text(Channel.STDERR));
        }
        return jvm.bytes(Channel.STDOUT).length > 0;
    }

    /** The jar holds the trusted library and the catalogue's solutions. */
    private static Path ownCode() {
        Path code = Bundled.originOf(JvmCheck.class);
        return Files.isDirectory(code) ? code.resolve(JvmCheck.class.getName().replace('.', '/') + ".class") : code;
    }
}
