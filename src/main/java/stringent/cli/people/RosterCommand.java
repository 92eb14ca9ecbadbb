package stringent.cli.people;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stringent.cli.common.DataOption;

/** {@code stringent roster}: the commands for class lists. */
@Command(name = "roster", description = "Check class lists.", subcommands = RosterPreviewCommand.class)
public final class RosterCommand {
    @Mixin
    DataOption data;
}
