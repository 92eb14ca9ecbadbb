package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.inside.Channel;
import stringent.judge.TestJudge;
import stringent.language.java.jvm.Jdk;

/** A submission can reach native code through Unsafe, so the filter is also tried from C, with the same control. */
class SystemCallsTest {
    private static final int CALLS = 13;
    private static final String ROOM = String.valueOf(1L << 30);

    @TempDir
    Path folder;

    @Test
    void refusesWhatWorksUnconfined() throws Exception {
        Path program = Commands.compileResource("system_calls", folder);
        Path file = Files.writeString(folder.resolve("readable"), "42\n");
        for (Path path : List.of(folder, program, file)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
        }

        Jdk jdk = Jdk.at(TestJudge.settings().jdk());
        SystemLibraries libraries = SystemLibraries.of(jdk.java(), jdk.home());
        List<String> arguments = new ArrayList<>(
                List.of("run", "/", ROOM, ROOM, "4", libraries.loader().toString()));
        libraries.readable().forEach(path -> arguments.add(path.toString()));
        arguments.addAll(List.of(file.toString(), "--", program.toString(), file.toString()));
        try (Sandbox sandbox = TestJudge.sandbox();
                ConfinedProcess confined =
                        new ConfinedProcess(sandbox.launcher().start(arguments), closed -> {})) {
            confined.awaitReady();
            assertThat(confined.text(Channel.STDOUT).lines())
                    .hasSize(CALLS)
                    .allMatch(line -> line.endsWith(": refused"));
        }
        assertThat(file).hasContent("42\n");

        ProcessBuilder control = new ProcessBuilder(program.toString(), file.toString())
                .redirectInput(Files.writeString(folder.resolve("input"), "x").toFile());
        assertThat(output(control).lines()).hasSize(CALLS).allMatch(line -> line.endsWith(": worked"));
    }

    private static String output(ProcessBuilder command) throws Exception {
        return new String(
                command.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
    }
}
