package stringent.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.inside.Guest;
import stringent.judge.TestJudge;
import stringent.language.java.jvm.Jdk;
import stringent.language.java.jvm.JvmPlan;

/** The sandbox takes nothing for granted from the machine that built it. */
class PortabilityTest {
    @TempDir
    Path folder;

    @Test
    void theLauncherNeedsNoLoaderWhereAJvmDoes() throws IOException {
        try (Sandbox sandbox = TestJudge.sandbox()) {
            assertThat(SystemLibraries.loaderOf(sandbox.launcher().file())).isEmpty();
            assertThat(SystemLibraries.loaderOf(TestJudge.jvms(sandbox).jdk().java()))
                    .get()
                    .matches(Files::isExecutable);
        }
    }

    @Test
    void findsALibraryThatOnlyTheJvmsOwnLibraryKnowsOfAndNotItsNeighbours() throws IOException {
        Path elsewhere = Files.createDirectories(folder.resolve("some store")).toRealPath();
        Path home = Files.createDirectories(folder.resolve("a jdk")).toRealPath();
        Path needed =
                Commands.compile("int odd(void) { return 1; }", elsewhere.resolve("libodd.so"), "-shared", "-fPIC");
        Commands.compile(
                "int odd(void); int use(void) { return odd(); }",
                Files.createDirectories(home.resolve("lib/server")).resolve("libjvm.so"),
                "-shared",
                "-fPIC",
                "-L" + elsewhere,
                "-lodd",
                "-Wl,-rpath," + elsewhere);
        Commands.compile(
                "int main(void) { return 0; }",
                Files.createDirectory(home.resolve("bin")).resolve("java"));

        List<Path> readable = SystemLibraries.of(home.resolve("bin/java"), home).readable();

        assertThat(readable).contains(needed).noneMatch(elsewhere::startsWith);
    }

    @ParameterizedTest
    @CsvSource({
        "17, false",
        "17.0.4.1, false",
        "17.0.9, false",
        "17.0.10, true",
        "20.0.2, false",
        "21, false",
        "21.0.1, true",
        "25, true"
    })
    void asksForHugePagesOnlyOfAJdkThatDoesNotCrashOnThem(String version, boolean asked) {
        List<String> options = new JvmPlan(Guest.Role.RUNNER, 16 << 20).options(new Jdk(folder, version));
        assertThat(options.contains("-XX:+UseTransparentHugePages")).isEqualTo(asked);
    }

    @Test
    void aCoreThatTheHostInsistsOnHoldsNoMemory() throws IOException {
        try (Sandbox sandbox = TestJudge.sandbox();
                ConfinedProcess jvm = TestJudge.jvms(sandbox).start(new JvmPlan(Guest.Role.RUNNER, 16 << 20))) {
            jvm.awaitReady();
            long guest = jvm.process().children().findAny().orElseThrow().pid();
            assertThat(Files.readAllLines(Path.of("/proc/" + guest + "/coredump_filter")))
                    .containsExactly("00000000");
        }
    }
}
