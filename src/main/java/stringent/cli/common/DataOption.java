package stringent.cli.common;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code --data DIR}, which every command accepts before or after its other arguments. */
public final class DataOption {
    private static final String NAME = "--data";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = NAME,
            paramLabel = "DIR",
            description = "The data folder (default: STRINGENT_DATA, else stringent in the XDG data folder).")
    private @Nullable Path given;

    /** The folder, which may not exist yet. The option nearest the end of the line wins. */
    public Path folder() {
        Path folder = given;
        for (CommandSpec outer = command.parent(); folder == null && outer != null; outer = outer.parent()) {
            folder = outer.findOption(NAME) == null
                    ? null
                    : outer.findOption(NAME).getValue();
        }
        return (folder == null ? byDefault() : folder).toAbsolutePath().normalize();
    }

    private static Path byDefault() {
        String own = variable("STRINGENT_DATA");
        if (!own.isEmpty()) {
            return Path.of(own);
        }
        String xdg = variable("XDG_DATA_HOME");
        if (xdg.startsWith("/")) {
            return Path.of(xdg, "stringent");
        }
        String home = variable("HOME");
        return Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".local", "share", "stringent");
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
