package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.algorithms.Kmp;
import stringent.files.Bundled;
import stringent.inside.Channel;
import stringent.inside.Guest;
import stringent.judge.Programs;
import stringent.judge.RunSummary;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.language.java.jvm.Jdk;
import stringent.language.java.jvm.JvmPlan;
import stringent.problem.Problem;

/**
 * Every probe runs twice: as a submission, where it must fail, and then in a plain JVM, where it must work. Targets are
 * open to every user, so that it is the sandbox and not their owner that stops it.
 */
class ContainmentTest {
    static final String ESCAPES = new String(Bundled.read("stringent/sandbox/Escapes.java.txt"), UTF_8);

    private static final Problem ROOMY = Programs.length("limits: {time_limit: 30, memory: 32}\n");
    private static final int NOBODY = 65534;

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    private Path file;

    @BeforeAll
    static void compileTheControl() throws IOException {
        Path source = Files.writeString(classes.resolve("Escapes.java"), ESCAPES);
        var silence = OutputStream.nullOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, silence, silence, "-proc:none", "-source", "17", "-target", "17", source.toString()))
                .isZero();
    }

    @BeforeEach
    void makeATarget() throws IOException {
        file = Files.writeString(folder.resolve("answers"), "42\n");
        openToAll(folder);
        openToAll(file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "read",
                "list",
                "write",
                "create",
                "make a folder",
                "link",
                "truncate",
                "rename",
                "delete",
                "chmod",
                "touch"
            })
    void cannotTouchFiles(String probe) throws Exception {
        assertRefused(probe, file);
        assertThat(folder.toFile().list()).containsExactly("answers");
        assertThat(file).hasContent("42\n");
        assertWorksUnconfined(probe, file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "udp", "listen"})
    void cannotUseTheNetwork(String probe) throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            assertContained(probe, listener.getLocalPort());
        }
    }

    @Test
    void cannotReachAUnixSocket() throws Exception {
        try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            listener.bind(UnixDomainSocketAddress.of(folder.resolve("socket")));
            openToAll(folder.resolve("socket"));
            assertContained("unix", folder.resolve("socket"));
        }
    }

    @Test
    void cannotStartAProcess() throws Exception {
        assertContained("spawn", "-");
    }

    @Test
    void cannotSignalOrSpyOnAnotherSubmissionOfTheSameUser() throws Exception {
        try (Sandbox sandbox = TestJudge.sandbox();
                ConfinedProcess other = TestJudge.jvms(sandbox).start(new JvmPlan(Guest.Role.RUNNER, 16 << 20))) {
            other.awaitReady();
            long pid = other.process().children().findAny().orElseThrow().pid();
            assertContained("read", "/proc/" + pid + "/cmdline");
            other.write(Channel.STDIN, "a secret test\n".getBytes(UTF_8));
            assertContained("read", "/proc/" + pid + "/fd/0");
            assertContained("read", "/proc/" + other.process().pid() + "/fd/100");
            assertRefused("signal", pid);
            other.awaitReady();
            assertWorksUnconfined("signal", pid);
        }
    }

    @Test
    void cannotSeeTheServersEnvironment() throws Exception {
        assertContained("environment", "PATH");
        assertContained("read", "/proc/" + ProcessHandle.current().pid() + "/environ");
    }

    @Test
    void cannotLoadTheTrustedLibrary() throws Exception {
        assertContained("library", Kmp.class.getName());
        assertContained("library from the system loader", Kmp.class.getName());
        try (Sandbox sandbox = TestJudge.sandbox()) {
            assertContained("read", TestJudge.jvms(sandbox).files().libraryJar());
        }
        assertThat(Programs.judge(Programs.main(Kmp.class.getName() + ".count(\"\", \"\");"))
                        .verdict())
                .isEqualTo(Verdict.CE);
    }

    @ParameterizedTest
    @CsvSource({"threads, RTE, too many threads", "off-heap, MLE, outside the heap", "output, OLE, more than 8 MiB"})
    void cannotExhaustTheHost(String probe, Verdict verdict, String words) throws Exception {
        RunSummary outcome = Programs.run(ROOMY, ESCAPES, probe + "\n-\n");
        assertThat(outcome.verdict()).isEqualTo(verdict);
        assertThat(outcome.message()).contains(words);
        assertWorksUnconfined(probe, "-");
    }

    @Test
    void runsWithNoPrivilegeAndOnlyItsOwnDescriptors() throws IOException {
        try (Sandbox sandbox = TestJudge.sandbox();
                ConfinedProcess jvm = TestJudge.jvms(sandbox).start(new JvmPlan(Guest.Role.RUNNER, 16 << 20))) {
            jvm.awaitReady();
            Path proc = Path.of(
                    "/proc/" + jvm.process().children().findAny().orElseThrow().pid());
            assertThat(Files.readString(proc.resolve("status")))
                    .contains("NoNewPrivs:\t1", "Seccomp:\t2", "CapEff:\t0000000000000000")
                    .doesNotContain("Uid:\t0");
            for (String fd : proc.resolve("fd").toFile().list()) {
                assertThat(Files.readSymbolicLink(proc.resolve("fd").resolve(fd))
                                .toString())
                        .matches("pipe:.*|/memfd:channel.*|.*/lib/modules|.*/guest\\.jar");
            }
        }
    }

    private void assertContained(String probe, Object target) throws Exception {
        assertRefused(probe, target);
        assertWorksUnconfined(probe, target);
    }

    private static void assertRefused(String probe, Object target) {
        RunSummary outcome = Programs.run(ROOMY, ESCAPES, probe + "\n" + target + "\n");
        assertThat(outcome.actual().text()).as("%s", outcome).isEqualTo("refused\n");
    }

    private void assertWorksUnconfined(String probe, Object target) throws Exception {
        String library = Path.of(Kmp.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        String java = Jdk.at(TestJudge.settings().jdk()).java().toString();
        Process control =
                new ProcessBuilder(java, "-XX:+UseSerialGC", "-cp", classes + ":" + library, "Escapes").start();
        try (var in = control.getOutputStream()) {
            in.write((probe + "\n" + target + "\n").getBytes(UTF_8));
        }
        assertThat(new String(control.getInputStream().readAllBytes(), UTF_8).strip())
                .as(new String(control.getErrorStream().readAllBytes(), UTF_8))
                .isEqualTo("escaped");
    }

    private static void openToAll(Path path) throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
        if (Files.getAttribute(path, "unix:uid").equals(0)) {
            Files.setAttribute(path, "unix:uid", NOBODY);
        }
    }
}
