package stringent.cli.problem;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import stringent.authoring.mutation.Fate;
import stringent.authoring.mutation.MutationResult;
import stringent.authoring.mutation.MutationRun;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;
import stringent.judge.Judge;
import stringent.language.Mutant;
import stringent.problem.Problem;

/** {@code stringent problem mutate}. */
@Command(
        name = "mutate",
        description = "Measure a problem's tests: make small changes to its accepted solutions, and list those that are"
                + " still accepted. Exits with 1 unless they are the ones in equivalent-mutants.yaml.")
final class ProblemMutateCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Mixin
    ProblemBatch batch;

    @Override
    public Integer call() {
        List<Problem> problems = batch.problems();
        try (Judge judge = Judge.start(jdk.settings(data))) {
            judge.prepareQuickStart();
            List<MutationResult> results = batch
                    .run(
                            problems,
                            (problem, progress) -> new MutationRun(judge, problem).run(progress),
                            ProblemMutateCommand::text)
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            command.commandLine().getOut().println("In all, " + tally(results) + ".");
            boolean stale =
                    results.stream().anyMatch(result -> !result.staleRecords().isEmpty());
            return batch.exitStatus(!stale && count(results, Fate.SURVIVED) == 0);
        }
    }

    private static String text(List<MutationResult> results) {
        StringBuilder text = new StringBuilder();
        for (MutationResult result : results) {
            text.append("\n  " + result.solution() + ": " + tally(List.of(result)));
            for (Mutant mutant : result.with(Fate.SURVIVED)) {
                text.append("\n    survived  " + mutant.name() + "    " + mutant.changedLine());
            }
            for (String name : result.staleRecords()) {
                text.append("\n    recorded as equivalent, but rejected or gone  " + name);
            }
        }
        return text.toString();
    }

    private static String tally(List<MutationResult> results) {
        int openly = count(results, Fate.REJECTED_OPENLY);
        int rejected = openly + count(results, Fate.REJECTED_IN_SECRET);
        int equivalent = count(results, Fate.EQUIVALENT);
        int survived = count(results, Fate.SURVIVED);
        return (rejected + equivalent + survived) + " mutants compile: " + rejected + " rejected (" + openly
                + " by open tests), " + equivalent + " equivalent, " + survived + " survived";
    }

    private static int count(List<MutationResult> results, Fate fate) {
        return results.stream().mapToInt(result -> result.with(fate).size()).sum();
    }
}
