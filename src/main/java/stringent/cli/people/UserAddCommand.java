package stringent.cli.people;

import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.cli.common.DataOption;
import stringent.cli.common.DatabaseOption;
import stringent.site.Site;
import stringent.site.SiteAction;

/** {@code stringent user add}. */
@Command(name = "add", description = "Add an account, and print the one-time link that sets its password.")
final class UserAddCommand implements Runnable {
    record Add(NewUser details, boolean token) implements SiteAction {
        @Override
        public String perform(Site site) {
            return site.database().transaction(handle -> {
                User user = site.accounts().users().create(details);
                return "Added the " + user.role().name().toLowerCase(Locale.ROOT) + " " + user.username() + ".\n"
                        + UserCommand.waysIn(site, user, token);
            });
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

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            defaultValue = "student",
            description = "student (the default), instructor or admin.")
    private Role role;

    @Option(names = "--name", paramLabel = "TEXT", defaultValue = "", description = "The person's full name.")
    private String name;

    @Option(names = "--email", paramLabel = "ADDRESS", defaultValue = "", description = "The person's email address.")
    private String email;

    @Option(names = "--token", description = "Also print an API token, as the last word.")
    private boolean token;

    @Override
    public void run() {
        command.commandLine()
                .getOut()
                .println(database.location(data).perform(new Add(new NewUser(username, name, email, role), token)));
    }
}
