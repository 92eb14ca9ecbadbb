package stringent.submission;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.submission.EchoSite.RIGHT;
import static stringent.submission.EchoSite.WRONG;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.DraftVerification;
import stringent.authoring.draft.Exports;
import stringent.authoring.verify.Tiny;
import stringent.database.Eventually;
import stringent.database.TestDatabase;
import stringent.exchange.Template;
import stringent.explain.stepping.Recording;
import stringent.files.Content;
import stringent.files.Hashes;
import stringent.files.Unavailable;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.language.LeftOut;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.site.Site;
import stringent.site.SiteNode;
import stringent.store.ProblemVersion;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Website;
import stringent.web.http.WebServer;

/** Submissions, runs and rejudges on their way through the queue and the real sandbox. */
@ParameterizedClass
@EnumSource(TestDatabase.class)
class JudgingJobsTest {
    private static final String BROKEN_REFERENCE = "s.substring(1000)";
    private static EchoSite echo;

    @Parameter
    TestDatabase kind;

    private final Site site = echo.site;
    private final User ada = echo.user(Role.STUDENT);
    private final User admin = echo.user(Role.ADMIN);

    @BeforeParameterizedClassInvocation
    static void open(TestDatabase kind) {
        echo = new EchoSite(kind.migrated(), 0).judging();
    }

    @AfterParameterizedClassInvocation
    static void close() {
        echo.close();
    }

    private Rejudge rejudge(long submissionId, long versionId) {
        long id = site.rejudges()
                .start(
                        admin,
                        null,
                        "test",
                        List.of(echo.find(submissionId)),
                        submission -> versionId,
                        Submission::rule);
        Eventually.until(
                "the rejudge is ready",
                () -> site.rejudges().find(id).orElseThrow().readyToApply());
        return site.rejudges().find(id).orElseThrow();
    }

    private PracticeReport run(SourceFile source, String input) {
        long id = site.runs().start(ada, echo.versionId, null, ForbiddenCalls.NONE, SourceSet.of(source), input);
        Eventually.until("the run has ended", () -> site.runs().get(ada, id).report() != null);
        return site.runs().get(ada, id).report();
    }

    @Test
    void aWorkerAppliesTheRuleThatEachPieceOfWorkCarries() {
        ForbiddenCalls search = ForbiddenCalls.fromText("search");
        SourceSet source = SourceSet.of(EchoSite.program("s.substring(s.indexOf(s))"));
        long id = site.intake()
                .submit(new NewSubmission(
                        ada, echo.versionId, null, new JudgingRule(search, false), source, echo.clock.instant()));
        assertThat(echo.settled(ada, id).judgement().verdict()).isEqualTo(Verdict.CE);

        long run = site.runs().start(ada, echo.versionId, null, search, source, null);
        Eventually.until("the run has ended", () -> site.runs().get(ada, run).report() != null);
        assertThat(site.runs().get(ada, run).report().message()).contains("indexOf is forbidden");

        assertThat(site.rejudges().items(rejudge(id, echo.versionId).id()))
                .extracting(Rejudge.Item::newVerdict)
                .containsExactly(Verdict.CE);
    }

    @Test
    void severalFilesAreStoredByteForByteAndJudgedTogether() {
        SourceFile helper = new SourceFile("text/回声.java", "class Helper {}".getBytes(UTF_16));
        SourceSet sent = new SourceSet(
                List.of(EchoSite.RIGHT, helper), List.of(new LeftOut("out/", LeftOut.Reason.BUILD_OUTPUT)));
        long id = site.intake()
                .submit(new NewSubmission(ada, echo.versionId, null, JudgingRule.NONE, sent, Instant.now()));
        long run = site.runs().start(ada, echo.versionId, null, ForbiddenCalls.NONE, sent, null);
        Eventually.until(
                "both have ended",
                () -> echo.find(id).verdict() != null
                        && site.runs().get(ada, run).report() != null);

        assertThat(echo.find(id).verdict()).isEqualTo(Verdict.AC);
        assertThat(site.submissions().source(echo.find(id)))
                .usingRecursiveComparison()
                .isEqualTo(sent);
        assertThat(site.runs().get(ada, run).report().verdict()).isEqualTo(Verdict.AC);
        assertThat(site.runs().get(ada, run).listing())
                .isEqualTo(site.submissions().listing(echo.find(id)));
    }

