package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.files.Bundled;
import stringent.inside.Channel;
import stringent.judge.TestJudge;

/** A submission can reach native code through Unsafe, so the filter is also tried from C, with the same control. */
class SystemCallsTest {
    private static final int CALLS = 13;
    private static final String ROOM = String.valueOf(1L << 30);

    @TempDir
    Path folder;

    @Test
    void refusesWhatWorksUnconfined() throws Exception {
        Path source = Files.write(folder.resolve("calls.c"), Bundled.read("stringent/sandbox/system_calls.c"));
        Path program = folder.resolve("calls");
        Path file = Files.writeString(folder.resolve("readable"), "42\n");
        assertThat(output(new ProcessBuilder("cc", "-Wall", "-Werror", "-o", program.toString(), source.toString())))
                .isEmpty();
        for (Path path : List.of(folder, program, file)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
        }

        List<String> arguments =
                List.of("run", "/", ROOM, ROOM, "4", file.toString(), "--", program.toString(), file.toString());
        try (Sandbox sandbox = TestJudge.sandbox();
                ConfinedJvm confined = new ConfinedJvm(sandbox.launch(arguments), closed -> {})) {
            confined.awaitReady();
            assertThat(confined.text(Channel.STDOUT).lines())
                    .hasSize(CALLS)
                    .allMatch(line -> line.endsWith(": refused"));
        }
        assertThat(file).hasContent("42\n");

        ProcessBuilder control = new ProcessBuilder(program.toString(), file.toString()).redirectInput(source.toFile());
        assertThat(output(control).lines()).hasSize(CALLS).allMatch(line -> line.endsWith(": worked"));
    }

    private static String output(ProcessBuilder command) throws Exception {
        return new String(
                command.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
    }
}
