package stringent.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.files.Unavailable;
import stringent.files.UserError;

class DatabaseTest {
    private record Moment(Instant seenAt, String plainText) {}

    @ParameterizedTest
    @EnumSource
    void nestedWorkIsRolledBackWithTheOuterTransactionAndSendsNoSignal(TestDatabase kind) {
        try (Database database = kind.open();
                Signals signals = new Signals(database)) {
            SiteSettings settings = new SiteSettings(database);
            List<String> heard = new CopyOnWriteArrayList<>();
            signals.listen("topic", heard::add);
            assertThatThrownBy(() -> database.write(handle -> {
                        settings.set("colour", "red");
                        signals.send("topic", "undone");
                        throw new UserError("no");
                    }))
                    .hasMessage("no");
            database.write(handle -> {
                signals.send("topic", "kept");
                assertThat(heard).doesNotContain("kept");
            });
            assertThat(settings.get("colour")).isEmpty();
            assertThat(heard).containsOnlyOnce("kept").doesNotContain("undone");
        }
    }

    @ParameterizedTest
    @EnumSource
    void valuesComeBackAlikeFromBothDatabases(TestDatabase kind) {
        try (Database database = kind.open()) {
            Moment read = database.read(handle -> handle.select(
                            "select cast(? as timestamp with time zone) as seen_at, cast(? as text) as plain_text",
                            Instant.parse("2026-11-01T05:59:59.999999999Z"),
                            "a\0李")
                    .mapTo(Moment.class)
                    .one());
            assertThat(read).isEqualTo(new Moment(Instant.parse("2026-11-01T05:59:59.999999Z"), "a\uFFFD李"));
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesDataFromANewerRelease(TestDatabase kind) {
        DatabaseAddress address = kind.migrated();
        try (Database database = Database.open(address)) {
            database.write(
                    handle -> handle.execute("update flyway_schema_history set version = '999' where version = '1'"));
        }
        assertThatThrownBy(() -> Database.open(address))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("newer release");
    }

    @Test
    void aCommitIsInTheFileByTheTimeItReturns() {
        Path live = TestDatabase.newFolder();
        Path copy = TestDatabase.newFolder();
        try (Database database = Database.open(DatabaseAddress.embedded(live))) {
            new SiteSettings(database).set("acknowledged", "yes");
            // Copied inside a transaction, so that no save runs meanwhile.
            database.write(handle -> {
                handle.execute("insert into site_settings values ('uncommitted', 'yes')");
                assertThatCode(() -> Files.copy(live.resolve("stringent.mv.db"), copy.resolve("stringent.mv.db")))
                        .doesNotThrowAnyException();
            });
        }
        try (Database afterCrash = Database.open(DatabaseAddress.embedded(copy))) {
            assertThat(new SiteSettings(afterCrash).get("acknowledged")).contains("yes");
            assertThat(new SiteSettings(afterCrash).get("uncommitted")).isEmpty();
        }
    }

    @Test
    void signalsReachOtherNodesAndALostConnectionIsOwnedUpTo() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        try (Database one = Database.open(address);
                Database two = Database.open(address);
                Signals sender = new Signals(one);
                Signals receiver = new Signals(two)) {
            List<String> heard = new CopyOnWriteArrayList<>();
            receiver.listen("topic", heard::add);
            Eventually.until("the other node hears", () -> {
                sender.send("topic", "two words");
                return heard.contains("two words");
            });
            heard.clear();
            one.write(handle -> handle.execute("""
                    select pg_terminate_backend(pid) from pg_stat_activity
                    where datname = current_database() and (query = '' or query like 'listen %')"""));
            Eventually.until("it has connected again", () -> heard.contains(Signals.ANYTHING));
        }
    }

    @Test
    void aReadOnlyDatabaseRefusesClearlyAndRecoversByItself() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        try (Database database = Database.open(address)) {
            SiteSettings settings = new SiteSettings(database);
            assertThatThrownBy(() -> database.read(handle -> {
                        handle.execute("set default_transaction_read_only = on");
                        settings.set("colour", "red");
                        return true;
                    }))
                    .isInstanceOf(Unavailable.class)
                    .hasMessageContaining("read-only");
            settings.set("colour", "blue");
            assertThat(settings.get("colour")).contains("blue");
        }
    }

