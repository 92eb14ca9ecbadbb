package stringent.cli.common;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stringent.database.DatabaseAddress;
import stringent.files.FileFault;
import stringent.files.TextDecoder;
import stringent.files.UserError;
import stringent.site.SiteLocation;

/** {@code --database URL}. The password is never a flag, since any user of the machine can read a command line. */
public final class DatabaseOption {
    @Option(
            names = "--database",
            paramLabel = "JDBC-URL",
            defaultValue = "${env:STRINGENT_DATABASE:-}",
            description = "A PostgreSQL database, in place of the file in the data folder.")
    private String url;

    @Option(
            names = "--database-password-file",
            paramLabel = "FILE",
            defaultValue = "${env:STRINGENT_DATABASE_PASSWORD_FILE:-}",
            description = "Holds the database's password (default: STRINGENT_DATABASE_PASSWORD is the password).")
    private String passwordFile;

    public SiteLocation location(DataOption data) {
        return new SiteLocation(data.folder(), url.isEmpty() ? null : DatabaseAddress.postgres(url, password()));
    }

    private @Nullable String password() {
        return passwordFile.isEmpty() ? System.getenv("STRINGENT_DATABASE_PASSWORD") : secretIn(passwordFile);
    }

    /** A file's first line, however the file was saved. */
    public static String secretIn(String file) {
        try {
            return TextDecoder.decode(Files.readAllBytes(Path.of(file)))
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException e) {
            throw new UserError("Cannot read " + file + ": " + FileFault.reason(e) + ".", e);
        }
    }
}
