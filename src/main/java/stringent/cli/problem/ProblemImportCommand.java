package stringent.cli.problem;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.cli.common.DataOption;
import stringent.cli.common.ExitStatus;
import stringent.exchange.Found;
import stringent.exchange.Imported;
import stringent.exchange.Packages;
import stringent.files.UserError;
import stringent.problem.Problem;

/** {@code stringent problem import}. */
@Command(
        name = "import",
        description =
                "Turn a Kattis/ICPC package, a Hydro or QingdaoU archive or plain test files into a problem folder.")
final class ProblemImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    DataOption data;

    @Parameters(paramLabel = "SOURCE", description = "A zip or a folder, with one problem or several.")
    private Path source;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder to make, or with several problems the one to make theirs in"
                    + " (default: a folder here, named after each problem).")
    private @Nullable Path out;

    @Option(
            names = "--split",
            description = "Make a problem of each folder of plain tests, or of each name: add1.in, mul1.in.")
    private boolean split;

    /** One problem's trouble does not stop the others. */
    @Override
    public Integer call() {
        List<Found> all = Packages.find(source, split);
        int status = 0;
        Set<String> taken = new HashSet<>();
        for (Found found : all) {
            String name = freeName(found, taken);
            try {
                write(found, out == null ? Path.of(name) : all.size() == 1 ? out : out.resolve(name));
            } catch (UserError trouble) {
                command.commandLine().getErr().println("stringent: " + name + ": " + trouble.getMessage());
                status = ExitStatus.TROUBLE;
            }
        }
        return status;
    }

    /** Two folders can come to one name: all whose names have no Latin letter do. */
    private static String freeName(Found found, Set<String> taken) {
        String name = found.name();
        for (int copy = 2; !taken.add(name); copy++) {
            name = found.name() + "-" + copy;
        }
        return name;
    }

    private void write(Found found, Path folder) {
        Imported imported = found.convert();
        imported.files().writeFolder(folder);
        PrintWriter said = command.commandLine().getOut();
        said.println("Wrote " + folder + " from " + imported.format().inWords() + ".");
        imported.notes().forEach(note -> said.println("  " + note));
        // Loaded only now, so that what is left to mend can be mended in the folder.
        Problem problem = imported.load();
        said.printf(
                "  \"%s\": tests %d, groups %d, Java solutions %d.%n",
                problem.title(),
                problem.groups().stream()
                        .mapToInt(group -> group.tests().size())
                        .sum(),
                problem.groups().size(),
                problem.solutions().size());
        if (problem.shape().isEmpty()) {
            said.println("  For generated tests and counterexamples, run: stringent problem propose " + folder);
        }
    }
}
