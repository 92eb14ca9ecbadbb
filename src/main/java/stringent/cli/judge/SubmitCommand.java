package stringent.cli.judge;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.cli.common.DataOption;
import stringent.cli.common.StatusLine;
import stringent.explain.Explanation;
import stringent.files.FileFault;
import stringent.files.TextDecoder;
import stringent.files.UserError;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.language.SentSolution;
import stringent.language.SourceSet;
import stringent.submission.PracticeRuns;
import stringent.web.api.RunJson;

/** {@code stringent submit}: the workspace's Submit and Run, from a terminal. */
@Command(
        name = "submit",
        description = "Send a solution to a site, and print its verdict and explanation.",
        footer = "%nExits with 0 if it is accepted, 1 if not, and 2 if it could not be judged.")
public final class SubmitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            description = "A problem's name, or tasks/N for one in an assignment.")
    String problem;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The program: its source files, or its folder or zip.")
    List<Path> files;

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:STRINGENT_URL:-http://127.0.0.1:8080}",
            description = "The site (default: STRINGENT_URL, else this machine's port 8080).")
    String url;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            defaultValue = "${env:STRINGENT_TOKEN:-}",
            description = "An API token from your account page. Prefer STRINGENT_TOKEN, which other users cannot read.")
    String token;

    @Option(names = "--run", description = "Only run the samples. It costs no attempt.")
    boolean run;

    @Option(names = "--input", paramLabel = "FILE", description = "Only run this input. It costs no attempt.")
    @Nullable
    Path input;

    @Option(names = "--json", description = "Print the API's answer as one line of JSON.")
    boolean json;

    @Override
    public Integer call() {
        SiteClient site = new SiteClient(url, token.strip());
        SourceSet sources = SentSolution.at(files);
        Verdict verdict = run || input != null ? run(site, sources) : submit(site, sources);
        return JudgeCommand.exitStatus(verdict);
    }

    private Verdict submit(SiteClient site, SourceSet sources) {
        JsonNode receipt = site.post(problemPath() + "/submissions", new SolutionForm(sources));
        PrintWriter err = spec.commandLine().getErr();
        err.println("Received: " + receipt.path("url").asText());

        String submission = "/submissions/" + receipt.path("id").asLong();
        StatusLine status = new StatusLine(err);
        JsonNode result = site.poll(submission, answer -> isJudged(answer, status));
        Judgement judgement = site.read(result, Judgement.class);
        JudgementText text = new JudgementText(out());
        status.clearFor(() -> {
            if (!json) {
                text.printVerdict(
                        files.stream().map(Path::toString).collect(joining(" ")),
                        judgement,
                        Duration.ofMillis(result.path("cpuLimitMillis").asLong()));
                text.printLeftOut(sources.leftOut());
            }
        });
        JsonNode why = saysWhy(result) ? result : site.poll(submission, SubmitCommand::saysWhy);
        if (!json) {
            text.printWhy(judgement, site.read(why, Explanation.class));
        }
        JsonNode explained = isExplained(why) ? why : site.poll(submission, SubmitCommand::isExplained);
        if (json) {
            out().println(explained);
        } else {
            text.printDiagnosis(site.read(explained, Explanation.class));
        }
        return judgement.verdict();
    }

    private static boolean isJudged(JsonNode answer, StatusLine status) {
        if (isDone(answer)) {
            return true;
        }
        int place = answer.path("place").asInt();
        status.show(place > 0 ? "Number " + place + " in line" : "Judging");
        return false;
    }

    private static boolean isDone(JsonNode answer) {
        return answer.path("state").asText().equals("done");
    }

    /** A counterexample comes before its diagnosis. */
    private static boolean saysWhy(JsonNode answer) {
        return isExplained(answer) || answer.hasNonNull("counterexample");
    }

    private static boolean isExplained(JsonNode answer) {
        return !answer.path("explaining").asBoolean();
    }

    private Verdict run(SiteClient site, SourceSet sources) {
        SolutionForm form = new SolutionForm(sources);
        if (input != null) {
            form.with("input", textOf(input));
        }
        JsonNode receipt = site.post(problemPath() + "/runs", form);
        JsonNode ended = site.poll("/runs/" + receipt.path("id").asLong(), SubmitCommand::isDone);
        RunJson report = site.read(ended, RunJson.class);
        if (json) {
            out().println(ended);
        } else {
            new JudgementText(out()).print(report);
        }
        return Objects.requireNonNull(report.verdict());
    }

    private String problemPath() {
        if (problem.matches("/?tasks/[0-9]+")) {
            return problem.replaceFirst("^/?", "/");
        }
        if (!problem.matches("\\w[\\w.-]*")) {
            throw new UserError("\"" + problem + "\" is neither a problem's name, such as borders, nor like tasks/12");
        }
        return "/problems/" + problem;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Reads enough for the site to refuse an input of any size. */
    private static String textOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return TextDecoder.decode(in.readNBytes(4 * PracticeRuns.MAX_INPUT_BYTES + 1));
        } catch (IOException e) {
            throw new UserError("Cannot read " + file + ": " + FileFault.reason(e) + ".", e);
        }
    }
}
