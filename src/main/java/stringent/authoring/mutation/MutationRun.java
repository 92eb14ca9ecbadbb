package stringent.authoring.mutation;

import static java.util.Comparator.comparing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import stringent.authoring.mutation.MutationResult.Judged;
import stringent.authoring.verify.VerifyProgress;
import stringent.files.UserError;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.judge.suite.TestCase;
import stringent.judge.suite.TestSuite;
import stringent.language.Build;
import stringent.language.CompileError;
import stringent.language.Languages;
import stringent.language.Mutant;
import stringent.language.Mutations;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.problem.Solution;

/** Judges the mutants of a problem's accepted solutions, each only as far as its first failure. */
public final class MutationRun {
    /** Many mutants loop for ever. On a small test that is plain long before the problem's own limit. */
    private static final Duration LEAST_SMALL_LIMIT = Duration.ofMillis(100);

    private static final int SMALL_LIMIT_FACTOR = 4;

    /** The groups that catch the most for the least time. Any others come after them. */
    private static final List<String> FIRST_GROUPS = List.of(Group.SMALL, Group.ADVERSARIAL);

    private final Judge judge;
    private final Problem problem;

    public MutationRun(Judge judge, Problem problem) {
        this.judge = judge;
        this.problem = problem;
    }

    /** One result for each accepted solution of a single file. The reference is left out: it only calls the library. */
    public List<MutationResult> run(VerifyProgress progress) {
        List<Solution> solutions = problem.solutions().stream()
                .filter(solution -> solution.kind() == Solution.Kind.ACCEPTED && !solution.isReference())
                .filter(solution -> solution.sources().files().names().size() == 1)
                .toList();
        if (solutions.isEmpty()) {
            throw new UserError(problem + " has nothing to mutate. Add a self-contained solution, in one file, under"
                    + " submissions/accepted.");
        }
        return solutions.stream().map(solution -> run(solution, progress)).toList();
    }

    private MutationResult run(Solution solution, VerifyProgress progress) {
        Set<String> stale = new TreeSet<>(Equivalents.of(problem, solution));
        Duration smallLimit = smallLimit(solution);
        String file = solution.sources().files().names().iterator().next();
        Mutations mutations = Languages.providerFor(List.of(file))
                .mutations(
                        List.of(new SourceFile(file, solution.sources().files().text(file))));
        List<Mutant> mutants = mutations.slips();
        List<Judged> judged = new ArrayList<>();
        for (Mutant mutant : mutants) {
            progress.update("mutating " + solution, judged.size(), mutants.size());
            Fate fate = fate(mutations.with(mutant), smallLimit);
            boolean excused = fate == Fate.SURVIVED && stale.remove(mutant.name());
            judged.add(new Judged(mutant, excused ? Fate.EQUIVALENT : fate));
        }
        return new MutationResult(solution.name(), judged, List.copyOf(stale));
    }

    /** Judges the unchanged solution, too: were it rejected, so would all its mutants be, and that would prove nothing. */
    private Duration smallLimit(Solution solution) {
        Judgement original =
                judge.judge(problem, judge.compile(problem, solution.sources()), JudgeOptions.ORDINARY, Progress.NONE);
        if (original.verdict() != Verdict.AC) {
            throw new UserError(solution + " of " + problem + " is not accepted as it stands. " + original.message());
        }
        long slowest = original.tests().stream()
                .filter(test -> test.group().equals(Group.SMALL))
                .mapToLong(test -> test.cpuMillis())
                .max()
                .orElse(0);
        long millis = Math.max(LEAST_SMALL_LIMIT.toMillis(), SMALL_LIMIT_FACTOR * slowest);
        return Duration.ofMillis(Math.min(millis, problem.limits().cpu().toMillis()));
    }

    private Fate fate(List<SourceFile> sources, Duration smallLimit) {
        Program program;
        try {
            program = judge.compile(new Build(sources, Trust.AUTHOR, problem.harness()));
        } catch (CompileError e) {
            return Fate.DOES_NOT_COMPILE;
        }
        TestSuite suite = judge.tests(problem, Progress.NONE);
        try (Trial trial = judge.trial(problem, program)) {
            for (Group group : groupsInTurn()) {
                trial.limitCpu(
                        group.name().equals(Group.SMALL)
                                ? smallLimit
                                : problem.limits().cpu());
                if (suite.group(group.name()).stream().anyMatch(test -> fails(trial, test))) {
                    return group.secret() ? Fate.REJECTED_IN_SECRET : Fate.REJECTED_OPENLY;
                }
            }
        }
        return Fate.SURVIVED;
    }

    /** Only a time-out can be the machine's doing, so only that is worth confirming in a fresh JVM. */
    private static boolean fails(Trial trial, TestCase test) {
        Verdict verdict = trial.run(test).verdict();
        return (verdict == Verdict.TLE ? trial.runFresh(test).verdict() : verdict) != Verdict.AC;
    }

    /** The samples are left out: they are worth no points, so a mutant that only they catch has full marks. */
    private List<Group> groupsInTurn() {
        return problem.groups().stream()
                .filter(group -> !group.name().equals(Group.SAMPLE))
                .sorted(comparing(group -> Math.floorMod(FIRST_GROUPS.indexOf(group.name()), FIRST_GROUPS.size() + 1)))
                .toList();
    }
}
