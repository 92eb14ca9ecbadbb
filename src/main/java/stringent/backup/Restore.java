package stringent.backup;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Migrations;
import stringent.files.FileFault;
import stringent.files.Folders;
import stringent.files.UserError;

/**
 * Makes a site from a backup. The rows go into the schema that they were taken from, and are then migrated like any
 * other old data. Nothing that is already there is ever deleted.
 */
public final class Restore {
    private static final String H2_FILE = DatabaseAddress.FILE_NAME;

    /** {@code setAside} is where the database that was replaced now lies. */
    public record Done(Backup.Summary backup, @Nullable Path setAside) {}

    private Restore() {}

    /** Reads a backup through, and refuses it if it is damaged or too new. */
    public static Backup.Summary check(Path file) {
        try (BackupFile backup = BackupFile.open(file, Migrations.latest())) {
            return Backup.Summary.of(backup.manifest());
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /**
     * Builds the embedded database beside its place and moves it in last, so that a failure changes nothing. The old
     * file is never opened, since damage to it is the usual reason to restore. The caller holds the folder's lock.
     */
    public static Done intoFolder(Path file, Path folder, boolean replace, Clock clock) {
        Path target = folder.resolve(H2_FILE);
        try (BackupFile backup = BackupFile.open(file, Migrations.latest())) {
            if (Files.exists(target) && !replace) {
                throw new UserError(folder + " already holds a site. Restore into another folder with --data, or pass"
                        + " --replace to set that site's database aside.");
            }
            Path workshop = Files.createTempDirectory(folder, "restoring-");
            try {
                fill(DatabaseAddress.embedded(workshop), backup);
                Path setAside = Files.exists(target)
                        ? Files.move(
                                target, folder.resolve(H2_FILE + ".replaced-" + Backup.STAMP.format(clock.instant())))
                        : null;
                Files.move(workshop.resolve(H2_FILE), target);
                Folders.sync(folder);
                return new Done(Backup.Summary.of(backup.manifest()), setAside);
            } finally {
                Folders.delete(workshop);
            }
        } catch (IOException | SQLException e) {
            throw failure(file, e);
        }
    }

    /** The database must have no tables, and is left with none if the restore fails. */
    public static Done intoPostgres(Path file, DatabaseAddress address) {
        try (BackupFile backup = BackupFile.open(file, Migrations.latest());
                Connection connection = address.connect()) {
            if (!SqlTable.namesIn(connection).isEmpty()) {
                throw new UserError("The database " + address + " already has tables. Create an empty database, and"
                        + " restore into that.");
            }
            try {
                fill(address, backup);
            } catch (IOException | SQLException | RuntimeException e) {
                dropTables(connection);
                throw e;
            }
            return new Done(Backup.Summary.of(backup.manifest()), null);
        } catch (IOException | SQLException e) {
            throw failure(file, e);
        }
    }

    private static void fill(DatabaseAddress address, BackupFile backup) throws SQLException, IOException {
        try (Database database =
                        Database.openAtSchema(address, backup.manifest().schemaVersion());
                Connection connection = database.dataSource().getConnection()) {
            // H2 keeps a transaction's undo log in its file, and a failed restore is thrown away whole anyway.
            connection.setAutoCommit(!address.isPostgres());
            TableLoader.load(connection, backup);
            connection.setAutoCommit(true);
        }
        Database.open(address).close();
    }

    private static void dropTables(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String table : SqlTable.namesIn(connection)) {
                statement.execute("DROP TABLE " + SqlTable.quoted(table) + " CASCADE");
            }
        }
    }

    private static UserError failure(Path file, Exception cause) {
        return new UserError("Cannot restore " + file + ": " + reason(cause), cause);
    }

    /** One line, and none of the row's values, which a driver puts in the message of a failed batch. */
    static String reason(Exception failure) {
        if (failure instanceof FileSystemException fault) {
            return FileFault.reason(fault) + ".";
        }
        Exception plain = failure instanceof SQLException sql && sql.getNextException() != null
                ? sql.getNextException()
                : failure;
        return String.valueOf(plain.getMessage()).lines().findFirst().orElse("");
    }
}