    @Test
    void nothingIsAcknowledgedIntoAFileThatIsNoLongerThere() throws IOException {
        DatabaseAddress address = TestDatabase.H2.migrated();
        Path aside = address.file().resolveSibling("aside");
        try (Database database = Database.open(address)) {
            SiteSettings settings = new SiteSettings(database);

            Files.move(address.file(), aside);
            assertThatThrownBy(() -> settings.set("colour", "red")).isInstanceOf(Unavailable.class);
            assertThat(settings.get("colour")).isEmpty();
            Files.move(aside, address.file());

            assertThatThrownBy(() ->
                            database.write(handle -> address.file().toFile().renameTo(aside.toFile())))
                    .isInstanceOf(Unavailable.class);
            Files.move(aside, address.file());

            settings.set("colour", "blue");
            assertThat(settings.get("colour")).contains("blue");
        }
    }

    /** The tests' server is started with it off. */
    @Test
    void aCommitOnPostgresWaitsForTheLogWhateverTheServerIsSetTo() {
        try (Database database = TestDatabase.POSTGRES.open()) {
            assertThat(database.<String>read(handle -> handle.select(
                                    "select reset_val || ' ' || setting from pg_settings where name = 'synchronous_commit'")
                            .mapTo(String.class)
                            .one()))
                    .isEqualTo("off on");
        }
    }

    @Test
    void anInterruptedThreadDoesNotCloseTheFile() {
        try (Database database = TestDatabase.H2.open()) {
            SiteSettings settings = new SiteSettings(database);

            try {
                database.write(handle -> {
                    settings.set("during", "yes");
                    Thread.currentThread().interrupt();
                });
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
            settings.set("after", "yes");
            assertThat(settings.get("during")).contains("yes");
        }
    }

    @Test
    void theWorkerRoleReadsNoCredentialAndChangesNoAccount() {
        try (Database worker = Database.openMigrated(TestDatabase.asWorker(TestDatabase.POSTGRES.migrated()))) {
            worker.write(handle -> handle.execute("select * from submission_sources"));
            for (String statement : List.of(
                    "select * from passwords",
                    "select * from sessions",
                    "select * from api_tokens",
                    "select * from one_time_links",
                    "select email from users",
                    "update users set role = 'ADMIN'",
                    "delete from results",
                    "select join_code from courses",
                    "select link_secret from scoreboard_settings",
                    "create function pg_notify(varchar, varchar) returns int language sql as 'select 1'")) {
                assertThatThrownBy(() -> worker.write(handle -> handle.execute(statement)))
                        .hasMessageContaining("permission denied");
            }
        }
    }

    @Test
    void theWorkerRoleReadsNoSettingButTheSeedAndPlantsNoSerialisedObject() {
        DatabaseAddress address = TestDatabase.POSTGRES.migrated();
        try (Database owner = Database.open(address);
                Database worker = Database.openMigrated(TestDatabase.asWorker(address))) {
            List.of("secret-seed", "sign-up-code", "draft-secret")
                    .forEach(name -> new SiteSettings(owner).set(name, "1"));

            assertThat(worker.<List<String>>read(handle -> handle.select("select name from site_settings")
                            .mapTo(String.class)
                            .list()))
                    .containsExactly("secret-seed");
            assertThatThrownBy(() -> worker.write(handle -> handle.execute("""
        insert into jobs (task_name, task_instance, task_data, execution_time, picked, version, priority, lane, owner_id)
        values ('judge', '1', 'object', now(), false, 1, 1, 'VERDICT', 1)""")))
                    .hasMessageContaining("jobs_hold_no_data");
        }
    }

    @Test
    void refusesADatabaseThatCannotHoldEveryName() {
        DatabaseAddress latin = TestDatabase.postgresIn("LATIN1");

        assertThatThrownBy(() -> Database.open(latin))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("LATIN1", "UTF8");
    }

    @Test
    void aWorkerDoesNotCreateTables() {
        assertThatThrownBy(() -> Database.openMigrated(TestDatabase.H2.empty()))
                .hasMessageContaining("stringent serve");
    }

    @Test
    void anAddressShowsNoPassword() {
        assertThat(DatabaseAddress.postgres("jdbc:postgresql://db/site?password=one", "two"))
                .hasToString("jdbc:postgresql://db/site");
    }
}
