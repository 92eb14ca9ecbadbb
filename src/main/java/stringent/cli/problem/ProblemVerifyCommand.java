package stringent.cli.problem;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import stringent.authoring.verify.Report;
import stringent.authoring.verify.SolutionResult;
import stringent.authoring.verify.Verifier;
import stringent.authoring.verify.VerifyOptions;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.judge.Judge;
import stringent.problem.Problem;

/** {@code stringent problem verify}. */
@Command(
        name = "verify",
        description =
                "Validate a problem's inputs, and check that each of its solutions gets the verdict that its folder"
                        + " claims. Exits with 1 on a surprise.")
final class ProblemVerifyCommand implements Callable<Integer> {
    private static final int MAX_MARGIN = 20;

    @Spec
    CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemBatch batch;

    @Option(
            names = "--margin",
            paramLabel = "FACTOR",
            description = "Fail unless each slow solution needs this many times the limit.")
    private @Nullable Double margin;

    @Option(
            names = "--compare-fresh",
            description =
                    "Judge each solution again with a JVM for each test, and fail if its verdict or score changes.")
    private boolean compareFresh;

    @Override
    public Integer call() {
        VerifyOptions options = new VerifyOptions(margin(), compareFresh);
        List<Problem> problems = batch.problems();
        try (Judge judge = Judge.start(jdk.settings(data))) {
            judge.prepareQuickStart();
            Verifier verifier = new Verifier(judge);
            List<Report> reports = batch.run(
                    problems,
                    (problem, progress) -> verifier.verify(problem, options, progress),
                    ProblemVerifyCommand::text);
            command.commandLine().getOut().println(summary(reports));
            return batch.exitStatus(reports.stream().allMatch(Report::passed));
        }
    }

    private OptionalDouble margin() {
        if (margin != null && !(margin >= 1 && margin <= MAX_MARGIN)) {
            throw new ParameterException(command.commandLine(), "--margin must be from 1 to " + MAX_MARGIN + ".");
        }
        return margin == null ? OptionalDouble.empty() : OptionalDouble.of(margin);
    }

    private static String text(Report report) {
        int tests = report.groups().stream().mapToInt(Report.GroupSize::tests).sum();
        StringBuilder text =
                new StringBuilder(": " + count(tests, "test") + ", limit " + seconds(report.limitMillis()));
        if (report.suggestedLimitMillis() > report.limitMillis()) {
            text.append(" (suggested: ")
                    .append(seconds(report.suggestedLimitMillis()))
                    .append(')');
        }
        int width = report.solutions().stream()
                .mapToInt(row -> row.name().length())
                .max()
                .orElse(0);
        report.solutions().forEach(row -> text.append(line(row, width)));
        report.warnings().forEach(warning -> text.append(note("warning", warning)));
        report.errors().forEach(error -> text.append(note("error", error)));
        return text.toString();
    }

    private static String line(SolutionResult row, int width) {
        String detail = row.caughtBy().isEmpty() ? "in " + seconds(row.slowestCpuMillis()) : "on " + row.caughtBy();
        return "\n  " + row.name() + " ".repeat(width - row.name().length() + 2) + row.verdict()
                + (row.cells().isEmpty() ? "" : " " + detail)
                + (row.expected() ? " (expected)" : " (SURPRISE)");
    }

    private static String note(String kind, String sentences) {
        return "\n  " + kind + ": " + sentences.strip().replace("\n", "\n    ");
    }

    private String summary(List<Report> reports) {
        List<String> failed = Stream.concat(
                        batch.unopened().stream(),
                        reports.stream().filter(report -> !report.passed()).map(Report::problem))
                .toList();
        int solutions =
                reports.stream().mapToInt(report -> report.solutions().size()).sum();
        int warnings =
                reports.stream().mapToInt(report -> report.warnings().size()).sum();
        return failed.isEmpty()
                ? "Verified " + count(reports.size(), "problem") + " and " + count(solutions, "solution") + ", with "
                        + count(warnings, "warning") + "."
                : "Not verified: " + String.join(", ", failed) + ".";
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String seconds(long millis) {
        return String.format(Locale.ROOT, "%.2f s", millis / 1000.0);
    }
}
