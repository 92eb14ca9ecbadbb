package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Tries each layer of the sandbox for real. */
public final class Doctor {
    /** Its cause turns what the launcher said into advice. */
    private record Layer(String name, UnaryOperator<String> cause) {}

    private static final List<Layer> LAYERS = List.of(
            new Layer("privileges", Causes::ofPrivileges),
            new Layer("landlock", Causes::ofLandlock),
            new Layer("seccomp", Causes::ofSeccomp),
            new Layer("rlimits", Causes::ofRlimits));

    private Doctor() {}

    public static List<Check> examine(Sandbox sandbox) {
        Path launcher = sandbox.launcher().file();
        Check start = tryLayer(sandbox, new Layer("launcher", said -> Causes.ofLauncher(launcher, said)));
        if (!start.ok()) {
            // Nothing can be learnt about the layers, so none is blamed.
            return List.of(new Check(start.layer(), false, "cannot start: " + start.detail(), start.advice()));
        }
        List<Check> checks = new ArrayList<>();
        for (Layer layer : LAYERS) {
            checks.add(tryLayer(sandbox, layer));
        }
        return List.copyOf(checks);
    }

    private static Check tryLayer(Sandbox sandbox, Layer layer) {
        try {
            Process probe = sandbox.launcher().start(List.of("probe", layer.name()));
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
}
