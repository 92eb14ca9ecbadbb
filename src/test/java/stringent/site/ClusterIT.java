package stringent.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.web.Visitor;

/** Two web nodes and two workers, as processes that share nothing but one PostgreSQL. */
class ClusterIT {
    private static final String PASSWORD = TestDatabase.WORKER_PASSWORD;

    @TempDir
    Path folder;

    private final List<NodeProcess> nodes = new ArrayList<>();
    private EmbeddedPostgres postgres;

    @AfterEach
    void stop() throws IOException {
        nodes.forEach(NodeProcess::close);
        postgres.close();
    }

    @Test
    void losesNothingWhenOneOfEachIsKilledAndTheDatabaseRestarts() throws IOException {
        startPostgres(0);
        DatabaseAddress owner = DatabaseAddress.postgres(postgres.getJdbcUrl("postgres", "postgres"), null);
        Students students = new Students(owner);
        NodeProcess doomedServer = server("one", owner);
        NodeProcess lastingServer = server("two", owner);
        URI one = doomedServer.url();
        DatabaseAddress workerRole = createWorkerRole(owner);
        NodeProcess doomedWorker = worker("three", workerRole, Map.of("STRINGENT_DATABASE_PASSWORD", PASSWORD));
        URI two = lastingServer.url();

        doomedWorker.awaitReady();
        assertThat(students.signedIn(two).status("/account")).isEqualTo(200);
        long watched = students.submitRight(one).json().get("id").asLong();
        // Like a browser, connect again when the server ends a stream.
        Eventually.until("the other node's live page shows the verdict", () -> {
            try (Stream<String> events = students.signedIn(two).events("/submissions/" + watched + "/events")) {
                return events.anyMatch(line -> line.contains("Accepted"));
            }
        });

        long orphan = students.submitSlow(one);
        students.awaitState(two, orphan, "judging");
        assertThat(doomedWorker.kill()).isNotEmpty();
        Path passwordFile = Files.writeString(folder.resolve("password"), PASSWORD + "\r\n");
        NodeProcess lastingWorker =
                worker("four", workerRole, Map.of("STRINGENT_DATABASE_PASSWORD_FILE", passwordFile.toString()));

        Runnable endRushOnOne = students.rush(one);
        Runnable endRushOnTwo = students.rush(two);
        Eventually.until("the rush is under way", () -> students.acknowledged() > 20);
        doomedServer.kill();
        endRushOnOne.run();
        lastingWorker.awaitReady();
        postgres.close();
        assertThat(students.submitRight(two).status()).isEqualTo(503);
        endRushOnTwo.run();
        startPostgres(postgres.getPort());

        Eventually.until("the surviving node is well", () -> new Visitor(two).status("/health") == 200);
        assertThat(students.signedIn(two).status("/account")).isEqualTo(200);
        students.assertEachHasItsOneResult(false);
        assertThat(nodes)
                .allSatisfy(node ->
                        assertThat(node.output()).doesNotContain(PASSWORD, students.token(), "permission denied"));
    }

    /** The settings come from the environment here, and from flags in the other tests. */
    private NodeProcess server(String name, DatabaseAddress database) {
        return started(new NodeProcess(
                Map.of(
                        "STRINGENT_DATA", folder.resolve(name).toString(),
                        "STRINGENT_DATABASE", database.url(),
                        "STRINGENT_PORT", "0",
                        "STRINGENT_SUBMIT_LIMIT", "12",
                        "STRINGENT_WORKERS", "0"),
                "serve"));
    }

    private NodeProcess worker(String name, DatabaseAddress database, Map<String, String> password) {
        return started(new NodeProcess(
                password,
                "worker",
                "--data",
                folder.resolve(name).toString(),
                "--database",
                database.url(),
                "--workers",
                "1"));
    }

    private NodeProcess started(NodeProcess node) {
        nodes.add(node);
        return node;
    }

    private void startPostgres(int port) throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setServerConfig("password_encryption", "scram-sha-256")
                .setDataDirectory(folder.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(2))
                .start();
    }

    /** As the manual says, and with a password that the server really asks for. */
    private DatabaseAddress createWorkerRole(DatabaseAddress owner) throws IOException {
        Files.writeString(folder.resolve("postgres/pg_hba.conf"), """
                host all stringent_worker all scram-sha-256
                host all postgres all trust
                """);
        try (Database database = Database.open(owner)) {
            database.write(handle -> handle.execute("select pg_reload_conf()"));
        }
        return TestDatabase.asWorker(owner);
    }
}
