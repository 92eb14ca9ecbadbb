package stringent.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import stringent.cli.Main;
import stringent.database.Eventually;

/** {@code stringent serve} or {@code stringent worker} as a process of its own. */
final class NodeProcess implements AutoCloseable {
    static final List<String> JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1");

    private static final String READY = "Stringent is ";

    private final Process process;
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final Thread reader = new Thread(this::read, "node-output");

    NodeProcess(Map<String, String> environment, String... arguments) {
        this(fromClassPath(environment, arguments));
    }

    NodeProcess(ProcessBuilder builder) {
        try {
            process = builder.redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        reader.start();
    }

    static NodeProcess serve(Path folder) {
        return new NodeProcess(
                Map.of(), "serve", "--data", folder.toString(), "--port", "0", "--submit-limit", "0", "--workers", "2");
    }

    NodeProcess awaitReady() {
        Eventually.until(
                "the node is ready",
                () -> !reader.isAlive() || readyLine().findAny().isPresent());
        assertThat(readyLine()).as(this::output).isNotEmpty();
        return this;
    }

    URI url() {
        String line = awaitReady().readyLine().findFirst().orElseThrow();
        return URI.create(line.substring(line.lastIndexOf(' ') + 1));
    }

    long pid() {
        return process.pid();
    }

    String output() {
        return String.join("\n", lines);
    }

    /** Sends SIGKILL, and waits until the node and every sandbox that it had started are gone. */
    List<ProcessHandle> kill() {
        List<ProcessHandle> sandboxes = process.descendants().toList();
        process.toHandle().destroyForcibly();
        process.onExit().join();
        // A dead process that nobody has reaped yet still counts as alive, but has no command.
        Eventually.until(
                "no sandbox is left",
                () -> sandboxes.stream()
                        .allMatch(sandbox -> sandbox.info().command().isEmpty()));
        return sandboxes;
    }

    /** Sends SIGTERM, and waits for the end. */
    void terminate() {
        process.toHandle().destroy();
        Eventually.until("the node has stopped", () -> !reader.isAlive() && !process.isAlive());
    }

    @Override
    public void close() {
        kill();
    }

    private static ProcessBuilder fromClassPath(Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(JAVA);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeIf(name -> name.startsWith("STRINGENT_"));
        builder.environment().putAll(environment);
        return builder;
    }

    private Stream<String> readyLine() {
        return lines.stream().filter(line -> line.startsWith(READY));
    }

    private void read() {
        try (BufferedReader output = process.inputReader(UTF_8)) {
            output.lines().forEach(line -> {
                lines.add(line);
                if (line.contains(" WARN ") || line.contains(" ERROR ") || line.startsWith("stringent:")) {
                    System.err.println("[" + process.pid() + "] " + line);
                }
            });
        } catch (IOException | UncheckedIOException e) {
            lines.add(e.toString());
        }
    }
}
