package stringent.authoring.verify;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.files.Excerpt;
import stringent.judge.Failure;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.TestResult;
import stringent.judge.Verdict;
import stringent.problem.Group;
import stringent.problem.Solution;
import stringent.problem.Solution.Outcome;

/** Sets what a solution did against what its folder claims. */
final class ClaimCheck {
    private static final Set<String> EASY_GROUPS = Set.of(Group.SAMPLE, Group.SMALL);
    private static final int MOST_QUOTED_CHARS = 120;

    private final Candidate candidate;
    private final Solution solution;

    ClaimCheck(Candidate candidate) {
        this.candidate = candidate;
        this.solution = candidate.solution();
    }

    /** How the solution broke its claim, in plain sentences, if it did. */
    Optional<String> surprise(Judgement first) {
        List<TestResult> seen = new ArrayList<>();
        Judgement latest = first;
        // A group stops at its first failure, which may be a permitted one that hides the required one further on.
        while (latest.verdict() != Verdict.JE) {
            Optional<TestResult> forbidden =
                    latest.tests().stream().filter(this::isForbidden).findFirst();
            if (forbidden.isPresent()) {
                return Optional.of(describe(forbidden.get(), latest));
            }
            seen.addAll(latest.tests());
            if (seen.stream().anyMatch(test -> solution.required().contains(outcome(test.verdict())))) {
                return Optional.empty();
            }
            if (latest.verdict() == Verdict.AC) {
                return Optional.of(neverFails(first));
            }
            latest = judgedWithout(seen);
        }
        return Optional.of(solution + " could not be judged. " + latest.message());
    }

    /** Whether this is the slow and simple solution, which is there to confirm the answers of the small tests. */
    static boolean isNaive(Solution solution) {
        return solution.name().matches("(time_limit_exceeded|brute_force)/Naive(\\.java)?");
    }

    private boolean isForbidden(TestResult test) {
        boolean mustPass = isNaive(solution) && EASY_GROUPS.contains(test.group());
        return mustPass ? test.verdict() != Verdict.AC : !solution.permitted().contains(outcome(test.verdict()));
    }

    private Judgement judgedWithout(List<TestResult> seen) {
        Set<String> names = new HashSet<>(seen.stream().map(Candidate::nameOf).toList());
        return candidate.judged(
                JudgeOptions.ORDINARY.withEveryGroup().withOnly(test -> !names.contains(Candidate.nameOf(test))));
    }

    private String neverFails(Judgement first) {
        String wanted = solution.required().stream().sorted().map(Outcome::name).collect(joining(" or "));
        return first.verdict() == Verdict.AC
                ? solution + " should get " + wanted + ", but passes every test. Add a test that catches it, or move it"
                        + " to accepted."
                : solution + " should get " + wanted + " on some test, but only gets " + first.verdict() + ".";
    }

    private String describe(TestResult test, Judgement judgement) {
        String what = isNaive(solution) && test.verdict() == Verdict.WA
                ? " disagrees with the answer to " + Candidate.nameOf(test) + ", so one of them is wrong."
                : " gets " + test.verdict() + " on " + Candidate.nameOf(test) + ", which is not what it claims.";
        Failure failure = judgement.failure();
        boolean isFirst = failure != null
                && failure.group().equals(test.group())
                && failure.name().equals(test.name());
        return solution + what + (failure != null && isFirst ? " " + judgement.message() + details(failure) : "");
    }

    private static String details(Failure failure) {
        boolean answered = failure.verdict() == Verdict.WA;
        return quoted("Input", failure.input())
                + (answered ? quoted("Answer", failure.expected()) + quoted("Output", failure.actual()) : "");
    }

    private static String quoted(String label, @Nullable Excerpt excerpt) {
        if (excerpt == null) {
            return "";
        }
        String text = excerpt.text();
        int start = Math.max(0, excerpt.mark() - MOST_QUOTED_CHARS / 2);
        int end = Math.min(text.length(), start + MOST_QUOTED_CHARS);
        return "\n" + label + ": " + (excerpt.cutBefore() || start > 0 ? "..." : "")
                + text.substring(start, end).stripTrailing().replace("\n", " / ")
                + (excerpt.cutAfter() || end < text.length() ? "..." : "");
    }

    /** The package format knows four verdicts. Output past the limit is longer than the answer, and so wrong. */
    private static Outcome outcome(Verdict verdict) {
        return switch (verdict) {
            case AC -> Outcome.AC;
            case WA, OLE -> Outcome.WA;
            case TLE -> Outcome.TLE;
            case RTE, MLE -> Outcome.RTE;
            case CE, JE -> throw new IllegalArgumentException(verdict + " is not the outcome of a run");
        };
    }
}
