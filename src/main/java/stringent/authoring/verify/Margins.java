package stringent.authoring.verify;

import static stringent.authoring.verify.Findings.plain;
import static stringent.authoring.verify.Findings.seconds;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.TestResult;
import stringent.judge.Verdict;
import stringent.problem.Limits;
import stringent.problem.Solution;

/** Finds the verdicts that a somewhat faster or slower machine would change. */
final class Margins {
    /** These two are the package format's {@code ac_to_time_limit} and {@code time_limit_to_tle}. */
    private static final double ACCEPTED_MARGIN = 2;

    private static final double SLOW_MARGIN = 1.5;

    /** Students' solutions are seldom as quick as an author's. */
    private static final int SUGGESTED_MARGIN = 3;

    private static final int PATIENCE = 5;
    private static final Duration LONGEST_NEEDED = Limits.LONGEST_CPU.dividedBy(SUGGESTED_MARGIN);

    private final long limitMillis;
    private final OptionalDouble demanded;
    private final Findings findings;

    Margins(Duration limit, OptionalDouble demanded, Findings findings) {
        this.limitMillis = limit.toMillis();
        this.demanded = demanded;
        this.findings = findings;
    }

    void check(Candidate candidate, Judgement judgement) {
        if (judgement.verdict() == Verdict.AC && judgement.slowestCpuMillis() * ACCEPTED_MARGIN > limitMillis) {
            findings.warn(candidate.solution() + " needs " + seconds(judgement.slowestCpuMillis())
                    + ", over half the limit of " + seconds(limitMillis) + ". A slower machine may reject it.");
        }
        if (judgement.verdict() == Verdict.TLE) {
            judgement.tests().stream()
                    .filter(test -> test.verdict() == Verdict.TLE)
                    .findFirst()
                    .ifPresent(test -> checkSlow(candidate, test));
        }
    }

    /**
     * The time that a right solution needs on its slowest test; empty if it is not meant to be right, or is not. One
     * that ran out of time is given longer, since an imported package often leaves its limit to be found this way.
     */
    OptionalLong neededMillis(Candidate candidate, Judgement judgement) {
        if (!candidate.solution().permitted().equals(Set.of(Solution.Outcome.AC))) {
            return OptionalLong.empty();
        }
        Judgement patient = judgement.verdict() == Verdict.TLE && limitMillis < LONGEST_NEEDED.toMillis()
                ? candidate.judged(JudgeOptions.ORDINARY.withCpuLimit(
                        Duration.ofMillis(Math.min(limitMillis * PATIENCE, LONGEST_NEEDED.toMillis()))))
                : judgement;
        return patient.verdict() == Verdict.AC ? OptionalLong.of(patient.slowestCpuMillis()) : OptionalLong.empty();
    }

    /** In whole seconds, and no more than a problem may have. */
    static long suggestedLimitMillis(long neededMillis) {
        return Math.min((neededMillis * SUGGESTED_MARGIN / 1000 + 1) * 1000, Limits.LONGEST_CPU.toMillis());
    }

    private void checkSlow(Candidate candidate, TestResult catching) {
        double factor = demanded.orElse(SLOW_MARGIN);
        Optional<Judgement> finished = finishedWithin(candidate, catching, factor);
        if (finished.isEmpty()) {
            return;
        }
        if (finished.get().verdict() == Verdict.JE) {
            findings.error(candidate.solution() + " could not be timed. "
                    + finished.get().message());
            return;
        }
        String thin =
                candidate.solution() + " needs only " + seconds(finished.get().slowestCpuMillis())
                        + ", less than " + plain(factor) + " times the limit of " + seconds(limitMillis)
                        + ". A faster machine may accept it.";
        if (demanded.isPresent()) {
            findings.error(thin);
        } else {
            findings.warn(thin);
        }
    }

    /** The judgement under a longer limit, unless some test outlasts that too. */
    private Optional<Judgement> finishedWithin(Candidate candidate, TestResult catching, double factor) {
        JudgeOptions patient = JudgeOptions.ORDINARY
                .withEveryGroup()
                .withCpuLimit(Duration.ofMillis(Math.round(limitMillis * factor)));
        // The test that caught it nearly always settles the matter, and a fresh JVM does so in one run.
        if (timesOut(candidate.judged(patient.withFreshJvm(true).withOnly(Candidate.sameAs(catching))))) {
            return Optional.empty();
        }
        return Optional.of(candidate.judged(patient)).filter(judgement -> !timesOut(judgement));
    }

    private static boolean timesOut(Judgement judgement) {
        return judgement.tests().stream().anyMatch(test -> test.verdict() == Verdict.TLE);
    }
}
