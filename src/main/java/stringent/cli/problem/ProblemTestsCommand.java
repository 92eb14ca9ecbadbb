package stringent.cli.problem;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stringent.cli.common.BuildNotice;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.cli.common.ProblemArgument;
import stringent.files.Content;
import stringent.files.FileFault;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.suite.TestCase;
import stringent.problem.Problem;

/** {@code stringent problem tests}. */
@Command(
        name = "tests",
        description = "Write a problem's tests as DIR/GROUP/NAME.in and .ans.",
        footer = "%nThe secret groups come from the public seed, so they differ from any site's.")
final class ProblemTestsCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemArgument problemArgument;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path out;

    @Override
    public void run() {
        Problem problem = problemArgument.open();
        try (Judge judge = Judge.start(jdk.settings(data).withSpareJvms(0))) {
            List<TestCase> tests = judge.tests(
                            problem, new BuildNotice(spec.commandLine().getErr()))
                    .all();
            for (TestCase test : tests) {
                Path group = Files.createDirectories(out.resolve(test.group()));
                write(test.input(), group.resolve(test.name() + ".in"));
                write(test.answer(), group.resolve(test.name() + ".ans"));
            }
            spec.commandLine().getOut().println("Wrote " + tests.size() + " tests to " + out);
        } catch (IOException e) {
            throw new UserError("Cannot write the tests to " + out + ": " + FileFault.reason(e) + ".", e);
        }
    }

    private static void write(Content content, Path file) throws IOException {
        try (InputStream in = content.open()) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
