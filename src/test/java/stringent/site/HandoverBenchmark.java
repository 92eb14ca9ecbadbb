package stringent.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.TestDatabase;

/**
 * How long a killed worker's submission waits for another worker. It is no part of the test suite; run it with
 * {@code mvn -Dquick test -Dtest=HandoverBenchmark}.
 */
class HandoverBenchmark {
    @TempDir
    Path folder;

    @Test
    void fromTheKillUntilAnotherWorkerHasTheJob() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        Students students = new Students(address);
        try (Database database = Database.open(address);
                NodeProcess server = node("server", address, "serve", "--workers=0", "--port=0")
                        .awaitReady();
                NodeProcess older =
                        node("older", address, "worker", "--workers=1").awaitReady();
                NodeProcess newer =
                        node("newer", address, "worker", "--workers=1").awaitReady()) {
            students.submitSlow(server.url());
            Eventually.until("a worker has the job", () -> holder(database).isPresent());
            String first = holder(database).orElseThrow();
            String newest =
                    database.read(handle -> handle.select("select name from nodes order by started_at desc limit 1")
                            .mapTo(String.class)
                            .one());

            long killedAt = System.nanoTime();
            assertThat((first.equals(newest) ? newer : older).kill()).isNotEmpty();
            Eventually.until(
                    "the other has it", () -> !holder(database).orElse(first).equals(first));

            System.out.printf("Resumed %.1f s after the kill%n", (System.nanoTime() - killedAt) / 1e9);
            students.assertEachHasItsOneResult(false);
        }
    }

    private NodeProcess node(String name, DatabaseAddress database, String... arguments) {
        return new NodeProcess(
                Map.of("STRINGENT_DATA", folder.resolve(name).toString(), "STRINGENT_DATABASE", database.url()),
                arguments);
    }

    private static Optional<String> holder(Database database) {
        return database.read(handle -> handle.select("select picked_by from jobs where picked")
                .mapTo(String.class)
                .findOne());
    }
}
