package stringent.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.cli.Main;
import stringent.judge.JudgeSettings;
import stringent.judge.TestJudge;
import stringent.language.Languages;
import stringent.language.java.jvm.Jdk;

class DoctorTest {
    private static final int ENOSYS = 38;
    private static final String DOES_NOTHING = "int main(void) { return 0; }";

    private static Path otherKernel;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildAnotherKernel(@TempDir Path shared) throws IOException {
        otherKernel = Commands.compileResource("other_kernel", shared);
    }

    @Test
    void findsEveryLayerHere() {
        try (Languages languages = TestJudge.settings().openLanguages()) {
            assertThat(languages.examine())
                    .allMatch(Check::ok)
                    .extracting(Check::layer)
                    .containsExactly("privileges", "landlock", "seccomp", "rlimits", "confined JVM");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "38, 5.10.0-33-amd64, Use Linux 5.13 or later",
        "38, 5.14.0-503.40.1.el9_5.x86_64, 9.6 or later",
        "38, 5.14.0-700.1.1.el9_10.x86_64, built without CONFIG_SECURITY_LANDLOCK",
        "95, 6.1.0-37-amd64, it is turned off",
        "1, 6.1.0-37-amd64, refuses the landlock calls"
    })
    void namesWhyLandlockIsMissing(int error, String kernel, String cause) throws IOException {
        assertThat(Commands.run(otherKernel, error, stringent("-Dos.version=" + kernel), "doctor"))
                .containsPattern("FAILED +landlock")
                .containsPattern("ok +seccomp")
                .contains(cause)
                .endsWith("exit 1");
    }

    @Test
    void theServerDoesNotStartWithoutALayer() throws IOException {
        assertThat(Commands.run(otherKernel, ENOSYS, stringent(), "serve", "--port", "0"))
                .contains("never judges without", "Linux 5.13")
                .endsWith("exit 2");
    }

    @Test
    void theLauncherItselfRunsNothingWithoutALayer() throws IOException {
        List<String> run = List.of("run", "/", "1", "1", "1", "/bin/true", "--", "/bin/true");
        assertThat(Commands.run(otherKernel, ENOSYS, launcher(), run))
                .startsWith("Landlock is not available")
                .endsWith("exit 1");
    }

    @Test
    void goesOnWithoutARightThatTheKernelsVersionPromises() throws IOException {
        assertThat(Commands.run(otherKernel, "scopeless", stringent(), "doctor"))
                .contains("refused the signal scope", "The sandbox works")
                .endsWith("exit 0");
    }

    @Test
    void asksForAFilterThatSlowsNoOlderKernel() throws IOException {
        assertThat(Commands.run(otherKernel, "mitigating", launcher(), "probe", "seccomp"))
                .endsWith("exit 0");
    }

    @Test
    void blamesALauncherThatCannotStartAndNoLayer() throws IOException {
        Path launcher = launcher();
        Files.writeString(launcher, "#!/bin/false\n" + " ".repeat((int) Files.size(launcher) - 13));

        Check fault = onlyFaultWith(TestJudge.settings().jdk());
        assertThat(fault.layer()).isEqualTo("launcher");
        assertThat(fault.detail()).isEqualTo("cannot start: ended with status 1");
        assertThat(fault.advice()).contains(launcher + " is damaged");
    }

    @Test
    void mendsALauncherThatWasCopiedWithoutItsMode() throws IOException {
        Files.setPosixFilePermissions(launcher(), PosixFilePermissions.fromString("rw-r--r--"));
        assertThat(Commands.run(launcher(), "probe", "launcher")).endsWith("exit 0");
    }

    @Test
    void warnsOfAnInheritedLimitThatOnlyABiggerProgramWouldMeet() throws IOException {
        assertThat(Commands.run("prlimit", "--data=2000000000", stringent("-Xmx64m"), "doctor"))
                .contains("data size limited to 2000000000 bytes")
                .endsWith("exit 0");
    }

    @Test
    void namesAProcessorThatHasNoLauncher() throws IOException {
        assertThat(Commands.run(stringent("-Dos.arch=riscv64"), "doctor"))
                .contains("x86-64 or AArch64", "riscv64")
                .endsWith("exit 2");
    }

