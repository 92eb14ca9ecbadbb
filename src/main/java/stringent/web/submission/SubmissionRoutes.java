package stringent.web.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import stringent.account.User;
import stringent.course.Member;
import stringent.course.access.Placement;
import stringent.explain.Explanation;
import stringent.files.NotFound;
import stringent.judge.Judgement;
import stringent.problem.Problem;
import stringent.site.Site;
import stringent.submission.SecretLooks;
import stringent.submission.Submission;
import stringent.submission.SubmissionFilter;
import stringent.submission.SubmissionView;
import stringent.web.http.Access;
import stringent.web.http.Feed;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.lesson.LessonLink;

/** One's own history, and a submission: its live result, its source, and what changed since the attempt before. */
public final class SubmissionRoutes {
    private static final int PAGE_ROWS = 50;

    /** News wakes the feed for everything but the place in the queue. */
    private static final Duration QUEUE_PLACE_INTERVAL = Duration.ofSeconds(2);

    private final Site site;

    public SubmissionRoutes(Site site) {
        this.site = site;
    }

    static Access<SubmissionView> reader(Site site) {
        return Access.rule("author or staff", request -> site.views().view(request.user(), request.id("submission")));
    }

    public void addTo(Routes routes) {
        Access<SubmissionView> reader = reader(site);
        SourceDownloads downloads = new SourceDownloads(site);
        routes.get("/submissions", Access.SIGNED_IN, this::history);
        routes.get("/submissions/{submission}", reader, this::page);
        routes.get("/submissions/{submission}/events", reader, this::events);
        routes.get("/submissions/{submission}/changes", reader, this::changes);
        routes.get("/submissions/{submission}/source", reader, downloads::exported);
        routes.get("/api/v1/submissions/{submission}/source", reader, downloads::asSent);
        routes.get("/submissions/{submission}/counterexample", reader, this::counterexample);
    }

    private Response history(Request request, User user) {
        SubmissionFilter own = SubmissionFilter.ALL.byUser(user.id());
        Optional<Long> problem = request.queryNumber("problem");
        SubmissionFilter chosen = problem.map(own::toProblem).orElse(own);
        List<Submission> rows = site.submissions()
                .list(request.queryNumber("before").map(chosen::before).orElse(chosen), PAGE_ROWS + 1);
        return Response.page("submission/history")
                .with("rows", rows.subList(0, Math.min(rows.size(), PAGE_ROWS)))
                .with("problemId", problem.orElse(null))
                .with(
                        "olderThan",
                        rows.size() > PAGE_ROWS ? rows.get(PAGE_ROWS - 1).id() : null);
    }

    private Response page(Request request, SubmissionView view) {
        Submission submission = view.submission();
        Optional<Placement> placement = site.teaching().tasks().place(request.user(), submission);
        boolean own = submission.userId() == request.user().id();
        boolean failedInSecret = SecretLooks.secretFailure(view).isPresent();
        return withResult(Response.page("submission/submission"), view)
                .with("placement", placement.orElse(null))
                .with("authorName", own ? null : authorName(submission, placement))
                .with("failedInSecret", failedInSecret)
                .with("maySeeSecrets", failedInSecret && site.secretLooks().allows(request.user(), submission))
                .with(
                        "workspacePath",
                        placement
                                .map(place -> "/tasks/" + place.task().id())
                                .orElse("/problems/" + submission.problemName()))
                .with("files", ListedFile.allOf(site.submissions().source(submission)))
                .with("history", site.results().history(submission.id()))
                .with("refreshTo", view.settled() ? null : "/submissions/" + submission.id());
    }

    /** A course knows its students by the names on its roster. */
    private String authorName(Submission submission, Optional<Placement> placement) {
        return placement
                .map(Placement::student)
                .map(Member::name)
                .filter(name -> !name.isBlank())
                .or(() -> site.accounts().users().find(submission.userId()).map(User::name))
                .filter(name -> !name.isBlank() && !name.equals(submission.username()))
                .map(name -> name + " (" + submission.username() + ")")
                .orElse(submission.username());
    }

    private Response events(Request request, SubmissionView first) {
        User viewer = request.user();
        long id = first.submission().id();
        boolean inWorkspace = request.query("workspace").isPresent();
        Feed<SubmissionView> feed = new Feed<>(
                "submission " + id + " for " + viewer.id(),
                QUEUE_PLACE_INTERVAL,
                () -> site.views().view(viewer, id),
                SubmissionView::settled,
                listener -> site.news().watch(id, listener));
        return Response.live(
                feed,
                view -> withResult(Response.fragment("submission/result", "result"), view)
                        .with("inWorkspace", inWorkspace));
    }

    private Response withResult(Response response, SubmissionView view) {
        Submission submission = view.submission();
        Judgement judgement = view.judgement();
        response.with("view", view).with("submission", submission).with("judgement", judgement);
        if (judgement == null) {
            return response;
        }
        Problem problem = site.versions().load(submission.versionId());
        return response.with("groups", GroupRow.of(judgement))
                .with("listing", site.submissions().listing(submission))
                .with("stepLinks", StepLink.offeredIn(view))
                .with("cpuLimit", problem.limits().cpu())
                .with("lessonLink", LessonLink.from(problem, view.explanation()).orElse(null))
                .with("previous", site.submissions().previous(submission).orElse(null));
    }

    private Response changes(Request request, SubmissionView view) {
        Submission newer = view.submission();
        Submission older = site.submissions()
                .previous(newer)
                .orElseThrow(() -> new NotFound("This was the first attempt, so there is none to compare it with."));
        return Response.page("submission/changes")
                .with("older", older)
                .with("newer", newer)
                .with(
                        "files",
                        ChangedFile.between(
                                site.submissions().source(older),
                                site.submissions().source(newer)));
    }

    private Response counterexample(Request request, SubmissionView view) {
        String input = Optional.ofNullable(view.explanation())
                .flatMap(Explanation::failingInput)
                .orElseThrow(() -> new NotFound("This submission has no counterexample."));
        return Response.download(
                "counterexample-" + view.submission().id() + ".in", "text/plain", input.getBytes(UTF_8));
    }
}