    @Test
    void aWorkerRunsASecretTestAgainForAnAdmin() {
        long id = echo.submit(ada, EchoSite.program("s.length() > 90 ? \"long\" : s"));
        SecretLooks looks = site.secretLooks();
        SecretLooks.Clearance clearance = looks.clear(admin, echo.settled(admin, id));

        looks.request(clearance, () -> {});
        Eventually.until(
                "the test has run", () -> looks.latest(clearance).orElseThrow().report() != null);

        assertThat(looks.file(clearance, SecretReport.Part.OUTPUT).text()).isEqualTo("long\n");
        assertThat(looks.file(clearance, SecretReport.Part.ANSWER).text())
                .hasSizeGreaterThan(91)
                .isEqualTo(looks.file(clearance, SecretReport.Part.INPUT).text());
    }

    @Test
    void aWrongAnswerIsExplainedAfterItsVerdictButNotDuringAnExam() {
        AtomicBoolean heard = new AtomicBoolean();
        // Listening starts before the commit, and so before any worker can.
        long id = site.database().transaction(handle -> {
            long sent = echo.submit(ada, WRONG);
            site.news()
                    .watch(
                            sent,
                            () -> heard.compareAndSet(false, echo.find(sent).counterexampleKey() != null));
            return sent;
        });
        SubmissionView view = echo.settled(ada, id);
        Eventually.until("the explanation is announced", heard::get);
        assertThat(view.judgement().verdict()).isEqualTo(Verdict.WA);
        assertThat(view.judgement().failure().input().text()).contains("aa");
        assertThat(view.explanation().counterexample().input()).isEqualTo("aa\n");
        assertThat(echo.find(id).counterexampleKey()).isEqualTo(Hashes.sha256("aa\n"));

        SubmissionViews inExam =
                new SubmissionViews(site.submissions(), site.results(), site.queue(), site.news(), new Exam());
        assertThat(inExam.view(ada, id).helpDenied()).isTrue();
        assertThat(inExam.view(ada, id).explanation()).isNull();
        assertThat(inExam.view(ada, id).judgement().failure().input()).isNull();
        assertThat(inExam.view(admin, id).explanation()).isEqualTo(view.explanation());
    }

    @Test
    void aWorkerRecordsTheStepsOfARun() {
        SteppedRuns stepped = site.steppedRuns();
        long id = stepped.start(ada, new SteppedRuns.Order(echo.versionId, null, SourceSet.of(RIGHT), "word\n", null));
        Eventually.until("the recording", () -> stepped.get(ada, id).report() != null);

        Recording recording = stepped.recording(stepped.get(ada, id)).orElseThrow();
        assertThat(recording.frames()).extracting(Recording.Frame::line).containsExactly(3, 4, 5);
        assertThat(recording.output()).isEqualTo("word\n");
        assertThat(site.submissions().weaknesses(SubmissionFilter.ALL.byUser(ada.id())))
                .isEmpty();
    }

    @Test
    void aBrokenProblemEndsAsAJudgeErrorThatOnlyStaffCanReadAndBlocksNothing() {
        long broken = echo.submit(ada, echo.version(BROKEN_REFERENCE), RIGHT);
        long empty = echo.submit(ada, new SourceFile("Empty.java", ""));
        assertThat(echo.settled(ada, empty).submission().verdict()).isEqualTo(Verdict.CE);
        assertThat(echo.settled(ada, broken).judgement().message()).isEqualTo(SubmissionViews.JUDGE_ERROR);
        assertThat(site.status().judgeErrors(1).get(0).message())
                .contains("Reference.java failed")
                .isEqualTo(site.views().view(admin, broken).judgement().message());
        assertThat(site.submissions()
                        .standings(SubmissionFilter.ALL.byUser(ada.id()))
                        .get(0)
                        .attempts())
                .isZero();
        if (site.database().isPostgres()) {
            // There the worker is another node, and a server is up only once it has reported itself.
            SiteNode.withoutWorkers(site).close();
        }
        try (WebServer server = Website.start(site, TestSite.SETTINGS)) {
            Visitor browser = new Visitor(server.url())
                    .withSession(site.accounts().sessions().open(admin));
            assertThat(browser.get("/admin").text())
                    .containsSubsequence("Submission " + broken, ada.username(), "Reference.java failed");
        }
        assertThat(site.status().metrics())
                .contains("stringent_submissions{verdict=\"JE\"} 1.0", "stringent_workers 2.0");
    }

