package stringent.backup;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.function.Supplier;
import stringent.database.Database;
import stringent.files.Folders;
import stringent.files.UserError;

/** Takes a backup: one file that holds all of a site, as it was at one moment. */
public final class Backup {
    static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);

    private Backup() {}

    /** The path itself, or if it is a folder, a name in it that sorts by time. */
    public static Path fileFor(Path target, Clock clock) {
        return Files.isDirectory(target)
                ? target.resolve("stringent-" + STAMP.format(clock.instant()) + ".zip")
                : target;
    }

    /** What a backup holds. */
    public record Summary(Instant takenAt, int tables, long rows) {
        static Summary of(BackupManifest manifest) {
            return new Summary(
                    Instant.parse(manifest.takenAt()), manifest.tables().size(), manifest.rows());
        }
    }

    private interface Filler {
        void fill(Path emptyFile) throws IOException, SQLException;
    }

    /**
     * Writes a new file that only its owner can read, since it holds password hashes and the tests' secret. The file
     * appears under its name only once it is on the disk and has been read back whole.
     */
    public static Summary take(Database database, Clock clock, Path target) {
        return create(target, file -> write(database, clock, file));
    }

    /** The same for a backup that someone else takes, which is fetched only once the target is known to be writable. */
    public static Summary copy(Supplier<Path> backup, Path target) {
        return create(target, file -> {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                Files.copy(backup.get(), Channels.newOutputStream(channel));
                channel.force(true);
            }
        });
    }

    private static Summary create(Path target, Filler filler) {
        Path file = target.toAbsolutePath();
        Path folder = file.getParent();
        if (folder == null || Files.exists(file)) {
            throw new UserError(file + " already exists. Give the backup a new name.");
        }
        try {
            Path partial = Files.createTempFile(Files.createDirectories(folder), ".backup-", ".partial");
            try {
                filler.fill(partial);
                Summary summary = Restore.check(partial);
                Files.move(partial, file);
                Folders.sync(folder);
                return summary;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException | SQLException e) {
            throw new UserError("Cannot write the backup " + file + ": " + Restore.reason(e), e);
        }
    }

    private static void write(Database database, Clock clock, Path file) throws IOException, SQLException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
                Connection connection = database.dataSource().getConnection()) {
            BackupWriter.write(connection, clock.instant(), Channels.newOutputStream(channel));
            channel.force(true);
        }
    }
}
