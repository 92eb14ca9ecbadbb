package stringent.cli.judge;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import stringent.cli.common.BuildNotice;
import stringent.cli.common.DataOption;
import stringent.cli.common.ExitStatus;
import stringent.cli.common.JdkOption;
import stringent.cli.common.ProblemArgument;
import stringent.explain.Explainer;
import stringent.explain.Explanation;
import stringent.files.FileFault;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.java.forbidden.JdkClasses;
import stringent.language.java.forbidden.RuleReader;
import stringent.language.java.jvm.Jdk;
import stringent.problem.Problem;

/** {@code stringent judge}: the judge with no server around it. */
@Command(
        name = "judge",
        description = "Judge Java files on a problem, and explain what is wrong with them.",
        footer = "%nExits with 0 if all are accepted, 1 if not, and 2 if they could not be judged.")
public final class JudgeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemArgument problemArgument;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Each is a program of its own.")
    List<Path> files;

    @Option(names = "--json", description = "Print one line of JSON for each file.")
    boolean json;

    @Option(names = "--fresh-jvm", description = "Give every test a JVM of its own. Slow; the verdict is the same.")
    boolean freshJvm;

    @Option(
            names = "--forbid",
            paramLabel = "NAME,...",
            description = "Make a compile error of any use of these methods, classes or packages, such as"
                    + " String.indexOf or java.util.regex, or of the sets search, sorting and hashCode.")
    List<String> forbid = new ArrayList<>();

    @Override
    public Integer call() {
        List<SourceFile> sources = files.stream().map(JudgeCommand::read).toList();
        Problem problem = problemArgument.open();
        JudgeOptions options = JudgeOptions.ORDINARY.withFreshJvm(freshJvm).withForbidden(rule());
        int status = 0;
        try (Judge judge = Judge.start(jdk.settings(data))) {
            for (int i = 0; i < files.size(); i++) {
                Verdict verdict = judge(judge, problem, files.get(i).toString(), sources.get(i), options);
                status = Math.max(status, exitStatus(verdict));
            }
        }
        return status;
    }

    private ForbiddenCalls rule() {
        return forbid.isEmpty()
                ? ForbiddenCalls.NONE
                : new RuleReader(JdkClasses.of(Jdk.at(jdk.settings(data).jdk()))).read(String.join(",", forbid));
    }

    static int exitStatus(Verdict verdict) {
        return verdict == Verdict.JE ? ExitStatus.TROUBLE : verdict == Verdict.AC ? 0 : 1;
    }

    private Verdict judge(Judge judge, Problem problem, String name, SourceFile source, JudgeOptions options) {
        Judgement judgement = judge.judge(
                problem,
                SourceSet.of(source),
                options,
                new BuildNotice(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        JudgementText text = new JudgementText(out);
        if (!json) {
            text.printVerdict(name, judgement, problem.limits().cpu());
        }
        Explanation explanation = new Explainer(judge)
                .explain(problem, SourceSet.of(source), judgement, Explainer.NEVER_GIVE_WAY)
                .orElseThrow();
        if (json) {
            out.println(JudgementJson.line(name, judgement, explanation));
        } else {
            text.printWhy(judgement, explanation);
        }
        return judgement.verdict();
    }

    /** Reads one byte past the limit, which is enough for the judge to refuse a file of any size. */
    static SourceFile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new SourceFile(file.toString(), in.readNBytes(SourceFile.MAX_BYTES + 1));
        } catch (IOException e) {
            throw new UserError("Cannot read " + file + ": " + FileFault.reason(e) + ".", e);
        }
    }
}
