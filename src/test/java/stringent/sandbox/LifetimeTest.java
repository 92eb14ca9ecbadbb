package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.database.Eventually;
import stringent.inside.Guest;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.language.java.jvm.JvmPlan;

/** No confined JVM outlives the worker that started it, however that ends. */
class LifetimeTest {
    /** A worker in a process of its own. It has a plain child too, as the control. */
    static final class Worker {
        private Worker() {}

        public static void main(String[] args) throws IOException {
            System.out.println(new ProcessBuilder("sleep", "300").start().pid());
            Programs.run(Programs.length("limits: {time_limit: 50}\n"), ContainmentTest.ESCAPES, "spin\n-\n");
        }
    }

    @Test
    void aRunningSubmissionDiesWithItsKilledWorker() throws IOException {
        Process worker = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dstringent.jdk=" + TestJudge.settings().jdk(),
                        "-Dstringent.testData=" + TestJudge.settings().dataFolder(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        ProcessHandle control = ProcessHandle.of(
                        Long.parseLong(worker.inputReader(UTF_8).readLine()))
                .orElseThrow();
        try {
            Eventually.until(
                    "the submission to spin", () -> worker.descendants().anyMatch(LifetimeTest::isSpinning));
            List<ProcessHandle> confined = worker.descendants()
                    .filter(process -> !process.equals(control))
                    .toList();
            worker.destroyForcibly().onExit().join();
            Eventually.until("the sandboxes to end", () -> confined.stream().allMatch(LifetimeTest::isDead));
            assertThat(isDead(control)).isFalse();
        } finally {
            worker.destroyForcibly();
            control.destroyForcibly();
        }
    }

    @Test
    void aJvmDiesWithItsKilledLauncherButNotWithTheThreadThatStartedIt() throws Exception {
        try (Sandbox sandbox = TestJudge.sandbox()) {
            ConfinedProcess[] started = new ConfinedProcess[1];
            Thread starter = new Thread(
                    () -> started[0] = TestJudge.jvms(sandbox).start(new JvmPlan(Guest.Role.RUNNER, 16 << 20)));
            starter.start();
            starter.join();
            started[0].awaitReady();
            ProcessHandle jvm = started[0].process().children().findAny().orElseThrow();
            assertThat(isDead(jvm)).isFalse();
            started[0].process().destroyForcibly();
            Eventually.until("the JVM to end", () -> isDead(jvm));
        }
    }

    private static boolean isSpinning(ProcessHandle process) {
        return process.info().commandLine().orElse("").endsWith("RUNNER")
                && process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 700;
    }

    /** An orphan stays a zombie where nothing reaps it, and a zombie has no command line. */
    private static boolean isDead(ProcessHandle process) {
        return process.info().commandLine().isEmpty();
    }
}
