package stringent.cli.common;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.exchange.Packages;
import stringent.problem.Problem;

/** A command's first argument, PROBLEM. */
public final class ProblemArgument {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "A catalogue name, a folder or a zip.")
    private String argument;

    /** Whatever had to be changed or left out in reading it goes to standard error. */
    public Problem open() {
        return Packages.open(argument, command.commandLine().getErr()::println);
    }
}
