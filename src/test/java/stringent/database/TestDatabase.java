package stringent.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import stringent.files.Folders;

/**
 * Fresh databases of either kind. Use it as {@code @ParameterizedTest @EnumSource void x(TestDatabase kind)}, and close
 * what {@link #open} returns. Each is a copy of one migrated template, and PostgreSQL starts once, on first need.
 */
public enum TestDatabase {
    H2 {
        @Override
        public DatabaseAddress empty() {
            return DatabaseAddress.embedded(newFolder());
        }

        @Override
        public DatabaseAddress migrated() {
            Path folder = newFolder();
            try {
                Files.copy(H2Template.FILE, folder.resolve(H2Template.FILE.getFileName()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return DatabaseAddress.embedded(folder);
        }
    },
    POSTGRES {
        @Override
        public DatabaseAddress empty() {
            return Postgres.create("test" + COUNT.incrementAndGet(), "template0");
        }

        @Override
        public DatabaseAddress migrated() {
            return Postgres.create("test" + COUNT.incrementAndGet(), Postgres.TEMPLATE);
        }
    };

    public static final String WORKER_PASSWORD = "a test password";

    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Path ROOT = root();

    /** A new database with no tables. */
    public abstract DatabaseAddress empty();

    /** A new database with every table and no rows. */
    public abstract DatabaseAddress migrated();

    public Database open() {
        return Database.open(migrated());
    }

    /** Grants a PostgreSQL database's worker role what the manual says, and returns the address to use it by. */
    public static DatabaseAddress asWorker(DatabaseAddress owner) {
        try (Database database = Database.open(owner)) {
            String grants = Files.readString(Path.of("docs/worker-role.sql"));
            database.write(handle -> {
                if (handle.select("select 1 from pg_roles where rolname = 'stringent_worker'")
                        .mapTo(int.class)
                        .findOne()
                        .isEmpty()) {
                    handle.execute("create role stringent_worker login password '" + WORKER_PASSWORD + "'");
                }
                handle.createScript(grants).execute();
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return DatabaseAddress.postgres(owner.url().replace("user=postgres", "user=stringent_worker"), WORKER_PASSWORD);
    }

    static DatabaseAddress postgresIn(String encoding) {
        return Postgres.create("test" + COUNT.incrementAndGet(), "template0 locale 'C' encoding '" + encoding + "'");
    }

    /** A folder that is deleted when the JVM ends. */
    public static Path newFolder() {
        return Folders.createPrivate(ROOT.resolve("folder" + COUNT.incrementAndGet()));
    }

    private static Path root() {
        try {
            Path root = Files.createTempDirectory("stringent-databases");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(root)));
            return root;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class H2Template {
        static final Path FILE = create();

        private static Path create() {
            Path folder = newFolder();
            Database.open(DatabaseAddress.embedded(folder)).close();
            return folder.resolve("stringent.mv.db");
        }
    }

    private static final class Postgres {
        static final String TEMPLATE = "migrated";
        private static final EmbeddedPostgres SERVER = start();

        static {
            Database.open(create(TEMPLATE, "template0")).close();
        }

        private static EmbeddedPostgres start() {
            try {
                return EmbeddedPostgres.builder()
                        .setPGStartupWait(Duration.ofMinutes(2))
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        static DatabaseAddress create(String name, String template) {
            try (Connection connection = SERVER.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("create database " + name + " template " + template);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
            return DatabaseAddress.postgres(SERVER.getJdbcUrl("postgres", name), null);
        }
    }
}
