package stringent.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.h2.jdbc.JdbcResultSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Accounts;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.course.Classroom;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.java.project.Projects;
import stringent.site.Site;
import stringent.submission.Submission;

class BackupTest {
    private final TestClock clock = new TestClock(Instant.parse("2026-09-01T12:00:00.123456Z"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void holdsOneMomentAlthoughOthersWriteMeanwhile(TestDatabase kind) throws IOException, SQLException {
        try (Database database = kind.open();
                Connection connection = database.dataSource().getConnection()) {
            addUser(database, "before");
            byte[] noise = new byte[200_000];
            new Random(1).nextBytes(noise);
            database.write(handle -> handle.execute("insert into content_parts values ('x', 0, ?)", (Object) noise));
            // The noise overflows the buffers, so this first runs long before the table of users is reached.
            ByteArrayOutputStream out = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    addUser(database, "during" + size());
                    super.write(bytes, offset, length);
                }
            };
            BackupWriter.write(connection, clock.instant(), out);

            Path file = Files.write(folder.resolve("b.zip"), out.toByteArray());
            assertThat(usernames(database)).contains("during0");
            assertThat(BackupZips.rows(file).get("users"))
                    .singleElement()
                    .asString()
                    .contains("before");
        }
    }

    @Test
    void coversATableThatNobodyListedAndIsForItsOwnerAlone() throws IOException {
        try (Database database = TestDatabase.H2.open()) {
            database.write(handle -> handle.execute("create table novel as select 7 as n, cast(null as text) as t"));
            Path file = backUp(database);

            assertThat(BackupZips.rows(file).get("novel")).containsExactly("[7,null]");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
            assertThatThrownBy(() -> backUp(database)).hasMessageContaining("already exists");
        }
    }

    @Test
    void noTableOfH2IsReadOntoTheHeapWhole() throws SQLException {
        try (Database database = TestDatabase.H2.open();
                Connection connection = database.dataSource().getConnection();
                Statement query = connection.createStatement()) {
            assertThat(SqlTable.allOf(connection)).isNotEmpty().allSatisfy(table -> {
                try (ResultSet rows = BackupWriter.streamRows(query, table)) {
                    assertThat(rows.unwrap(JdbcResultSet.class).getResult().isLazy())
                            .isTrue();
                }
            });
        }
    }

    @Test
    void anOlderBackupIsRestoredAndThenMigrated() {
        Path file;
        try (Database old = Database.openAtSchema(TestDatabase.H2.empty(), 1)) {
            addUser(old, "ada");
            file = backUp(old);
        }
        Restore.intoFolder(file, folder, false, clock);

        try (Database restored = Database.openMigrated(DatabaseAddress.embedded(folder))) {
            addUser(restored, "bob");
            assertThat(usernames(restored)).containsExactly("ada", "bob");
        }
    }

    @Test
    void aProjectAndItsForbiddenCallsAreRestored() {
        Classroom room = new Classroom();
        ForbiddenCalls rule = ForbiddenCalls.fromText("java.lang.String.startsWith, search");
        var pick = new AssignmentDraft.Pick(Classroom.KMP, BigDecimal.TEN, rule);
        var draft =
                new AssignmentDraft("Homework", "", room.due("2026-10-31T20:00", null), Rules.LENIENT, List.of(pick));
        long task = room.teaching
                .assignments()
                .create(room.instructor, draft)
                .tasks()
                .get(0)
                .id();
        SourceSet sent = Projects.picked(Projects.maven(Projects.COUNTER));
        long id = room.teaching.tasks().submit(room.teaching.tasks().open(room.student(), task), sent);

        Restore.intoFolder(backUp(room.site.database()), folder, false, clock);

        try (Site restored = new Site(Database.openMigrated(DatabaseAddress.embedded(folder)), clock, 0)) {
            Submission submission = restored.submissions().find(id).orElseThrow();
            SourceSet sources = restored.submissions().source(submission);
            assertThat(sources.names()).containsExactly("App.java", "text/Counter.java");
            assertThat(sources.files()).extracting(SourceFile::text).containsExactly(Projects.APP, Projects.COUNTER);
            assertThat(sources.leftOut()).isNotEmpty().isEqualTo(sent.leftOut());
            assertThat(submission.rule().forbidden()).isEqualTo(rule);
            assertThat(restored.teaching()
                            .assignments()
                            .list(room.instructor)
                            .get(0)
                            .tasks()
                            .get(0)
                            .forbidden())
                    .isEqualTo(rule);
        }
    }

