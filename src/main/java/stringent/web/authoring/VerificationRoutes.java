package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;
import static stringent.web.authoring.DraftPages.atFields;

import java.time.Duration;
import java.util.Optional;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Draft;
import stringent.authoring.draft.DraftVerification;
import stringent.store.ProblemVersion;
import stringent.web.http.Feed;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Verifying a draft, watching that, and publishing it once it has passed. */
final class VerificationRoutes {
    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(400);

    private final Authoring authoring;
    private final DraftPages pages;

    VerificationRoutes(Authoring authoring, DraftPages pages) {
        this.authoring = authoring;
        this.pages = pages;
    }

    void addTo(Routes routes) {
        routes.get(BASE + "/verification", pages.author(), this::page);
        routes.post(BASE + "/verification", pages.author(), this::verify).orShow(this::page);
        routes.get(BASE + "/verification/events", pages.author(), this::events);
        routes.post(BASE + "/publish", pages.author(), atFields(this::publish, this::page))
                .orShow(this::page);
    }

    private Response page(Request request, Authorship author) {
        Optional<DraftVerification> latest = authoring.verifications().latest(author.draft());
        return pages.page("verification", author)
                .with("verification", latest.orElse(null))
                .with(
                        "refreshTo",
                        latest.filter(last -> !last.isFinished())
                                .map(last -> DraftPages.path(author.draft()) + "/verification")
                                .orElse(null));
    }

    private Response verify(Request request, Authorship author) {
        authoring.verifications().request(author);
        return DraftPages.goTo(author, "/verification");
    }

    private Response events(Request request, Authorship author) {
        Draft draft = author.draft();
        Feed<Optional<DraftVerification>> feed = new Feed<>(
                "verification " + draft.id(),
                PROGRESS_INTERVAL,
                () -> authoring.verifications().latest(draft),
                latest -> latest.map(DraftVerification::isFinished).orElse(true));
        return Response.live(
                feed,
                latest -> Response.fragment("authoring/verification", "progress")
                        .with("verification", latest.orElse(null)));
    }

    private Response publish(Request request, Authorship author) {
        request.form().optional("name").ifPresent(name -> authoring.drafts().rename(author, name.strip()));
        ProblemVersion version = authoring.publishing().publish(author);
        return DraftPages.goTo(author, "/versions").notice("Version " + version.number() + " is published.");
    }
}
