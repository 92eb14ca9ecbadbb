package stringent.cli.problem;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stringent.authoring.Exporter;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.cli.common.ProblemArgument;
import stringent.exchange.Export;
import stringent.exchange.ExportFormat;
import stringent.files.FileFault;
import stringent.files.Folders;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;

/** {@code stringent problem export}. */
@Command(name = "export", description = "Write a complete Kattis/ICPC package, with all its tests.")
final class ProblemExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemArgument problemArgument;

    @Option(names = "--out", required = true, paramLabel = "ZIP", description = "The file to write.")
    private Path out;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "2025-09 (the default), pass-fail (for BAPCtools), legacy (for problemtools and Kattis) or legacy-pass-fail (for DOMjudge).")
    private String format = ExportFormat.CURRENT.id();

    @Override
    public Integer call() {
        ExportFormat chosen = ExportFormat.named(format);
        Set<String> notes = new LinkedHashSet<>();
        Problem problem = problemArgument.open();
        try (Judge judge = Judge.start(jdk.settings(data).withSpareJvms(0))) {
            PackageFiles files = chosen.of(new Exporter(judge).export(problem), notes::add);
            write(files, folderInZip(problem));
            long tests = files.names().stream()
                    .filter(name -> name.matches("data/(sample|secret)/.*\\.in"))
                    .count();
            command.commandLine().getOut().println("Wrote " + out + ", with " + tests + " tests.");
            notes.forEach(command.commandLine().getErr()::println);
            if (files.under("submissions/accepted").isEmpty()) {
                command.commandLine().getErr().println("It has no accepted solution, which other judges require.");
            }
        }
        return 0;
    }

    /** The format wants the folder to be named like the zip. */
    private String folderInZip(Problem problem) {
        String base = String.valueOf(out.getFileName()).replaceFirst("\\.(zip|kpp)$", "");
        return base.matches("[a-z0-9]+") ? base : Export.folderName(problem.name());
    }

    /** By way of another name, so that a failure leaves an earlier export whole. */
    private void write(PackageFiles files, String folder) {
        Path part = out.toAbsolutePath().resolveSibling(".stringent-" + UUID.randomUUID());
        try {
            if (Files.isDirectory(out)) {
                throw new UserError(out + " is a folder. Give --out the name of a zip file.");
            }
            Files.createDirectories(part.getParent());
            try (OutputStream zip = new BufferedOutputStream(Files.newOutputStream(part))) {
                files.writeZip(zip, folder + "/");
            }
            Files.move(part, out, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UserError("Cannot write " + out + ": " + FileFault.reason(e) + ".", e);
        } finally {
            Folders.delete(part);
        }
    }
}
