package stringent.explain.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import stringent.explain.Explainer;
import stringent.explain.stepping.Recording.Frame;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.TestJudge;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.trace.Variable;
import stringent.problem.Catalogue;
import stringent.problem.Problem;

/** Which steps are recorded, in the real sandbox. */
class FilmingTest {
    private static final Problem PROBLEM = Catalogue.load("z-function");

    private static Optional<Recording> attempt(String source, WrongEntry wrongEntry, BooleanSupplier giveWay) {
        Judge judge = TestJudge.shared();
        SourceSet sources = SourceSet.of(new SourceFile("Main.java", source));
        return new Stepper(judge)
                .record(PROBLEM, judge.compile(PROBLEM, sources, JudgeOptions.ORDINARY), "aab\n", wrongEntry, giveWay);
    }

    private static Recording record(String body, WrongEntry wrongEntry) {
        String source = "class Main { static int[] big; public static void main(String[] args) {\n" + body + "\n}}";
        return attempt(source, wrongEntry, Explainer.NEVER_GIVE_WAY).orElseThrow();
    }

    private static Frame last(Recording recording) {
        return recording.frames().get(recording.frames().size() - 1);
    }

    private static Variable variable(Recording recording, Frame frame, String name) {
        return frame.variables().stream()
                .map(recording.variables()::get)
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aRecursiveFunctionIsRecordedWholeWithItsCallers() {
        Recording recording = attempt("""
                class Solution {
                    int[] zFunction(String s) {
                        return new int[] {arm(s, 0)};
                    }
                    int arm(String s, int i) {
                        return i == s.length() ? 0 : 1 + arm(s, i + 1);
                    }
                }""", null, Explainer.NEVER_GIVE_WAY).orElseThrow();

        assertThat(recording.cap()).isEmpty();
        assertThat(recording.ending()).isEqualTo("The program has ended.");
        assertThat(recording.output().strip()).isEqualTo("3");
        assertThat(recording.callers()).contains(List.of(), List.of("arm:6", "arm:6", "arm:6", "zFunction:3"));
    }

    @Test
    void aLongRunKeepsItsBeginningItsWrongEntryAndItsCrash() {
        Recording recording = record("""
                big = new int[1_000_000];
                for (int i = 0; i <= big.length; i++)
                    big[i] = 7;""", new WrongEntry(1_000_000, "big", 0, 0, 7, true));

        assertThat(recording.cap()).contains("over 5,000 steps");
        assertThat(recording.frames()).hasSizeLessThanOrEqualTo(Filming.MOST_STEPS);
        assertThat(recording.frames()).extracting(Frame::number).isSorted().contains(0L, 1_000_000L, 1_000_001L);
        assertThat(recording.frames()).filteredOn(Frame::resumes).hasSize(2);
        assertThat(recording.ending()).contains("ArrayIndexOutOfBoundsException");
        assertThat(last(recording).line()).isEqualTo(4);
        assertThat(variable(recording, last(recording), "i").text()).isEqualTo("1000000");
        assertThat(variable(recording, last(recording), "big").length()).isEqualTo(1_000_000);
    }

    @Test
    void aHangIsStoppedAndSaysSo() {
        Recording recording = record("while (true) {}", null);

        assertThat(recording.ending()).contains("still running after 10,000,000 steps");
        assertThat(last(recording).number()).isEqualTo(Filming.PATIENCE_STEPS - 1);
    }

    @Test
    void largeValuesMeetTheCapOnBytesAndTheEndIsStillReached() {
        Recording recording = record("""
                String[] words = new String[200];
                java.util.Arrays.fill(words, "x".repeat(90));
                for (int i = 0; i < 200; i++)
                    words[i] = "y".repeat(90);
                System.out.print("z".repeat(100_000));""", null);

        assertThat(recording.cap()).contains("over 1 MiB");
        assertThat(last(recording).line()).isEqualTo(7);
        assertThat(recording.output()).hasSize(8192);
        assertThat(recording.outputBytes()).isEqualTo(100_000);
    }

    @Test
    void itGivesWayToAVerdict() {
        String sleeper = "class Main { public static void main(String[] a) throws Exception { Thread.sleep(60_000); }}";

        assertThat(attempt(sleeper, null, () -> true)).isEmpty();
    }

    @Test
    void anEmojiIsTheTwoCharsThatTheProgramIndexes() {
        Recording recording = record("String s = \"字😀\";\nchar[] letters = s.toCharArray();\ns.length();", null);
        for (String name : List.of("s", "letters")) {
            assertThat(variable(recording, last(recording), name).cells()).containsExactly("字", "\\ud83d", "\\ude00");
        }
    }
}
