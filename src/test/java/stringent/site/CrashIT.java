package stringent.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.submission.EchoSite;
import stringent.web.Visitor;

/** What a server on H2 has acknowledged survives whatever happens to the server. */
class CrashIT {
    /** More than a job has tries, which kills must not use up. Raise it with -Dstringent.kills=N for a soak. */
    private static final int KILLS = Integer.getInteger("stringent.kills", 5);

    @TempDir
    Path folder;

    @Test
    void killedAtRandomMomentsUnderLoadItLosesNothingAndLeavesNoSandbox() {
        Students students = new Students(DatabaseAddress.embedded(folder));
        Random random = new Random(8);
        List<ProcessHandle> sandboxes = new ArrayList<>();
        for (int round = 0; round < KILLS; round++) {
            try (NodeProcess server = NodeProcess.serve(folder)) {
                int enough = students.acknowledged() + 1 + random.nextInt(30);
                Runnable endRush = students.rush(server.url());
                Eventually.until("the rush is under way", () -> students.acknowledged() >= enough);
                LockSupport.parkNanos(Duration.ofMillis(random.nextInt(200)).toNanos());
                sandboxes.addAll(server.kill());
                endRush.run();
            }
        }
        System.out.printf(
                "%d kills, %d submissions acknowledged, %d sandbox processes ended with their server%n",
                KILLS, students.acknowledged(), sandboxes.size());
        assertThat(sandboxes).as("sandboxes running at the kills").isNotEmpty();
        students.assertEachHasItsOneResult(true);
    }

    @Test
    void onAFullDiskItRefusesClearlyThenRecoversAndOnSigtermItDrains() throws Exception {
        Students students = new Students(DatabaseAddress.embedded(folder));
        long slow;
        try (NodeProcess server = NodeProcess.serve(folder)) {
            URI url = server.url();
            students.awaitState(url, students.submitRight(url).json().get("id").asLong(), "done");

            fillDisk(server);
            Visitor.Reply refusal = students.submitRight(url);
            assertThat(refusal.status()).as(server::output).isEqualTo(503);
            assertThat(refusal.body()).contains("disk is full");
            Eventually.until("the health check fails", () -> new Visitor(url).status("/health") == 503);

            freeDisk(server);
            Eventually.until(
                    "it takes submissions again",
                    () -> students.submitRight(url).status() == 201);
            Eventually.until("the health check passes", () -> new Visitor(url).status("/health") == 200);

            slow = students.submitSlow(url);
            students.awaitState(url, slow, "judging");
            server.terminate();
            assertThat(server.output()).doesNotContain(students.token());
        }
        try (EchoSite echo = new EchoSite(DatabaseAddress.embedded(folder), 0)) {
            assertThat(echo.find(slow).verdict())
                    .as("judged before the server ended")
                    .isNotNull();
            assertThat(echo.site.status().nodes()).isEmpty();
        }
        students.assertEachHasItsOneResult(true);
    }

    /** Under a limit of one byte every write to a file fails, as on a disk that is full or has turned read-only. */
    private static void fillDisk(NodeProcess server) throws Exception {
        assertThat(limitFileSize(server.pid(), "1")).isZero();
    }

    /** A launcher that started meanwhile has inherited the limit, which unlike a full disk also stops its memory files. */
    private static void freeDisk(NodeProcess server) throws Exception {
        assertThat(limitFileSize(server.pid(), "unlimited")).isZero();
        for (ProcessHandle launcher :
                ProcessHandle.of(server.pid()).orElseThrow().children().toList()) {
            // It may have ended since it was listed.
            limitFileSize(launcher.pid(), "unlimited");
        }
    }

    private static int limitFileSize(long pid, String bytes) throws Exception {
        return new ProcessBuilder("prlimit", "--pid", String.valueOf(pid), "--fsize=" + bytes + ":")
                .start()
                .waitFor();
    }
}
