package stringent.cli.problem;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.cli.common.DataOption;
import stringent.exchange.Forks;
import stringent.exchange.Packages;
import stringent.exchange.Template;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;

/** {@code stringent problem new}. */
@Command(name = "new", description = "Start a problem in a new folder, from a template or from another problem.")
final class ProblemNewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    DataOption data;

    @Parameters(paramLabel = "FOLDER", description = "The folder to make. Its name is the problem's name.")
    private Path folder;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description =
                    "one-string (the default), text-and-pattern, many-patterns, queries, commands, grid or checker.")
    private @Nullable String template;

    @Option(names = "--from", paramLabel = "PROBLEM", description = "Fork a catalogue problem, a folder or a zip.")
    private @Nullable String from;

    @Option(names = "--title", description = "The title (default: made from the folder's name).")
    private @Nullable String title;

    @Override
    public Integer call() {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        PackageFiles files = start(title != null ? title : titleFrom(name));
        ProblemLoader.load(ProblemLoader.nameFrom(name), files);
        files.writeFolder(folder);
        command.commandLine()
                .getOut()
                .printf(
                        "Made %s. Edit %s, %s and %s, then run:%n  stringent problem verify %s%n",
                        folder, Layout.STATEMENT, Layout.SHAPE, Layout.REFERENCE, folder);
        return 0;
    }

    private static String titleFrom(String folderName) {
        return folderName.substring(0, 1).toUpperCase(Locale.ROOT)
                + folderName.substring(1).replaceAll("[-_]", " ");
    }

    private PackageFiles start(String chosenTitle) {
        if (from == null) {
            return (template == null ? Template.ONE_STRING : Template.named(template)).files(chosenTitle);
        }
        if (template != null) {
            throw new UserError("Give --template or --from, not both.");
        }
        return Forks.of(Packages.open(from, command.commandLine().getErr()::println), chosenTitle);
    }
}