    @Test
    void aRejudgeChangesNothingUntilAppliedAndAJudgeErrorReplacesNothing() {
        long id = echo.submit(ada, RIGHT);
        Submission accepted = echo.settled(ada, id).submission();
        long stricter = echo.version("s + s");

        site.rejudges().discard(admin, rejudge(id, stricter).id());
        site.rejudges().apply(admin, rejudge(id, echo.version(BROKEN_REFERENCE)).id());
        Rejudge rejudge = rejudge(id, stricter);
        assertThat(echo.find(id)).isEqualTo(accepted);
        assertThat(site.rejudges().items(rejudge.id()).get(0).changes()).isTrue();

        site.rejudges().apply(admin, rejudge.id());
        assertThat(echo.find(id).versionId()).isEqualTo(stricter);
        assertThat(site.results().history(id))
                .extracting(Results.Result::verdict)
                .containsExactly(Verdict.AC, Verdict.WA);
        assertThat(site.rejudges().items(rejudge.id()).get(0).oldVerdict()).isEqualTo(Verdict.AC);
        assertThat(echo.settled(ada, id).explanation().counterexample().input()).isEqualTo("a\n");
        assertThatThrownBy(() -> site.rejudges().discard(admin, rejudge.id())).hasMessageContaining("already been");
        long otherProblem =
                site.problems().named("least-rotation").orElseThrow().versionId();
        assertThatThrownBy(() -> rejudge(id, otherProblem)).hasMessageContaining("its own problem");
    }

    @Test
    void aRunShowsTheReferenceBesideTheProgramAndIsNoSubmission() {
        assertThat(run(WRONG, null).verdict()).isEqualTo(Verdict.AC);
        PracticeReport own = run(WRONG, "baab\r\n\r\n");
        assertThat(own.verdict()).isEqualTo(Verdict.WA);
        assertThat(own.cases().get(0).outcome().expected().text()).isEqualTo("baab\n");
        assertThat(own.cases().get(0).outcome().actual().text()).isEqualTo("bab\n");
        assertThat(run(EchoSite.program("nothing"), null).diagnostics().get(0).line())
                .isEqualTo(4);
        assertThat(site.submissions().count(SubmissionFilter.ALL.byUser(ada.id())))
                .isZero();
    }

    @Test
    void theReferenceAnswersTheSamplesForThePage() {
        Eventually.until(
                "the samples are answered",
                () -> !site.sampleAnswers().of(echo.versionId, ada).isEmpty());
        assertThat(site.sampleAnswers().of(echo.versionId, ada)).containsExactly("word\n");
    }

    @Test
    void aDraftIsVerifiedAndItsVersionExported() {
        Authoring authoring = site.authoring();
        User instructor = echo.user(Role.INSTRUCTOR);
        long draftId = authoring
                .drafts()
                .start(instructor, "Length", Template.ONE_STRING)
                .draft()
                .id();
        authoring.drafts().change(authoring.drafts().enter(instructor, draftId), template -> Tiny.with());
        Authorship author = authoring.drafts().enter(instructor, draftId);

        authoring.verifications().request(author);
        Supplier<DraftVerification> verification =
                () -> authoring.verifications().latest(author.draft()).orElseThrow();
        Eventually.until("the draft is verified", () -> verification.get().isFinished());
        assertThat(verification.get().clears(author.draft()))
                .as("%s", verification.get())
                .isTrue();

        ProblemVersion version = authoring.publishing().publish(author);
        authoring.exports().request(author, version);
        Supplier<Exports.State> export =
                () -> authoring.exports().state(version).orElseThrow();
        Eventually.until("the version is exported", () -> !export.get().isPending());
        assertThat(export.get().fault()).isNull();
        assertThat(authoring.exports().zip(version).orElseThrow().text()).contains("data/secret/2.ans");
    }

    @Test
    void anOutageWhileTheJudgeReadsAStoredProblemIsNoJudgeError() {
        Content stored = Content.of(kind + "\n");
        AtomicBoolean away = new AtomicBoolean();
        Problem problem = ProblemLoader.load(
                "away", Tiny.with().with("data/secret/3.in", Content.stored(stored.sizeBytes(), stored.sha256(), () -> {
                    if (away.get()) {
                        throw new Unavailable("away");
                    }
                    return stored.open();
                })));
        away.set(true);

        assertThatThrownBy(() -> TestJudge.shared().judge(problem, SourceSet.of(RIGHT), Progress.NONE))
                .isInstanceOf(Unavailable.class);
    }

    private static final class Exam implements Oversight {
        @Override
        public boolean isStaff(User viewer, long assignmentId) {
            return false;
        }

        @Override
        public HelpGiven help(User person, long problemId, Long assignmentId) {
            return HelpGiven.IN_EXAM;
        }

        @Override
        public Set<Long> keptFromPractice(User student) {
            return Set.of();
        }
    }
}
