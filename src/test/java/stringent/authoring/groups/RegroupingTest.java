package stringent.authoring.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.problem;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stringent.files.Content;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;

class RegroupingTest {
    private final Problem loose = problem(
            "data/sample/1.in", "s\n",
            "data/secret/test_group.yaml", "output_validator_args: [case_sensitive]\nscore_aggregation: pass-fail\n",
            "data/secret/1.in", "a\n",
            "data/secret/1.ans", "a\n",
            "data/secret/2.in", "b\n",
            "data/secret/long/test_group.yaml", "max_score: 5\n",
            "data/secret/long/1.in", "cc\n",
            "generators/Runs.java", ECHO,
            "generators/tests.yaml", "long:\n  runs: Runs 5 x\n",
            "submissions/accepted/Reference.java", ECHO);

    private static Problem load(Regrouping groups) {
        return ProblemLoader.load("echo", groups.files());
    }

    @Test
    void writingTheGroupsDownChangesNoScoring() {
        Problem written = load(new Regrouping(loose));

        assertThat(written.groups().stream().map(GroupTerms::of))
                .containsExactlyElementsOf(
                        loose.groups().stream().map(GroupTerms::of).toList());
        assertThat(written.groups().stream().map(Group::comparison))
                .containsExactlyElementsOf(
                        loose.groups().stream().map(Group::comparison).toList());
    }

    @Test
    void movedTestsKeepTheirAnswersAndOverwriteNone() {
        var chosen = new ChosenTests(Set.of("data/secret/1.in", "data/secret/long/1.in"), Set.of("long/runs"));

        Problem moved = load(new Regrouping(loose).move(chosen, "hard", 300));

        assertThat(moved.groups()).extracting(Group::name).containsExactly("sample", "secret", "hard");
        Group hard = moved.group("hard").orElseThrow();
        assertThat(hard.points()).isEqualTo(75);
        assertThat(hard.tests().stream()
                        .map(test -> test.input().text()
                                + test.answer().map(Content::text).orElse("")))
                .containsExactlyInAnyOrder("cc\n", "a\na\n");
        assertThat(hard.generatorCalls().get(0).words()).containsExactly("Runs", "5", "x");
    }

    @Test
    void aGroupIsNeededUnderItsNewNameAndOnlyByLaterOnes() {
        var groups = new Regrouping(loose)
                .set("secret", new GroupTerms("short", 1, true, List.of(), true))
                .set("long", new GroupTerms("long", 3, false, List.of("secret"), false));
        assertThatThrownBy(groups::files).hasMessage("long needs short, so it must come after it.");

        assertThat(load(groups.order(List.of("secret", "long"))).groups().stream()
                        .skip(1)
                        .map(GroupTerms::of))
                .containsExactly(
                        new GroupTerms("short", 1, true, List.of(), true),
                        new GroupTerms("long", 3, false, List.of("short"), false));
    }

    @Test
    void bracesMakeEveryCombinationWithinTheLimit() {
        assertThat(CommandList.expand("Runs {10, 20} {1..2}\r\n\r\n Other {x}"))
                .containsExactly("Runs 10 1", "Runs 10 2", "Runs 20 1", "Runs 20 2", "Other {x}");
        assertThatThrownBy(() -> CommandList.expand("Runs {1..999999999999}")).hasMessageContaining("over 1,000");
        assertThatThrownBy(() -> CommandList.expand("Runs {1..40} {1..40}")).hasMessageContaining("over 1,000");
        assertThatThrownBy(() -> CommandList.expand("Runs {5..1}")).hasMessageContaining("the smaller first");
    }
}
