package stringent.explain;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.counterexample.CounterexampleSearch;
import stringent.explain.weakness.GrowthSearch;
import stringent.explain.weakness.HashSearch;
import stringent.explain.weakness.Weakness;
import stringent.explain.weakness.WeaknessSearch;
import stringent.files.Content;
import stringent.judge.Failure;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.TestResult;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.judge.suite.TestCase;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.language.SourceSet;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.shape.Shape;

/** Explains rejected programs, and looks for weaknesses in accepted ones. Any number of threads may use one at once. */
public final class Explainer {
    /** The searches stop after this much work; the run that is under way, and the confirmation, come on top. */
    private static final Duration BUDGET = Duration.ofSeconds(5);

    /** For callers with nothing more urgent to do. */
    public static final BooleanSupplier NEVER_GIVE_WAY = () -> false;

    /** The first to be found is shown. */
    private static final List<WeaknessSearch> WEAKNESSES = List.of(new HashSearch(), new GrowthSearch());

    private static final long LEAST_HANG_MILLIS = 250;
    private static final int HANG_FACTOR = 3;

    private final Judge judge;
    private final Duration budget;

    public Explainer(Judge judge) {
        this(judge, BUDGET);
    }

    /** With another budget of time, as where results must not depend on how busy the machine is. */
    Explainer(Judge judge, Duration budget) {
        this.judge = judge;
        this.budget = budget;
    }

    /** Whether there is anything to explain: tests were run, and the problem has a shape and a reference. */
    public static boolean applies(Problem problem, Judgement judgement) {
        return (judgement.failure() != null || judgement.verdict() == Verdict.AC)
                && problem.shape().isPresent()
                && problem.reference().isPresent();
    }

    /** Compiles a student's upload again, and explains it. */
    public Optional<Explanation> explain(
            Problem problem, SourceSet sources, Judgement judgement, BooleanSupplier giveWay) {
        return applies(problem, judgement)
                ? explain(problem, judge.compile(problem, sources, JudgeOptions.ORDINARY), judgement, giveWay)
                : Optional.of(Explanation.NONE);
    }

    /**
     * Explains a judgement of this program; {@link Explanation#NONE} unless that {@link #applies}.
     *
     * @param giveWay asked forty times a second, on another thread; once it says yes, the program is stopped at once
     * @return empty if it gave way, so that the caller can try again later
     */
    public Optional<Explanation> explain(
            Problem problem, Program program, Judgement judgement, BooleanSupplier giveWay) {
        Failure failure = judgement.failure();
        if (!applies(problem, judgement)) {
            return Optional.of(Explanation.NONE);
        }
        if (failure == null) {
            return findWeakness(problem, program, giveWay);
        }
        Shape shape = problem.shape().orElseThrow();
        if (failure.extraInput() != null) {
            return Optional.of(Explanation.of(Counterexample.ofExtraTest(shape, failure, judgement.message())));
        }
        Duration cpuLimit = problem.limits().cpu();
        Optional<String> publicInput = publicInput(problem, failure);
        TrialSubject subject = new TrialSubject(judge.trial(problem, program), program, cpuLimit, giveWay);
        try (subject) {
            Inquiry inquiry = new Inquiry(
                    shape, subject, cpuLimit, hangLimit(problem, judgement), new Budget(budget, subject::spent));
            Explanation explanation = inquiry.explain(failure, publicInput.flatMap(subject::shaped));
            return subject.gaveWay() ? Optional.empty() : Optional.of(explanation);
        } catch (JudgeFault fault) {
            if (subject.gaveWay()) {
                return Optional.empty();
            }
            LoggerFactory.getLogger(Explainer.class)
                    .warn("Could not explain a failure on {}: {}", problem.name(), fault.getMessage());
            return Optional.of(Explanation.noting(
                    "The search for an explanation ended early, through no fault of yours. The verdict stands."));
        }
    }

    /** An accepted student has asked nothing, and so need not hear that the search broke down. */
    private Optional<Explanation> findWeakness(Problem problem, Program program, BooleanSupplier giveWay) {
        Trial trial = judge.trial(problem, program);
        GivingWay givingWay = new GivingWay(giveWay, trial::close);
        Optional<Weakness> found = Optional.empty();
        try (trial;
                givingWay) {
            for (int i = 0; i < WEAKNESSES.size() && found.isEmpty(); i++) {
                WeaknessSearch search = WEAKNESSES.get(i);
                found = JudgeFault.guard(() -> search.find(problem, program, trial));
            }
        } catch (JudgeFault fault) {
            if (!givingWay.gaveWay()) {
                LoggerFactory.getLogger(Explainer.class)
                        .warn("Could not look for a weakness on {}: {}", problem.name(), fault.getMessage());
            }
        }
        return givingWay.gaveWay()
                ? Optional.empty()
                : Optional.of(found.map(Explanation::of).orElse(Explanation.NONE));
    }

    private Optional<String> publicInput(Problem problem, Failure failure) {
        if (!isPublic(problem, failure.group())) {
            return Optional.empty();
        }
        return judge.tests(problem, Progress.NONE).group(failure.group()).stream()
                .filter(test -> test.name().equals(failure.name()))
                .map(TestCase::input)
                .filter(input -> !input.isLargerThan(CounterexampleSearch.MOST_LETTERS))
                .findFirst()
                .map(Content::text);
    }

    /** Well above what the program took on the public tests that it passed. Its times on secret ones could carry a message. */
    private static Duration hangLimit(Problem problem, Judgement judgement) {
        long slowest = judgement.tests().stream()
                .filter(test -> test.verdict() != Verdict.TLE && isPublic(problem, test.group()))
                .mapToLong(TestResult::cpuMillis)
                .max()
                .orElse(0);
        long millis = Math.max(LEAST_HANG_MILLIS, HANG_FACTOR * slowest);
        return Duration.ofMillis(Math.min(millis, problem.limits().cpu().toMillis()));
    }

    private static boolean isPublic(Problem problem, String group) {
        return !problem.group(group).map(Group::secret).orElse(true);
    }
}
