package stringent.cli.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import stringent.authoring.verify.VerifyProgress;
import stringent.cli.common.DataOption;
import stringent.explain.Explainer;
import stringent.explain.ExplanationCheck;
import stringent.explain.ExplanationCheck.Result;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.growth.Growth;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.JudgeSettings;
import stringent.problem.Problem;
import stringent.problem.Solution;

/** {@code stringent problem explain}. */
@Command(
        name = "explain",
        description =
                "Show what a student would be told about each of a problem's wrong and slow solutions. Exits with 1"
                        + " if a wrong one gets no counterexample, or a slow one does not measure as quadratic (or as the"
                        + " O(n^3) in its comments).")
final class ProblemExplainCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    ProblemBatch batch;

    @Override
    public Integer call() {
        List<Problem> problems = batch.problems();
        for (Problem problem : problems) {
            if (problem.shape().isEmpty() || problem.reference().isEmpty()) {
                throw new UserError(problem + " needs a shape.yaml and a reference before it can explain anything.");
            }
        }
        try (Judge judge = Judge.start(JudgeSettings.in(data.folder()))) {
            ExplanationCheck check = new ExplanationCheck(judge, new Explainer(judge));
            List<Result> results = batch
                    .run(problems, (problem, progress) -> run(check, problem, progress), ProblemExplainCommand::text)
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            command.commandLine().getOut().print(summary(results));
            command.commandLine().getOut().flush();
            return batch.exitStatus(results.stream().allMatch(Result::expected));
        }
    }

    private static List<Result> run(ExplanationCheck check, Problem problem, VerifyProgress progress) {
        List<Solution> rejected = problem.solutions().stream()
                .filter(solution -> !solution.required().contains(Solution.Outcome.AC))
                .toList();
        List<Result> results = new ArrayList<>();
        for (Solution solution : rejected) {
            progress.update(solution.name(), results.size(), rejected.size());
            results.add(check.check(problem, solution));
        }
        return results;
    }

    private static String text(List<Result> results) {
        StringBuilder text = new StringBuilder(":");
        for (Result result : results) {
            text.append(String.format(
                    Locale.ROOT,
                    "\n  %-46s %4.1f s  %s%s",
                    result.solution(),
                    result.took().toMillis() / 1000.0,
                    result.summary(),
                    result.expected() ? "" : " (SURPRISE)"));
        }
        return text.toString();
    }

    private static String summary(List<Result> results) {
        List<Result> examples = results.stream()
                .filter(result -> result.explanation().counterexample() != null)
                .toList();
        long shortest = examples.stream()
                .map(result -> result.explanation().counterexample())
                .filter(example -> example != null && example.kind() == Counterexample.Kind.SHORTEST)
                .count();
        double medianSeconds = examples.stream()
                .mapToDouble(result -> result.took().toMillis() / 1000.0)
                .sorted()
                .skip(examples.size() / 2)
                .findFirst()
                .orElse(0);
        List<Growth> growths = results.stream()
                .map(result -> result.explanation().growth())
                .filter(Objects::nonNull)
                .toList();
        return String.format(
                Locale.ROOT,
                "Counterexamples: %d, of which shortest: %d; median time %.1f s. Growths: %d. Surprises: %d.%n",
                examples.size(),
                shortest,
                medianSeconds,
                growths.size(),
                results.stream().filter(result -> !result.expected()).count());
    }
}
