package stringent.submission;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.submission.EchoSite.RIGHT;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.TestDatabase;
import stringent.explain.stepping.WrongEntry;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.files.TooMany;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.site.Site;
import stringent.submission.SteppedRuns.Order;

/** What happens to a submission before any worker sees it. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class IntakeTest {
    private static final int LIMIT = 3;
    private static EchoSite echo;

    @Parameter
    TestDatabase kind;

    private final Site site = echo.site;
    private final User ada = echo.user(Role.STUDENT);
    private final SubmissionFilter hers = SubmissionFilter.ALL.byUser(ada.id());

    @BeforeParameterizedClassInvocation
    static void open(TestDatabase kind) {
        echo = new EchoSite(kind.migrated(), LIMIT);
    }

    @AfterParameterizedClassInvocation
    static void close() {
        echo.close();
    }

    @Test
    void keepsTheBytesTheNameAndTheTimeAndShowsThePlaceInLine() {
        byte[] bytes = RIGHT.text().getBytes(UTF_16);
        long first = echo.submit(echo.user(Role.STUDENT), RIGHT);
        long id = echo.submit(ada, new SourceFile("C:\\Users\\ada\\回声\0.java", bytes));
        SubmissionView view = site.views().view(ada, id);
        assertThat(view.state()).isEqualTo(SubmissionView.State.QUEUED);
        assertThat(view.place())
                .isEqualTo(site.views().view(echo.user(Role.ADMIN), first).place() + 1);
        assertThat(view.submission().fileName()).isEqualTo("回声.java");
        assertThat(view.submission().receivedAt()).isEqualTo(echo.clock.instant());
        assertThat(site.submissions().source(view.submission()).first().bytes()).isEqualTo(bytes);
    }

    @Test
    void takesASourceAtTheLimitAndStoresNothingOfALargerOne() {
        echo.submit(ada, new SourceFile("", new byte[SourceSet.MAX_BYTES]));
        assertThatThrownBy(() -> echo.submit(ada, new SourceFile("", new byte[SourceSet.MAX_BYTES + 1])))
                .hasMessageContaining("1 MiB");
        assertThat(site.submissions().count(hers)).isEqualTo(1);
    }

    @Test
    void theRateLimitHoldsAgainstRacingRequestsAndLiftsWhenItSaid() {
        List<CompletableFuture<Boolean>> race = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> echo.submit(ada, RIGHT), work -> new Thread(work).start())
                        .handle((id, refusal) -> refusal != null && refusal.getCause() instanceof TooMany))
                .toList();
        assertThat(race).filteredOn(CompletableFuture::join).hasSize(8 - LIMIT);
        assertThat(site.submissions().count(hers)).isEqualTo(LIMIT);

        echo.clock.advance(Duration.ofSeconds(45));
        assertThatThrownBy(() -> echo.submit(ada, RIGHT)).hasMessageContaining("Try again in 15 seconds");
        echo.clock.advance(Duration.ofSeconds(15));
        assertThat(echo.find(echo.submit(ada, RIGHT)).userId()).isEqualTo(ada.id());
    }

    @Test
    void aResultThatArrivesTwiceIsStoredOnce() {
        Submission submission = echo.find(echo.submit(ada, RIGHT));
        Judgement accepted = new Judgement(Verdict.AC, 100, "", List.of(), List.of(), List.of(), null);
        assertThat(site.results().storeFirst(submission, accepted, Optional.empty()))
                .isTrue();
        assertThat(site.results().storeFirst(submission, Judgement.judgeError("late"), Optional.empty()))
                .isFalse();
        assertThat(site.results().history(submission.id()))
                .extracting(Results.Result::verdict)
                .containsExactly(Verdict.AC);
        assertThat(site.submissions().standings(hers))
                .containsExactly(new Submissions.Standing(submission.problemId(), 1, 100, true));
    }

    @Test
    void onlyItsAuthorAndAdminsSeeAPracticeSubmission() {
        long id = echo.submit(ada, RIGHT);
        for (Role role : List.of(Role.STUDENT, Role.INSTRUCTOR)) {
            assertThatThrownBy(() -> site.views().visible(echo.user(role), id)).isInstanceOf(NotFound.class);
        }
        assertThat(site.views().view(echo.user(Role.ADMIN), id).staff()).isTrue();
    }

    @Test
    void listsAreNewestFirstInPages() {
        List<Long> ids =
                IntStream.range(0, 3).mapToObj(i -> echo.submit(ada, RIGHT)).toList();
        assertThat(site.submissions().list(hers.practice(), 2))
                .extracting(Submission::id)
                .containsExactly(ids.get(2), ids.get(1));
        assertThat(site.submissions().previous(echo.find(ids.get(1))))
                .map(Submission::id)
                .contains(ids.get(0));
        assertThat(site.submissions().list(hers.inAssignments(List.of()), 2)).isEmpty();
    }

    @Test
    void studentsPractiseOnTheCatalogueUntilAnAdminTurnsThatOff() {
        User admin = echo.user(Role.ADMIN);
        assertThat(echo.find(site.practice().submit(ada, "least-rotation", SourceSet.of(RIGHT)))
                        .problemName())
                .isEqualTo("least-rotation");
        for (String name : List.of("echo", "no-such-problem")) {
            assertThatThrownBy(() -> site.practice().submit(ada, name, SourceSet.of(RIGHT)))
                    .isInstanceOf(NotFound.class);
        }
        assertThatThrownBy(() -> site.practice().turn(ada, false)).isInstanceOf(NotAllowed.class);
        site.practice().turn(admin, false);
        assertThat(site.practice().problems(ada)).isEmpty();
        assertThatThrownBy(() -> site.practice().submit(ada, "least-rotation", SourceSet.of(RIGHT)))
                .hasMessageContaining("turned off");
        site.practice().turn(admin, true);
    }

    @Test
    void aRecordingNeedsAShortInputIsRateLimitedAndIsNoOrdinaryRun() {
        SteppedRuns stepped = site.steppedRuns();
        SourceSet source = SourceSet.of(RIGHT);
        assertThatThrownBy(() -> stepped.start(ada, new Order(echo.versionId, null, source, "a".repeat(1001), null)))
                .hasMessageContaining("at most 1,000 characters");
        Order order = new Order(echo.versionId, null, source, "a\n", new WrongEntry(7, "next", 1, 2, 0, true));
        long first = stepped.start(ada, order);
        for (int i = 1; i < 10; i++) {
            stepped.start(ada, new Order(echo.versionId, null, source, "a\n", null));
        }

        assertThatThrownBy(() -> stepped.start(ada, order)).isInstanceOf(TooMany.class);
        assertThat(stepped.order(stepped.get(ada, first)).wrongEntry()).isEqualTo(order.wrongEntry());
        assertThatThrownBy(() -> site.runs().get(ada, first)).isInstanceOf(NotFound.class);
    }

    @Test
    void aRunNeedsValidInputAndIsRateLimited() {
        assertThatThrownBy(() ->
                        site.runs().start(ada, echo.versionId, null, ForbiddenCalls.NONE, SourceSet.of(RIGHT), "UPPER"))
                .hasMessageContaining("not a valid input");
        assertThatThrownBy(() -> site.runs()
                        .start(ada, echo.versionId, null, ForbiddenCalls.NONE, SourceSet.of(RIGHT), "a".repeat(70_000)))
                .hasMessageContaining("64 KiB");
        long first = site.runs().start(ada, echo.versionId, null, ForbiddenCalls.NONE, SourceSet.of(RIGHT), null);
        for (int i = 1; i < 20; i++) {
            site.runs().start(ada, echo.versionId, null, ForbiddenCalls.NONE, SourceSet.of(RIGHT), null);
        }
        assertThatThrownBy(() ->
                        site.runs().start(ada, echo.versionId, null, ForbiddenCalls.NONE, SourceSet.of(RIGHT), null))
                .isInstanceOf(TooMany.class);
        assertThatThrownBy(() -> site.runs().get(echo.user(Role.STUDENT), first))
                .isInstanceOf(NotFound.class);
        echo.clock.advance(Duration.ofHours(2));
        site.runs().deleteExpired();
        assertThatThrownBy(() -> site.runs().get(ada, first)).isInstanceOf(NotFound.class);
    }
}
