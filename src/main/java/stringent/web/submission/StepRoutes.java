package stringent.web.submission;

import java.time.Duration;
import java.util.Optional;
import stringent.account.User;
import stringent.files.NotFound;
import stringent.site.Site;
import stringent.submission.PracticeRuns;
import stringent.submission.SteppedRuns;
import stringent.submission.SteppedRuns.Order;
import stringent.submission.SteppedRuns.State;
import stringent.submission.Submission;
import stringent.submission.SubmissionView;
import stringent.web.course.Fields;
import stringent.web.http.Access;
import stringent.web.http.Feed;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Stepping through one's own program, on an input of its explanation or of a run. */
public final class StepRoutes {
    private static final Duration QUEUE_PLACE_INTERVAL = Duration.ofSeconds(2);

    private final Site site;
    private final SteppedRuns stepped;

    public StepRoutes(Site site) {
        this.site = site;
        this.stepped = site.steppedRuns();
    }

    public void addTo(Routes routes) {
        routes.post("/submissions/{submission}/steps", SubmissionRoutes.reader(site), this::ofSubmission);
        routes.post(
                "/runs/{run}/steps",
                Access.rule("author of the run", request -> site.runs().get(request.user(), request.id("run"))),
                this::ofRun);
        Access<State> owner =
                Access.rule("asked for the steps", request -> stepped.get(request.user(), request.id("steps")));
        routes.get("/steps/{steps}", owner, this::page);
        routes.get("/steps/{steps}/events", owner, this::events);
        routes.get("/steps/{steps}/recording", owner, this::recording);
    }

    private Response ofSubmission(Request request, SubmissionView view) {
        StepLink link = Fields.choice(request.form(), "on", StepLink.class);
        String input =
                link.input(view).orElseThrow(() -> new NotFound("This submission has no such input to step through."));
        Submission submission = view.submission();
        Order order = new Order(
                submission.versionId(),
                submission.assignmentId(),
                site.submissions().source(submission),
                input,
                StepLink.wrongEntryOn(input, view).orElse(null));
        long id = stepped.start(request.user(), order);
        return Response.redirect(
                "/steps/" + id + (link == StepLink.TABLE ? "?at=wrong-entry" : "?from=" + submission.id()));
    }

    private Response ofRun(Request request, PracticeRuns.Run run) {
        Order order = stepped.orderFor(run, request.form().integer("case", "The case"));
        return Response.redirect("/steps/" + stepped.start(request.user(), order));
    }

    private Response page(Request request, State state) {
        Order order = stepped.order(state);
        return Response.page("submission/stepper")
                .with("state", state)
                .with("title", site.versions().get(state.versionId()).title())
                .with(
                        "tableIn",
                        order.wrongEntry() == null ? withWrongTable(request).orElse(null) : null)
                .with("input", order.input())
                .with("files", ListedFile.allOf(order.source()));
    }

    /** The submission that this came from, if its table goes wrong: that is mostly shown on a smaller input than this. */
    private Optional<Long> withWrongTable(Request request) {
        return request.queryNumber("from")
                .filter(id -> StepLink.offeredIn(site.views().view(request.user(), id))
                        .contains(StepLink.TABLE.name()));
    }

    private Response events(Request request, State first) {
        User user = request.user();
        Feed<State> feed = new Feed<>(
                "steps " + first.id(),
                QUEUE_PLACE_INTERVAL,
                () -> stepped.get(user, first.id()),
                latest -> latest.report() != null,
                listener -> site.news().watchRun(first.id(), listener));
        return Response.live(
                feed,
                latest -> Response.fragment("submission/stepper", "waiting").with("state", latest));
    }

    private Response recording(Request request, State state) {
        return Response.json(
                stepped.recording(state).orElseThrow(() -> new NotFound("This run has not been recorded.")));
    }
}
