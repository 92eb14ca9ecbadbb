package stringent.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Kills a process that does nothing but commit, which reaches far more moments than killing a whole server can. */
class DiskSyncIT {
    private static final int KILLS = Integer.getInteger("stringent.kills", 5);

    @Test
    void whatWasAcknowledgedBeforeAKillIsThereAfterIt() throws IOException {
        Path folder = TestDatabase.newFolder();
        Facts.createIn(folder);
        Random random = new Random(1);
        Set<Long> acknowledged = new TreeSet<>();
        for (int round = 0; round < KILLS; round++) {
            runAndKill(folder, 1 + random.nextInt(40), acknowledged);
            Path copy = TestDatabase.newFolder();
            Files.copy(folder.resolve("stringent.mv.db"), copy.resolve("stringent.mv.db"));
            Facts.assertWholeIn(copy, acknowledged);
        }
    }

    private static void runAndKill(Path folder, int commits, Set<Long> acknowledged) throws IOException {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader ids = writer.inputReader(UTF_8)) {
            int read = 0;
            for (String id = ids.readLine(); id != null; id = ids.readLine()) {
                assertThat(acknowledged.add(Long.parseLong(id)))
                        .as("id %s is new", id)
                        .isTrue();
                if (++read == commits) {
                    writer.toHandle().destroyForcibly();
                }
            }
            assertThat(read).isGreaterThanOrEqualTo(commits);
        } finally {
            writer.destroyForcibly().onExit().join();
        }
    }

    /** Adds rows and prints their ids, while other threads change them without syncing, as workers do. */
    static final class Writer {
        public static void main(String[] arguments) {
            Database database = Database.open(DatabaseAddress.embedded(Path.of(arguments[0])));
            for (int i = 0; i < 4; i++) {
                new Thread(() -> keepAdding(database)).start();
            }
            new Thread(() -> keepChanging(database)).start();
        }

        private static void keepAdding(Database database) {
            while (!System.out.checkError()) {
                System.out.print(Facts.add(database) + "\n");
            }
        }

        private static void keepChanging(Database database) {
            while (!System.out.checkError()) {
                Facts.changeLast(database);
            }
        }
    }
}
