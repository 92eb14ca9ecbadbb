package stringent.cli.server;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.backup.Restore;
import stringent.cli.common.DataOption;
import stringent.cli.common.DatabaseOption;
import stringent.database.DatabaseAddress;
import stringent.site.FolderLock;
import stringent.site.SiteLocation;

/** {@code stringent restore}. */
@Command(name = "restore", description = "Make a site from a backup, in a data folder or an empty PostgreSQL database.")
public final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    DatabaseOption database;

    @Parameters(paramLabel = "FILE", description = "A file that `stringent backup` wrote.")
    private Path file;

    @Option(names = "--check", description = "Only check that the file is whole and that this release can read it.")
    private boolean check;

    @Option(names = "--replace", description = "Set aside the database that the data folder already holds.")
    private boolean replace;

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        if (check) {
            out.println(file + " is whole: " + BackupCommand.describe(Restore.check(file)) + ".");
            return;
        }
        Restore.Done done = restore(database.location(data));
        out.println("Restored " + BackupCommand.describe(done.backup()) + ".");
        if (done.setAside() != null) {
            out.println("The database that was there is now " + done.setAside() + ".");
        }
    }

    private Restore.Done restore(SiteLocation location) {
        DatabaseAddress postgres = location.postgres();
        if (postgres != null) {
            return Restore.intoPostgres(file, postgres);
        }
        FolderLock lock = FolderLock.take(location.folder());
        try (lock) {
            return Restore.intoFolder(file, location.folder(), replace, Clock.systemUTC());
        }
    }
}
