package stringent.authoring.propose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.authoring.propose.Tryout.Result;
import stringent.authoring.verify.VerifyProgress;
import stringent.files.Content;
import stringent.judge.Failure;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.judge.suite.TestCase;
import stringent.judge.suite.TestSuite;
import stringent.language.CompileError;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.Solution;
import stringent.shape.GeneratedTest;
import stringent.shape.Shape;

/** Tries a problem's accepted solutions: on its own tests, to choose a reference, and then on those of a shape. */
final class Audition {
    private static final int MOST_SOLUTIONS = 6;

    private record Passed(Solution solution, Program program, long slowestCpuMillis) {}

    private final Judge judge;
    private final Problem problem;
    private final VerifyProgress progress;
    private final List<Solution> accepted;
    private final List<Passed> passed = new ArrayList<>();
    private final List<Tryout> unusable = new ArrayList<>();

    /** Judges each solution on the problem, which has no shape yet. */
    Audition(Judge judge, Problem problem, VerifyProgress progress) {
        this.judge = judge;
        this.problem = problem;
        this.progress = progress;
        this.accepted = problem.solutions().stream()
                .filter(solution -> solution.kind() == Solution.Kind.ACCEPTED)
                .limit(MOST_SOLUTIONS)
                .toList();
        accepted.forEach(this::tryOnOwnTests);
        passed.sort(Comparator.comparing((Passed one) -> !one.solution().isReference())
                .thenComparingLong(Passed::slowestCpuMillis));
    }

    /** The problem's own if it has one, or else the fastest solution that passes. */
    Optional<Solution> reference() {
        return passed.stream()
                .map(Passed::solution)
                .filter(solution ->
                        solution.isReference() || problem.reference().isEmpty())
                .findFirst();
    }

    /** The reference comes first. */
    List<Tryout> on(String yaml) {
        List<Tryout> tryouts = new ArrayList<>();
        reference().ifPresent(reference -> {
            PackageFiles files =
                    new Adoption(problem).files(yaml, reference.sources().path(), Adoption.Worth.NOTHING);
            tryouts.addAll(onGenerated(ProblemLoader.load(problem.name(), files)));
        });
        tryouts.addAll(unusable);
        return tryouts;
    }

    private void tryOnOwnTests(Solution solution) {
        progress.update("judging " + solution + " on the problem's own tests", 1 + accepted.indexOf(solution), steps());
        try {
            Program program = judge.compile(problem, solution.sources());
            Judgement judgement = sound(judge.judge(problem, program, JudgeOptions.ORDINARY, Progress.NONE));
            if (judgement.verdict() == Verdict.AC) {
                passed.add(new Passed(solution, program, judgement.slowestCpuMillis()));
            } else {
                unusable.add(Tryout.of(solution, Result.UNUSABLE, judgement.message()));
            }
        } catch (CompileError error) {
            unusable.add(Tryout.of(solution, Result.UNUSABLE, "It does not compile. " + error.getMessage()));
        }
    }

    private List<Tryout> onGenerated(Problem shaped) {
        progress.update("generating tests from the shape", 1 + accepted.size(), steps());
        TestSuite suite;
        try {
            suite = judge.tests(shaped, Progress.NONE);
        } catch (JudgeFault fault) {
            Stream<Tryout> others = passed.stream().skip(1).map(one -> Tryout.of(one.solution(), Result.NOT_RUN, ""));
            return Stream.concat(Stream.of(referenceFailure(shaped.shape().orElseThrow(), fault)), others)
                    .toList();
        }
        return passed.stream().map(one -> onGenerated(shaped, suite, one)).toList();
    }

    private Tryout onGenerated(Problem shaped, TestSuite suite, Passed one) {
        progress.update(
                "judging " + one.solution() + " on the generated tests",
                2 + accepted.size() + passed.indexOf(one),
                steps());
        JudgeOptions generated =
                JudgeOptions.ORDINARY.withEveryGroup().withOnly(test -> Shape.GROUPS.contains(test.group()));
        Judgement judgement = sound(judge.judge(shaped, one.program(), generated, Progress.NONE));
        Failure failure = judgement.failure();
        if (failure == null) {
            return Tryout.of(one.solution(), Result.PASSES, "");
        }
        TestCase test = suite.group(failure.group()).stream()
                .filter(candidate -> candidate.name().equals(failure.name()))
                .findFirst()
                .orElseThrow();
        try (Trial trial = judge.trial(shaped, one.program())) {
            RunSummary again = trial.runFresh(test);
            Result once = failure.verdict() == Verdict.TLE ? Result.TOO_SLOW : Result.DISAGREES;
            return again.verdict() == Verdict.AC
                    ? Tryout.of(one.solution(), once, judgement.message())
                    : Tryout.failing(one.solution(), test.input(), again);
        }
    }

    /** Building tests tells of a failure in one long message. Running the solution by itself gives the parts. */
    private Tryout referenceFailure(Shape shape, JudgeFault fault) {
        Passed reference = passed.get(0);
        if (problem.reference().isEmpty()) {
            try (Trial trial = judge.trial(problem, reference.program())) {
                for (GeneratedTest test : shape.tests(Group.SMALL, Shape.PUBLIC_SEED)) {
                    Content input = Content.of(test.input().text());
                    RunSummary run = trial.run(input);
                    run = run.verdict() == Verdict.AC ? run : trial.runFresh(input);
                    if (run.verdict() != Verdict.AC) {
                        return Tryout.failing(reference.solution(), input, run);
                    }
                }
            }
        }
        String message = fault.getMessage()
                .replace(Layout.REFERENCE, reference.solution().name());
        return Tryout.of(reference.solution(), Result.CRASHES, message);
    }

    /** A fault of the judge, or of the problem's checker, says nothing about a shape. */
    private static Judgement sound(Judgement judgement) {
        if (judgement.verdict() == Verdict.JE) {
            throw new JudgeFault(judgement.message());
        }
        return judgement;
    }

    private int steps() {
        return 2 + 2 * accepted.size();
    }
}
