package stringent.authoring.verify;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stringent.judge.JudgeOptions;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.judge.suite.TestCase;
import stringent.problem.Group;

/** Checks the judge itself: sharing a JVM between tests must give what a JVM for each test gives. */
final class FreshComparison {
    /** A JVM for each of 300 tiny tests would take most of a minute for every solution. */
    private static final int SMALL_TESTS_APART = 30;

    private FreshComparison() {}

    /** How the two ways of judging differ on this solution, if they do. */
    static Optional<String> difference(Candidate candidate, Judgement shared, List<TestCase> tests) {
        Set<String> chosen = new HashSet<>();
        for (int i = 0; i < tests.size(); i++) {
            if (i % SMALL_TESTS_APART == 0 || !tests.get(i).group().equals(Group.SMALL)) {
                chosen.add(Candidate.nameOf(tests.get(i)));
            }
        }
        shared.tests().stream()
                .filter(test -> test.verdict() != Verdict.AC)
                .forEach(test -> chosen.add(Candidate.nameOf(test)));
        Judgement fresh = candidate.judged(
                JudgeOptions.ORDINARY.withFreshJvm(true).withOnly(test -> chosen.contains(Candidate.nameOf(test))));
        return difference(shared, fresh).map(words -> candidate.solution() + words);
    }

    static Optional<String> difference(Judgement shared, Judgement fresh) {
        return outcome(shared).equals(outcome(fresh))
                ? Optional.empty()
                : Optional.of(" gets " + outcome(shared) + " in a shared JVM, but " + outcome(fresh)
                        + " with a JVM for each test.");
    }

    private static String outcome(Judgement judgement) {
        return judgement.verdict() + " and " + Findings.plain(judgement.score()) + " points"
                + judgement.groups().stream()
                        .map(group -> group.name() + " " + (group.verdict() == null ? "skipped" : group.verdict()))
                        .collect(joining(", ", " (", ")"));
    }
}
