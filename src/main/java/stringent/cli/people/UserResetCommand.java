package stringent.cli.people;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.account.Role;
import stringent.account.User;
import stringent.account.Users;
import stringent.cli.common.DataOption;
import stringent.cli.common.DatabaseOption;
import stringent.files.NotFound;
import stringent.site.Site;
import stringent.site.SiteAction;

/** {@code stringent user reset}: the way back in for a locked-out admin. */
@Command(name = "reset", description = "Enable an account, and print a one-time link that sets a new password.")
final class UserResetCommand implements Runnable {
    record Reset(String username, @Nullable Role role, boolean token) implements SiteAction {
        @Override
        public String perform(Site site) {
            Users users = site.accounts().users();
            User found = users.named(username)
                    .orElseThrow(() ->
                            new NotFound("There is no account " + username + ". `stringent user add` makes one."));
            User user = users.reinstate(found, role == null ? found.role() : role);
            return "The " + user.role().name().toLowerCase(Locale.ROOT) + " " + user.username() + " is enabled.\n"
                    + UserCommand.waysIn(site, user, token);
        }
    }

    @Spec
    private CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    DatabaseOption database;

    @Parameters(paramLabel = "NAME", description = "The username.")
    private String username;

    @Option(names = "--role", paramLabel = "ROLE", description = "Also make it a student, an instructor or an admin.")
    private @Nullable Role role;

    @Option(names = "--token", description = "Also print an API token, as the last word.")
    private boolean token;

    @Override
    public void run() {
        command.commandLine()
                .getOut()
                .println(database.location(data).existing().perform(new Reset(username, role, token)));
    }
}
