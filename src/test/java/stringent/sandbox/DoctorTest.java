package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.cli.Main;
import stringent.files.Bundled;
import stringent.judge.TestJudge;

class DoctorTest {
    @TempDir
    static Path folder;

    private static String withoutLandlock;

    @BeforeAll
    static void buildAKernelWithoutLandlock() throws Exception {
        Path source = Files.write(folder.resolve("w.c"), Bundled.read("stringent/sandbox/without_landlock.c"));
        withoutLandlock = folder.resolve("without-landlock").toString();
        assertThat(run(List.of("cc", "-Wall", "-Wextra", "-Werror", "-o", withoutLandlock, source.toString())))
                .isEqualTo("exit 0");
    }

    @Test
    void findsEveryLayerHere() {
        try (Sandbox sandbox = TestJudge.sandbox()) {
            assertThat(Doctor.examine(sandbox))
                    .allMatch(Check::ok)
                    .extracting(Check::layer)
                    .containsExactly("privileges", "landlock", "seccomp", "rlimits", "confined JVM");
        }
    }

    @Test
    void namesAMissingLayerAndWhatToDo() throws Exception {
        assertThat(stringent("doctor"))
                .containsPattern("FAILED +landlock")
                .containsPattern("ok +seccomp")
                .contains("Linux 5.13")
                .endsWith("exit 1");
    }

    @Test
    void theServerDoesNotStartWithoutALayer() throws Exception {
        assertThat(stringent("serve", "--port", "0"))
                .contains("never judges without", "Linux 5.13")
                .endsWith("exit 2");
    }

    @Test
    void theLauncherItselfRunsNothingWithoutALayer() throws Exception {
        Installation installation = new Installation(folder);
        installation.ensure();
        assertThat(run(List.of(
                        withoutLandlock,
                        installation.launcher().toString(),
                        "run",
                        "/",
                        "1",
                        "1",
                        "1",
                        "--",
                        "/bin/true")))
                .startsWith("Landlock is not available")
                .endsWith("exit 1");
    }

    @Test
    void refusesAFolderThatIsNoJdk() throws IOException {
        assertThatThrownBy(() -> Jdk.at(folder)).hasMessageContaining("is not a JDK");
        Path old = Files.createDirectory(folder.resolve("old"));
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"11.0.2\"");
        assertThatThrownBy(() -> Jdk.at(old)).hasMessageContaining("needs 17 or later");
    }

    private static String stringent(String... arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                withoutLandlock, java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(
                List.of(Main.class.getName(), "--data", folder.resolve("data").toString()));
        command.addAll(List.of(arguments));
        return run(command);
    }

    private static String run(List<String> command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), UTF_8) + "exit " + process.waitFor();
    }
}
