package stringent.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.files.UserError;
import stringent.submission.Intake;

/** Where a site is: its data folder, which holds its database too unless that is on PostgreSQL. */
public record SiteLocation(Path folder, @Nullable DatabaseAddress postgres) {
    /** The folder may be held by a server that is starting or stopping, or by another command. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public DatabaseAddress database() {
        return postgres == null ? DatabaseAddress.embedded(folder) : postgres;
    }

    /** Has the running server perform the action, or else opens the site for just that long. */
    public String perform(SiteAction action) {
        if (postgres != null) {
            return performHere(action);
        }
        return patiently(() -> ControlSocket.ask(folder, action)
                .or(() -> FolderLock.tryToTake(folder).map(lock -> {
                    try (lock) {
                        return performHere(action);
                    }
                })));
    }

    /**
     * Refuses a mistyped folder or database, in which {@link #perform} would make an empty site without complaint. A
     * folder that cannot be looked into, such as another user's, is left for that to report.
     */
    public SiteLocation existing() {
        if (postgres != null) {
            Database.openMigrated(postgres).close();
        } else if (Files.notExists(folder.resolve(DatabaseAddress.FILE_NAME)) && !ControlSocket.answers(folder)) {
            throw new UserError(folder + " holds no site. Name the server's own --data or --database.");
        }
        return this;
    }

    /** Takes the folder for a server. Nodes on PostgreSQL may share one, and then all but the first get no lock. */
    public Optional<FolderLock> lockForServing() {
        if (postgres != null) {
            return FolderLock.tryToTake(folder);
        }
        return Optional.of(patiently(() -> {
            if (ControlSocket.answers(folder)) {
                throw FolderLock.inUse(folder);
            }
            return FolderLock.tryToTake(folder);
        }));
    }

    private String performHere(SiteAction action) {
        try (Site site = new Site(Database.open(database()), Clock.systemUTC(), Intake.DEFAULT_LIMIT)) {
            return action.perform(site);
        }
    }

    private <T> T patiently(Supplier<Optional<T>> attempt) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < PATIENCE.toNanos()) {
            Optional<T> result = attempt.get();
            if (result.isPresent()) {
                return result.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
        throw FolderLock.inUse(folder);
    }
}
