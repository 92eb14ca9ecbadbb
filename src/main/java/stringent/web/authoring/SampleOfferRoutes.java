package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.authoring.draft.AnsweredSample;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Draft;
import stringent.authoring.draft.Errand;
import stringent.authoring.draft.Samples;
import stringent.web.http.Feed;
import stringent.web.http.Handler;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The sample that is offered once a saved shape no longer allows the old ones. */
final class SampleOfferRoutes {
    private static final Duration INTERVAL = Duration.ofMillis(300);

    private final Authoring authoring;
    private final DraftPages pages;

    SampleOfferRoutes(Authoring authoring, DraftPages pages) {
        this.authoring = authoring;
        this.pages = pages;
    }

    void addTo(Routes routes, Handler<Authorship> writePage) {
        routes.get(BASE + "/sample/events", pages.author(), this::events);
        routes.post(BASE + "/sample", pages.author(), this::take).orShow(writePage);
    }

    /** After a change: has a worker answer the sample to offer, if there is one. Returns whether an old one is at fault. */
    boolean prepare(Authorship author) {
        ShapePreview saved = ShapePreview.saved(authoring.drafts().files(author.draft()));
        Optional.ofNullable(saved.offer())
                .ifPresent(input -> authoring.sampleAnswers().request(author, input));
        return !saved.misfits().isEmpty();
    }

    /** The reference's answer to this input, as far as it has come, unless the draft has changed since it was asked for. */
    Optional<Errand<AnsweredSample>> answer(Draft draft, @Nullable String input) {
        return authoring
                .sampleAnswers()
                .latest(draft)
                .filter(last -> last.isAbout(draft) && last.question().equals(input));
    }

    private Response events(Request request, Authorship author) {
        Draft draft = author.draft();
        Feed<Optional<Errand<AnsweredSample>>> feed = new Feed<>(
                "sample " + draft.id(),
                INTERVAL,
                () -> authoring.sampleAnswers().latest(draft),
                latest -> latest.map(Errand::finished).orElse(true));
        return Response.live(
                feed,
                latest -> Response.fragment("authoring/sample-offer", "sample")
                        .with("offeredAnswer", latest.orElse(null))
                        .with("offered", latest.map(Errand::question).orElse("")));
    }

    private Response take(Request request, Authorship author) {
        authoring
                .drafts()
                .change(
                        author,
                        files -> Samples.replacingMisfits(
                                files,
                                answer(author.draft(), ShapePreview.saved(files).offer())
                                        .map(Errand::outcome)));
        return DraftPages.goTo(author, "").notice("The sample now fits the shape.");
    }
}