    @Test
    void replacesASiteOnlyWhenAskedAndKeepsItsFile() throws IOException {
        Path file = backupOfOneUser();
        Path old = Files.writeString(folder.resolve("stringent.mv.db"), "damaged");

        assertThatThrownBy(() -> Restore.intoFolder(file, folder, false, clock)).hasMessageContaining("--replace");
        assertThat(old).hasContent("damaged");
        assertThat(Restore.intoFolder(file, folder, true, clock).setAside()).hasContent("damaged");
        try (Database restored = Database.openMigrated(DatabaseAddress.embedded(folder))) {
            assertThat(usernames(restored)).containsExactly("ada");
        }
    }

    @Test
    void leavesPostgresAsItWasWhenARestoreCannotBeDone() throws IOException {
        Path file = backupOfOneUser();
        assertThatThrownBy(() -> Restore.intoPostgres(file, TestDatabase.POSTGRES.migrated()))
                .hasMessageContaining("already has tables");

        DatabaseAddress empty = TestDatabase.POSTGRES.empty();
        Path miscounted = Files.copy(file, folder.resolve("miscounted.zip"));
        BackupZips.edit(miscounted, BackupManifest.ENTRY, text -> text.replace("\"rows\" : 1,", "\"rows\" : 2,"));
        assertThatThrownBy(() -> Restore.intoPostgres(miscounted, empty)).hasMessageContaining("the 2 rows it lists");
        assertThat(Restore.intoPostgres(file, empty).backup().takenAt()).isEqualTo(clock.instant());
    }

    @Test
    void refusesANewerADamagedAndAForeignFileBeforeTouchingAnything() throws IOException {
        Path file = backupOfOneUser();
        Path newer = Files.copy(file, folder.resolve("newer.zip"));
        BackupZips.edit(
                newer, BackupManifest.ENTRY, text -> text.replace("\"schemaVersion\" : ", "\"schemaVersion\" : 99"));
        Path altered = Files.copy(file, folder.resolve("altered.zip"));
        BackupZips.edit(altered, "tables/users.jsonl", text -> text.replace("ada", "eve"));
        byte[] whole = Files.readAllBytes(file);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));

        assertRefused(newer, "made by a newer release");
        assertRefused(altered, "the checksum of table users is wrong");
        assertRefused(cut, "is damaged");
        assertRefused(Files.writeString(folder.resolve("notes.txt"), "hello"), "not a Stringent backup");
        assertRefused(folder.resolve("absent.zip"), "There is no file");
    }

    private void assertRefused(Path file, String message) {
        Path site = TestDatabase.newFolder();
        assertThatThrownBy(() -> Restore.intoFolder(file, site, true, clock)).hasMessageContaining(message);
        assertThat(site).isEmptyDirectory();
    }

    private Path backupOfOneUser() {
        try (Database database = TestDatabase.H2.open()) {
            addUser(database, "ada");
            return backUp(database);
        }
    }

    private Path backUp(Database database) {
        Path file = folder.resolve("backup.zip");
        Backup.take(database, clock, file);
        return file;
    }

    private void addUser(Database database, String username) {
        new Accounts(database, clock).users().create(new NewUser(username, Role.STUDENT));
    }

    private static List<String> usernames(Database database) {
        return database.read(handle -> handle.select("select username from users order by id")
                .mapTo(String.class)
                .list());
    }
}
