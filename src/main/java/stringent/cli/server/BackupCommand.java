package stringent.cli.server;

import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.backup.Backup;
import stringent.cli.common.DataOption;
import stringent.cli.common.DatabaseOption;
import stringent.files.Folders;
import stringent.site.Site;
import stringent.site.SiteAction;
import stringent.site.SiteLocation;

/** {@code stringent backup}. */
@Command(name = "backup", description = "Write the whole site to one file. The server may be running.")
public final class BackupCommand implements Runnable {
    record Take(String file) implements SiteAction {
        @Override
        public String perform(Site site) {
            return describe(Backup.take(site.database(), site.clock(), Path.of(file)));
        }
    }

    @Spec
    private CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    DatabaseOption database;

    @Parameters(paramLabel = "FILE", description = "A new file, or a folder in which to make one named by the time.")
    private Path file;

    @Override
    public void run() {
        SiteLocation location = database.location(data).existing();
        Path target = Backup.fileFor(file.toAbsolutePath(), Clock.systemUTC());
        String held = location.postgres() == null
                ? throughDataFolder(location, target)
                : location.perform(new Take(target.toString()));
        command.commandLine().getOut().println("Wrote " + target + ": " + held + ".");
    }

    /** A server may be another user, or a service that can write nowhere else and has a /tmp of its own. */
    private static String throughDataFolder(SiteLocation location, Path target) {
        Path staged = location.folder().resolve("backup-" + UUID.randomUUID() + ".partial");
        try {
            return describe(Backup.copy(
                    () -> {
                        location.perform(new Take(staged.toString()));
                        return staged;
                    },
                    target));
        } finally {
            Folders.delete(staged);
        }
    }

    static String describe(Backup.Summary backup) {
        return String.format(
                Locale.US,
                "%,d rows in %d tables, as of %s",
                backup.rows(),
                backup.tables(),
                backup.takenAt().truncatedTo(ChronoUnit.SECONDS));
    }
}
