package stringent.cli.problem;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stringent.authoring.propose.Adoption;
import stringent.authoring.propose.Proposer;
import stringent.authoring.propose.ShapeProposal;
import stringent.authoring.propose.Tryout;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.cli.common.ProblemArgument;
import stringent.cli.common.StatusLine;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;

/** {@code stringent problem propose}. */
@Command(
        name = "propose",
        description =
                "Propose a shape for a problem that has only tests, and try its accepted Java solutions on the tests"
                        + " that the shape generates. Exits with 1 if there is no shape, no reference, or a solution that fails.")
final class ProblemProposeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemArgument argument;

    @Option(
            names = "--shape",
            paramLabel = "FILE",
            description = "Try this shape, such as a corrected proposal, and guess none.")
    private @Nullable Path shapeFile;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Confirm: write the problem with its shape and reference to this new folder, unless a solution fails.")
    private @Nullable Path out;

    @Option(names = "--share-points", description = "Give half the points to the generated groups (default: none).")
    private boolean sharePoints;

    /** The shape alone goes to standard output, so that it can be saved, corrected and tried. */
    @Override
    public Integer call() {
        Problem problem = argument.open();
        var adoption = new Adoption(problem);
        ShapeProposal proposal = propose(problem, Optional.ofNullable(shapeFile).map(ProblemProposeCommand::read));
        command.commandLine().getOut().print(proposal.shape());
        command.commandLine().getOut().flush();
        PrintWriter notes = command.commandLine().getErr();
        proposal.tryouts().forEach(tryout -> notes.println(describe(tryout, proposal)));
        proposal.doubts().forEach(doubt -> notes.println("warning: " + doubt));
        notes.println(proposal.conclusion());
        if (proposal.hasShape() && !proposal.isContradicted()) {
            notes.println(changes(adoption, proposal));
            notes.println(
                    out == null
                            ? "Nothing was written. To take this shape, add --out DIR."
                            : write(adoption, proposal, out));
        }
        return proposal.isSound() ? 0 : 1;
    }

    private ShapeProposal propose(Problem problem, Optional<String> given) {
        var status = new StatusLine(command.commandLine().getErr());
        try (Judge judge = Judge.start(jdk.settings(data))) {
            judge.prepareQuickStart();
            var proposer = new Proposer(judge, problem, (step, done, total) -> status.show(problem + ": " + step));
            return given.map(proposer::tryOut).orElseGet(proposer::propose);
        } finally {
            status.clearFor(() -> {});
        }
    }

    private static String read(Path file) {
        if (!Files.isRegularFile(file) || Content.of(file).isLargerThan(PackageFiles.MAX_TEXT_BYTES)) {
            throw new UserError("%s is not a shape's file of up to 1 MiB.".formatted(file));
        }
        return Content.of(file).text();
    }

    private String write(Adoption adoption, ShapeProposal proposal, Path folder) {
        adoption.files(
                        proposal.shape(),
                        proposal.reference(),
                        sharePoints ? Adoption.Worth.HALF : Adoption.Worth.NOTHING)
                .writeFolder(folder);
        return proposal.reference().isEmpty()
                ? "Wrote %s. It still needs %s.".formatted(folder, Layout.REFERENCE)
                : "Wrote %s. Now run: stringent problem verify %s".formatted(folder, folder);
    }

    private static String describe(Tryout tryout, ShapeProposal proposal) {
        boolean isReference = proposal.reference().equals(Layout.SOLUTION_FOLDER + "/" + tryout.solution());
        return tryout.solution() + (isReference ? " (the reference) " : " ")
                + tryout.result().inWords() + "."
                + indented("", tryout.detail())
                + indented("Input:\n", tryout.input())
                + indented("The reference prints:\n", tryout.expected())
                + indented("It prints:\n", tryout.actual());
    }

    private static String indented(String label, String text) {
        return text.isEmpty() ? "" : "\n" + (label + text).indent(2).stripTrailing();
    }

    private String changes(Adoption adoption, ShapeProposal proposal) {
        String groups = adoption.groups().stream()
                .map(group -> String.format(
                        Locale.ROOT,
                        "%n  %-20s %6.2f  %s",
                        group.after(),
                        sharePoints ? group.pointsIfHalf() : group.pointsBefore(),
                        group.before().isEmpty()
                                ? "generated"
                                : String.format(
                                        Locale.ROOT, "had the name %s and %.2f", group.before(), group.pointsBefore())))
                .collect(joining("", "Groups and points:", ""));
        return proposal.neatened() == 0
                ? groups
                : groups + "\nTests that lose spare spaces or empty lines: " + proposal.neatened() + ".";
    }
}
