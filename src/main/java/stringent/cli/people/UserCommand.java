package stringent.cli.people;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stringent.account.Links;
import stringent.account.User;
import stringent.cli.common.DataOption;
import stringent.site.Site;

/** {@code stringent user}: accounts, for whoever runs the server. */
@Command(
        name = "user",
        description = "Add an account, or get back into one.",
        subcommands = {UserAddCommand.class, UserResetCommand.class})
public final class UserCommand {
    @Mixin
    DataOption data;

    /** A new one-time link and, if asked, a new API token, which is then the last word. */
    static String waysIn(Site site, User user, boolean token) {
        String link = site.url() + Links.path(site.accounts().links().issueAsOperator(user));
        return "Set the password within " + Links.LIFETIME.toDays() + " days at " + link
                + (token ? "\nAPI token: " + site.accounts().tokens().create(user, "command line") : "");
    }
}
