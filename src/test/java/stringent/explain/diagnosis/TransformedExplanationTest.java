package stringent.explain.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.explain.Transforms.PROBLEM;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.explain.Explainer;
import stringent.explain.Explanation;
import stringent.explain.Transforms;
import stringent.explain.counterexample.Counterexample;
import stringent.judge.TestJudge;
import stringent.language.SourceSet;
import stringent.problem.Layout;
import stringent.shape.GeneratedTest;

/** The searches work before the transform, and the program reads only what comes after it. */
class TransformedExplanationTest {
    @Test
    void aCounterexampleIsTheRealInputAndLeadsToItsLine() {
        SourceSet sources = Transforms.sources("""
                int end = s.length();
                if (s.contains("ba")) end = s.length() - 1;
                System.out.println(s.substring(0, end));""");
        Explanation explanation = Transforms.explain(PROBLEM, sources);
        Counterexample example = explanation.counterexample();

        assertThat(example.input()).isEqualTo("[BA]\n");
        assertThat(example.original()).isEqualTo("ba\n");
        assertThat(example.title()).isEqualTo("The simplest failing input");
        assertThat(example.claim())
                .startsWith("It is derived from this original: \"ba\". No shorter original made of a");
        Diagnosis diagnosis = new Diagnoser(TestJudge.shared(), Duration.ofMinutes(1))
                .diagnose(PROBLEM, sources, Transforms.judge(PROBLEM, sources), explanation, Explainer.NEVER_GIVE_WAY)
                .orElseThrow()
                .diagnosis();
        assertThat(diagnosis.lines()).startsWith(6);
    }

    @Test
    void aFailedSmallTestIsFoundWithNoWayToUndoIt() {
        List<GeneratedTest> small = PROBLEM.shape().orElseThrow().tests("small", 0);
        String rare = small.stream()
                .map(test -> test.input().text().strip())
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        Explanation explanation = Transforms.explain(
                Transforms.with(Layout.SHAPE, Transforms.BARE),
                Transforms.sources("System.out.println(s.equals(\"%s\") ? 0 : s);".formatted(rare)));
        assertThat(explanation.counterexample().input()).isEqualToIgnoringCase("[" + rare + "]\n");
    }

    @Test
    void growthIsCountedOnRealInputs() {
        Explanation explanation = Transforms.explain(PROBLEM, Transforms.sources("""
                int pairs = 0;
                for (int i = 0; i < t.length() && t.charAt(0) == '['; i++) for (int j = 0; j < i; j++) pairs++;
                System.out.println(s);"""));
        assertThat(explanation.weakness().exponent()).isBetween(1.8, 2.2);
        assertThat(explanation.weakness().message()).startsWith("On an input derived from ");
    }
}