    @ParameterizedTest
    @CsvSource({
        "/lib/ld-musl-x86_64.so.1, built for musl",
        "/nowhere/ld-linux.so, needs the loader /nowhere/ld-linux.so"
    })
    void namesAJdkForAnotherCLibrary(String loader, String cause) throws IOException {
        Commands.compile(DOES_NOTHING, fakeJava(), "-Wl,--dynamic-linker=" + loader);
        assertThat(onlyFaultWith(fakeJdk()).advice()).contains(cause);
    }

    @Test
    void namesAJavaThatIsAScript() throws IOException {
        Files.writeString(fakeJava(), "#!/bin/sh\n").toFile().setExecutable(true, false);
        assertThat(onlyFaultWith(fakeJdk()).advice()).contains("is a script");
    }

    @Test
    void namesAJdkThatFailsOutsideTheSandboxToo() throws IOException {
        Commands.compile("#include <stdio.h>\nint main(void) { puts(\"no libjvm\"); return 1; }", fakeJava());
        assertThat(onlyFaultWith(fakeJdk()).advice()).contains("outside the sandbox too", "no libjvm");
    }

    @Test
    void namesTheFolderThatIsClosedToNobody() throws IOException {
        assumeTrue(Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0));
        Commands.compile(DOES_NOTHING, fakeJava());
        Files.setPosixFilePermissions(fakeJdk(), PosixFilePermissions.fromString("rwx------"));
        assertThat(onlyFaultWith(fakeJdk()).advice()).contains(fakeJdk() + " is closed");
    }

    @Test
    void blamesNothingThatItHasNotSeen() throws IOException {
        Commands.compile(DOES_NOTHING, fakeJava());
        assertThat(onlyFaultWith(fakeJdk()).advice()).startsWith("None of the usual causes");
    }

    @Test
    void refusesAFolderThatIsNoJdk() throws IOException {
        assertThatThrownBy(() -> Jdk.at(folder)).hasMessageContaining("is not a JDK");
        Path old = Files.createDirectory(folder.resolve("old"));
        Files.writeString(old.resolve("release"), "JAVA_VERSION=\"11.0.2\"");
        assertThatThrownBy(() -> Jdk.at(old)).hasMessageContaining("needs 17 or later");
    }

    @Test
    void asksAJdkWithoutAReleaseFileForItsVersion() throws IOException {
        Commands.compile("""
                #include <stdio.h>
                int main(void) { fputs("openjdk full version \\"17.0.3-internal+0-adhoc..src\\"", stderr); }""", fakeJava());
        Files.delete(fakeJdk().resolve("release"));
        assertThat(Jdk.at(fakeJdk())).isEqualTo(new Jdk(fakeJdk().toRealPath(), "17.0.3"));
    }

    @Test
    void takesAFolderThatLinksToAJdkForThatJdkAlone() throws IOException {
        Jdk real = Jdk.at(TestJudge.settings().jdk());
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("bin")).resolve("java"), real.java());
        assertThat(Jdk.at(folder)).isEqualTo(real);
    }

    private Check onlyFaultWith(Path jdk) {
        try (Languages languages = JudgeSettings.in(folder).withJdk(jdk).openLanguages()) {
            List<Check> faults =
                    languages.examine().stream().filter(check -> !check.ok()).toList();
            assertThat(faults).hasSize(1);
            return faults.get(0);
        }
    }

    private Path launcher() throws IOException {
        return new Launcher(folder).file();
    }

    private Path fakeJdk() {
        return folder.resolve("jdk");
    }

    /** Where the caller is to put a program, in a folder that otherwise passes for a JDK. */
    private Path fakeJava() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        for (String part : List.of("bin", "lib", "conf")) {
            Files.createDirectories(fakeJdk().resolve(part));
        }
        for (String file : List.of("release", "bin/javac", "lib/modules")) {
            Files.writeString(fakeJdk().resolve(file), "JAVA_VERSION=17");
        }
        return fakeJdk().resolve("bin/java");
    }

    private List<String> stringent() {
        return stringent("-Xshare:auto");
    }

    private List<String> stringent(String javaOption) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        return List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                javaOption,
                "-cp",
                classPath,
                Main.class.getName(),
                "--data",
                folder.toString());
    }
}
