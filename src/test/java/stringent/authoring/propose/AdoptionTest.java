package stringent.authoring.propose;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.SHAPE;
import static stringent.problem.TestPackages.problem;

import org.junit.jupiter.api.Test;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.Solution;

class AdoptionTest {
    private final Problem imported = problem(
            "data/sample/1.in", "a\n",
            "data/sample/1.ans", "a\n",
            "data/secret/small/test_group.yaml", "max_score: 1\n",
            "data/secret/small/1.in", "ab \r\n",
            "data/secret/small/1.ans", "ab\n",
            "data/secret/wide/test_group.yaml", "max_score: 3\nrequire_pass: secret/small\n",
            "data/secret/wide/1.in", "abc\n",
            "data/secret/wide/1.ans", "abc\n",
            "submissions/accepted/Echo.java", ECHO);

    private Problem adopted(Adoption.Worth worth) {
        return ProblemLoader.load("echo", new Adoption(imported).files(SHAPE, "submissions/accepted/Echo.java", worth));
    }

    @Test
    void ownTestsKeepTheirPointsTheirSecrecyAndTheirComparison() {
        Problem problem = adopted(Adoption.Worth.NOTHING);

        assertThat(problem.groups())
                .extracting(Group::name)
                .containsExactly("sample", "small", "original-small", "wide", "typical", "adversarial");
        assertThat(problem.groups()).extracting(Group::points).containsExactly(0.0, 0.0, 25.0, 75.0, 0.0, 0.0);
        assertThat(problem.groups()).noneMatch(group -> group.comparison().caseSensitive());
        Group own = problem.group("original-small").orElseThrow();
        assertThat(own.secret()).isTrue();
        assertThat(own.tests().get(0).input().bytes()).asString().isEqualTo("ab\n");
        assertThat(problem.group("wide").orElseThrow().needs()).containsExactly("original-small", "sample");
        assertThat(problem.solutions()).singleElement().matches(Solution::isReference);
    }

    @Test
    void sharedPointsAreThoseThatTheAuthorWasShown() {
        assertThat(adopted(Adoption.Worth.HALF).groups().stream().skip(1).map(Group::points))
                .containsExactly(15.0, 12.5, 37.5, 15.0, 20.0)
                .containsExactlyElementsOf(new Adoption(imported)
                        .groups().stream()
                                .map(Adoption.GroupChange::pointsIfHalf)
                                .toList());
    }
}
