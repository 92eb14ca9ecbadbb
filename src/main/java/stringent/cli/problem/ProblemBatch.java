package stringent.cli.problem;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.authoring.verify.VerifyProgress;
import stringent.cli.common.ExitStatus;
import stringent.cli.common.StatusLine;
import stringent.exchange.Packages;
import stringent.files.UserError;
import stringent.problem.Catalogue;
import stringent.problem.Problem;

/** {@code PROBLEM...} or {@code --all}: long work on several problems at once, each reported as it ends. */
final class ProblemBatch {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "PROBLEM", description = "A catalogue name, a folder or a zip.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--all", description = "Every problem of the catalogue.")
    private boolean all;

    @Option(names = "--jobs", paramLabel = "N", description = "How many problems at once (default: one for each core).")
    private int jobs = Runtime.getRuntime().availableProcessors();

    private final List<String> unopened = new ArrayList<>();
    private int finished;

    /** Opens them all first, so that a mistyped name is reported at once. The others go ahead without it. */
    List<Problem> problems() {
        if (all != arguments.isEmpty()) {
            throw new ParameterException(command.commandLine(), "Give one or more problems, or --all.");
        }
        if (jobs < 1) {
            throw new ParameterException(command.commandLine(), "--jobs must be at least 1.");
        }
        if (all) {
            return Catalogue.names().stream().map(Catalogue::load).toList();
        }
        List<Problem> opened = new ArrayList<>();
        for (String argument : arguments) {
            try {
                opened.add(Packages.open(argument, command.commandLine().getErr()::println));
            } catch (UserError e) {
                unopened.add(argument);
                if (unopened.size() == arguments.size()) {
                    throw e;
                }
                command.commandLine().getErr().println("stringent: " + e.getMessage());
            }
        }
        return opened;
    }

    /** The arguments that {@link #problems} had to leave out. */
    List<String> unopened() {
        return unopened;
    }

    int exitStatus(boolean allPassed) {
        return !unopened.isEmpty() ? ExitStatus.TROUBLE : allPassed ? 0 : 1;
    }

    <R> List<R> run(List<Problem> problems, BiFunction<Problem, VerifyProgress, R> work, Function<R, String> text) {
        StatusLine status = new StatusLine(command.commandLine().getErr());
        ExecutorService threads = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<R>> results = new ArrayList<>();
            for (Problem problem : problems) {
                VerifyProgress progress = (step, done, total) ->
                        status.show(problem + ": " + step + " (" + (done + 1) + " of " + total + ")");
                results.add(CompletableFuture.supplyAsync(
                        () -> {
                            R result = work.apply(problem, progress);
                            status.clearFor(() -> print(problem, text.apply(result), problems.size()));
                            return result;
                        },
                        threads));
            }
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
            status.clearFor(() -> {});
        }
    }

    private void print(Problem problem, String text, int total) {
        PrintWriter out = command.commandLine().getOut();
        finished++;
        out.println((total == 1 ? "" : "[" + finished + "/" + total + "] ") + problem + text);
    }
}
