package stringent.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import stringent.files.Content;
import stringent.language.Build;
import stringent.language.JudgeFault;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.problem.Problem;

class ExtraTestTest {
    private static final String LAST_GROUP = "data/secret/typical/test_group.yaml";
    /** It crashes on the extra test, and miscounts the words of one length. */
    private static final String BODY = "String s = new Scanner(System.in).next();"
            + " System.out.println(s.equals(\"extra\") ? 1 / (s.length() - 5) : s.length() == %d ? 0 : s.length());";

    private static final Program RIGHT = failingAtLength(0);

    private final AtomicInteger searches = new AtomicInteger();
    private final JudgeOptions options = JudgeOptions.ORDINARY.withExtraTest((judge, problem, program) -> {
        searches.incrementAndGet();
        try (Trial trial = judge.trial(problem, program)) {
            return Optional.of(new ExtraTest.Failed("extra\n", trial.runFresh(Content.of("extra\n")), "The story."));
        }
    });

    @Test
    void itFailsAWholeGroupAndIsShownThoughTheGroupIsSecret() {
        Judgement judgement = TestJudge.shared().judge(Programs.LENGTH, RIGHT, options, Progress.NONE);
        assertThat(judgement.verdict()).isEqualTo(Verdict.RTE);
        assertThat(judgement.score()).isEqualTo(30);
        assertThat(judgement.message()).isEqualTo("The story.");
        assertThat(judgement.failedExtraTest()).isTrue();
        assertThat(judgement.groups()).endsWith(new GroupResult("typical", Verdict.RTE, 70, 0, 2, 3, true));
        assertThat(judgement.failure())
                .extracting(Failure::secret, Failure::extraInput)
                .containsExactly(false, "extra\n");
    }

    @Test
    void itCostsOneShareOfAGroupThatAddsUp() {
        Problem problem = Programs.length("", LAST_GROUP, "max_score: 70\nscore_aggregation: sum\n");
        assertThat(TestJudge.shared()
                        .judge(problem, RIGHT, options, Progress.NONE)
                        .score())
                .isEqualTo(76.67);
    }

    @Test
    void failingACheaperGroupIsNoWayAroundIt() {
        Problem problem = Programs.length("", LAST_GROUP, "max_score: 70\n");
        Judgement judgement = TestJudge.shared().judge(problem, failingAtLength(5), options, Progress.NONE);
        assertThat(judgement.score()).isZero();
        assertThat(judgement.verdict()).isEqualTo(Verdict.WA);
        assertThat(judgement.failure()).extracting(Failure::group).isEqualTo("small");
        assertThat(judgement.message()).contains("The story.").endsWith("extra");
    }

    @Test
    void itIsNotSoughtWhereTheLastGroupEarnsNothing() {
        for (int length : new int[] {5, 7}) {
            assertThat(TestJudge.shared()
                            .judge(Programs.LENGTH, failingAtLength(length), options, Progress.NONE)
                            .failedExtraTest())
                    .isFalse();
        }
        assertThat(searches).hasValue(0);
    }

    @Test
    void aPauseBeforeItChangesNothing() {
        Bookmark[] bookmark = {Bookmark.START};
        Judge judge = TestJudge.shared().pacedBy(new Pacing() {
            private int asked;

            @Override
            public Optional<Bookmark> bookmark() {
                return Optional.of(bookmark[0]);
            }

            @Override
            public boolean mustPause() {
                return ++asked >= 5;
            }
        });
        bookmark[0] = catchThrowableOfType(
                        Paused.class, () -> judge.judge(Programs.LENGTH, RIGHT, options, Progress.NONE))
                .bookmark();
        assertThat(bookmark[0].tests()).hasSize(5);
        assertThat(searches).hasValue(0);
        assertThat(judge.judge(Programs.LENGTH, RIGHT, options, Progress.NONE).score())
                .isEqualTo(30);
        assertThat(searches).hasValue(1);
    }

    @Test
    void aFaultOfTheSearchIsAJudgeError() {
        JudgeOptions broken = JudgeOptions.ORDINARY.withExtraTest((judge, problem, program) -> {
            throw new JudgeFault("The tracer broke.");
        });
        assertThat(TestJudge.shared().judge(Programs.LENGTH, RIGHT, broken, Progress.NONE))
                .isEqualTo(Judgement.judgeError("The tracer broke."));
    }

    private static Program failingAtLength(int length) {
        return TestJudge.shared()
                .compile(Build.of(Trust.STUDENT, new SourceFile("Main.java", Programs.main(BODY.formatted(length)))));
    }
}
