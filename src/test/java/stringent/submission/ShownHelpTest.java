package stringent.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.explain.Explanation;
import stringent.explain.diagnosis.Diagnosis;
import stringent.explain.growth.Growth;
import stringent.explain.weakness.Weakness;
import stringent.judge.ExtraTest;
import stringent.judge.Failure;
import stringent.judge.Judgement;
import stringent.judge.TestResult;
import stringent.judge.Verdict;

class ShownHelpTest {
    private static final String AFTERWORD = "\n\nYour program also fails a test that was made for it.\n";

    private static final Explanation WHOLE = new Explanation(
            null,
            new Growth("runs", 2, List.of(), 1.0, List.of(), 10, 9000, 1000, "Main.java", 14, "Line 14 is slow."),
            "",
            new Diagnosis("A slip.", Diagnosis.Fault.SLIP, List.of(), null, "", null),
            Weakness.growth("Slow.", Optional.empty(), 2.0));

    private static Judgement failedIn(String group, String message) {
        Failure failure =
                new Failure(group, "1", "", group.equals("typical"), Verdict.WA, null, null, null, "", null, null);
        List<TestResult> tests = List.of(new TestResult("last", ExtraTest.NAME, Verdict.WA, 1));
        return new Judgement(Verdict.WA, 0, message, List.of(), List.of(), tests, failure);
    }

    private static Explanation shownAt(Help level) {
        return new ShownHelp(new HelpGiven(level, false), failedIn("small", "")).explanation(WHOLE);
    }

    @Test
    void eachLevelLetsThroughOnlyWhatItNames() {
        Growth timed = new Growth("runs", 2, List.of(), 1.0, List.of(), 10, 9000, 1000, null, null, null);

        assertThat(shownAt(Help.EVERYTHING)).isEqualTo(WHOLE);
        assertThat(shownAt(Help.COUNTEREXAMPLES_AND_GROWTH)).isEqualTo(new Explanation(null, timed, ""));
        assertThat(shownAt(Help.COUNTEREXAMPLES)).isEqualTo(Explanation.NONE);
        assertThat(shownAt(Help.NONE)).isEqualTo(Explanation.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sample", "small", "typical"})
    void aStrictInputAfterAnotherFailureIsKeptBackOnlyByAnExam(String group) {
        Judgement judgement = failedIn(group, "Wrong." + AFTERWORD + "the input");

        assertThat(new ShownHelp(new HelpGiven(Help.NONE, false), judgement)
                        .judgement()
                        .message())
                .endsWith("the input");
        assertThat(new ShownHelp(HelpGiven.IN_EXAM, judgement).judgement().message())
                .doesNotContain("the input");
    }

    @Test
    void aProgramCannotPassASmallTestOffAsTheStrictInput() {
        Judgement judgement = failedIn("small", "It threw" + AFTERWORD + "a small test" + AFTERWORD + "the input");

        assertThat(new ShownHelp(new HelpGiven(Help.NONE, false), judgement)
                        .judgement()
                        .message())
                .doesNotContain("a small test");
    }
}
