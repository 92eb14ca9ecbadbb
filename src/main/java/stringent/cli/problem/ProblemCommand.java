package stringent.cli.problem;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stringent.cli.common.DataOption;

/** {@code stringent problem}: the commands for authors. */
@Command(
        name = "problem",
        description = "Write, check, import and export problems.",
        subcommands = {
            ProblemNewCommand.class,
            ProblemVerifyCommand.class,
            ProblemExplainCommand.class,
            ProblemMutateCommand.class,
            ProblemTestsCommand.class,
            ProblemAnswerCommand.class,
            ProblemImportCommand.class,
            ProblemProposeCommand.class,
            ProblemExportCommand.class,
        })
public final class ProblemCommand {
    @Mixin
    DataOption data;
}
