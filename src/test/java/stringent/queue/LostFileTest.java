package stringent.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.Signals;

class LostFileTest {
    private static final JobKind KIND = new JobKind("verdict", Lane.VERDICT);

    @TempDir
    Path folder;

    private final AtomicInteger runs = new AtomicInteger();
    private final CompletableFuture<Thread> lastTry = new CompletableFuture<>();
    private final CompletableFuture<String> outcome = new CompletableFuture<>();

    @Test
    void aJobThatFailsWhileTheDatabasesFileCannotBeWrittenUsesNoTry() throws IOException {
        try (Database database = Database.open(DatabaseAddress.embedded(folder));
                Signals signals = new Signals(database)) {
            JobQueue queue = new JobQueue(database, signals);
            try (Workers workers = new Workers(queue, 1)) {
                workers.register(KIND, new LosesTheFileOnItsLastTry());
                queue.add(KIND, "1", 1);
                workers.start("test");

                Thread worker = lastTry.join();
                Eventually.until(
                        "the failure is dealt with",
                        () -> !EnumSet.of(Thread.State.RUNNABLE, Thread.State.BLOCKED)
                                .contains(worker.getState()));
                Files.move(folder.resolve("aside"), folder.resolve(DatabaseAddress.FILE_NAME));

                Eventually.until("the job has ended", outcome::isDone);
                assertThat(outcome.join()).isEqualTo("done");
            }
        }
    }

    private final class LosesTheFileOnItsLastTry implements JobHandler {
        @Override
        public void run(String key, Turn turn) {
            int run = runs.incrementAndGet();
            if (run == Workers.TRIES) {
                folder.resolve(DatabaseAddress.FILE_NAME)
                        .toFile()
                        .renameTo(folder.resolve("aside").toFile());
                lastTry.complete(Thread.currentThread());
            }
            if (run <= Workers.TRIES) {
                throw new IllegalStateException("cannot build the tests");
            }
            outcome.complete("done");
        }

        @Override
        public void giveUp(String key, Throwable cause) {
            outcome.complete("given up");
        }
    }
}
