package stringent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.site.ControlSocket;
import stringent.site.FolderLock;
import stringent.site.Site;

class BackupCommandsTest {
    private final StringWriter said = new StringWriter();
    private final Path data = TestDatabase.newFolder();
    private final Path backups = TestDatabase.newFolder();

    @Test
    void theRunningServerTakesTheBackupAndCannotBeRestoredOver() throws IOException {
        Path file;
        try (FolderLock lock = FolderLock.take(data);
                Site site = new Site(Database.open(DatabaseAddress.embedded(data)), new TestClock(), 0);
                ControlSocket socket = ControlSocket.listen(data, site)) {
            site.accounts().users().create(new NewUser("ada", Role.STUDENT));
            assertThat(run("backup", backups, "--data", data)).as("%s", said).isZero();
            try (Stream<Path> written = Files.list(backups)) {
                file = written.findFirst().orElseThrow();
            }
            assertThat(file.getFileName().toString()).matches("stringent-[0-9]{8}-[0-9]{6}\\.zip");
            assertThat(run("restore", file, "--replace", "--data", data)).isEqualTo(2);
            assertThat(said.toString()).contains("Wrote " + file, "as of 2026-09-01T12:00:00Z", "is in use");
        }
        assertThat(data).isDirectoryNotContaining("glob:**.partial");
        Path elsewhere = backups.resolve("new site");
        assertThat(run("restore", "--check", file)).isZero();
        assertThat(run("restore", file, "--data", elsewhere)).isZero();
        assertThat(run("user", "reset", "ada", "--data", elsewhere))
                .as("%s", said)
                .isZero();
    }

    @Test
    void aMistypedDataFolderIsNotBackedUpAsAnEmptySite() {
        assertThat(run("backup", backups, "--data", data.resolve("typo"))).isEqualTo(2);
        assertThat(said.toString()).contains("holds no site");
        assertThat(backups).isEmptyDirectory();
    }

    @Test
    void aFolderThatCannotBeLookedIntoIsNotSaidToHoldNoSite() throws IOException {
        // Permissions do not stop root, but a link to itself does.
        Path closed = Files.createSymbolicLink(data.resolve("loop"), Path.of("loop"));

        assertThat(run("backup", backups, "--data", closed)).isEqualTo(2);
        assertThat(said.toString()).contains("Cannot make the folder").doesNotContain("holds no site");
    }

    @Test
    void anEmptyDatabaseIsNotBackedUp() {
        assertThat(run(
                        "backup",
                        backups,
                        "--database",
                        TestDatabase.POSTGRES.empty().url()))
                .isEqualTo(2);

        assertThat(said.toString()).contains("does not have this release's tables");
        assertThat(backups).isEmptyDirectory();
    }

    private int run(Object... arguments) {
        PrintWriter out = new PrintWriter(said);
        return Main.run(out, out, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
