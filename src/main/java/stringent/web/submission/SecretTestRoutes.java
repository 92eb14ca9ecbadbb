package stringent.web.submission;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import stringent.account.User;
import stringent.course.Membership;
import stringent.judge.Failure;
import stringent.site.Site;
import stringent.submission.SecretLooks;
import stringent.submission.SecretLooks.Clearance;
import stringent.submission.SecretLooks.Look;
import stringent.submission.SecretReport.Part;
import stringent.submission.Submission;
import stringent.submission.SubmissionView;
import stringent.web.http.Access;
import stringent.web.http.Feed;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The secret test on which a submission failed, for those who may export the problem. */
public final class SecretTestRoutes {
    private static final String BASE = "/submissions/{submission}/secret-test";

    /** News wakes the feed; this is for news that was missed. */
    private static final Duration FEED_INTERVAL = Duration.ofSeconds(2);

    private final Site site;
    private final SecretLooks looks;

    public SecretTestRoutes(Site site) {
        this.site = site;
        this.looks = site.secretLooks();
    }

    public void addTo(Routes routes) {
        Access<Clearance> exporter = Access.rule(
                "may see the submission and export its problem",
                request -> clear(request.user(), request.id("submission")));
        routes.get(BASE, exporter, this::page);
        routes.post(BASE, exporter, this::run);
        routes.get(BASE + "/events", exporter, this::events);
        for (Part part : Part.values()) {
            String name = part.name().toLowerCase(Locale.ROOT);
            routes.get(
                    BASE + "/" + name,
                    exporter,
                    (request, clearance) -> Response.download(
                            "secret-" + clearance.view().submission().id() + "-" + name + ".txt",
                            "application/octet-stream",
                            looks.file(clearance, part)::writeTo));
        }
    }

    private Clearance clear(User viewer, long submissionId) {
        return looks.clear(viewer, site.views().view(viewer, submissionId));
    }

    private Response page(Request request, Clearance clearance) {
        Optional<Look> look = looks.latest(clearance);
        return withLook(Response.page("submission/secret"), clearance, look)
                .with("history", looks.history(clearance))
                .with("refreshTo", isRunning(look) ? path(clearance) : null);
    }

    private Response run(Request request, Clearance clearance) {
        Submission submission = clearance.view().submission();
        Optional<Membership> inCourse = site.teaching().tasks().membershipFor(request.user(), submission);
        looks.request(clearance, () -> inCourse.ifPresent(member -> audit(member, clearance.view())));
        return Response.redirect(path(clearance));
    }

    private void audit(Membership viewer, SubmissionView view) {
        Failure failure = SecretLooks.secretFailure(view).orElseThrow();
        Submission submission = view.submission();
        String what = "Looked at the secret test %s/%s of %s, on which submission %s failed."
                .formatted(failure.group(), failure.name(), submission.problemName(), submission.id());
        site.teaching().audit().record(viewer, submission, what);
    }

    private Response events(Request request, Clearance clearance) {
        long id = clearance.view().submission().id();
        Feed<Optional<Look>> feed = new Feed<>(
                "secret test of " + id + " for " + request.user().id(),
                FEED_INTERVAL,
                () -> looks.latest(clearance),
                look -> !isRunning(look),
                listener -> site.news().watch(id, listener));
        return Response.live(feed, look -> withLook(Response.fragment("submission/secret", "report"), clearance, look));
    }

    private Response withLook(Response response, Clearance clearance, Optional<Look> look) {
        return response.with("submission", clearance.view().submission())
                .with("listing", site.submissions().listing(clearance.view().submission()))
                .with("running", isRunning(look))
                .with("report", look.map(Look::report).orElse(null));
    }

    private static boolean isRunning(Optional<Look> look) {
        return look.isPresent() && look.get().report() == null;
    }

    private static String path(Clearance clearance) {
        return "/submissions/" + clearance.view().submission().id() + "/secret-test";
    }
}
