package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.time.Duration;
import java.util.Optional;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Draft;
import stringent.authoring.draft.Errand;
import stringent.authoring.draft.Errands;
import stringent.authoring.propose.Adoption;
import stringent.authoring.propose.ShapeProposal;
import stringent.files.UserError;
import stringent.problem.ProblemLoader;
import stringent.web.http.Feed;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Asking for a shape for a problem that has none, reading what came of it, and taking it. */
final class ProposalRoutes {
    private static final Duration INTERVAL = Duration.ofMillis(400);
    private static final String PAGE = "/proposal";

    private final Authoring authoring;
    private final Errands<ShapeProposal> proposals;
    private final DraftPages pages;

    ProposalRoutes(Authoring authoring, DraftPages pages) {
        this.authoring = authoring;
        this.proposals = authoring.proposals();
        this.pages = pages;
    }

    void addTo(Routes routes) {
        routes.get(BASE + PAGE, pages.author(), this::page);
        routes.post(BASE + PAGE, pages.author(), this::ask).orShow(this::page);
        routes.get(BASE + PAGE + "/events", pages.author(), this::events);
        routes.post(BASE + PAGE + "/adopt", pages.author(), this::adopt).orShow(this::page);
    }

    private Response page(Request request, Authorship author) {
        Optional<Errand<ShapeProposal>> latest = proposals.latest(author.draft());
        String shape = latest.map(Errand::outcome).map(ShapeProposal::shape).orElse("");
        boolean running = latest.filter(last -> !last.finished()).isPresent();
        return pages.page(
                        "proposal",
                        author,
                        (page, problem) -> problem.shape().isPresent()
                                ? page
                                : page.with("groups", new Adoption(problem).groups()))
                .with("errand", latest.orElse(null))
                .with("shapePreview", ShapePreview.alone(shape))
                .with("refreshTo", running ? DraftPages.path(author.draft()) + PAGE : null);
    }

    /** With a shape, that one is tried in place of a guess. */
    private Response ask(Request request, Authorship author) {
        proposals.request(author, typedShape(request.form()));
        return DraftPages.goTo(author, PAGE);
    }

    private Response events(Request request, Authorship author) {
        Draft draft = author.draft();
        Feed<Optional<Errand<ShapeProposal>>> feed = new Feed<>(
                "proposal " + draft.id(),
                INTERVAL,
                () -> proposals.latest(draft),
                latest -> latest.map(Errand::finished).orElse(true));
        return Response.live(
                feed,
                latest -> Response.fragment("authoring/proposal", "progress").with("errand", latest.orElse(null)));
    }

    /** Only the very text that was tried is taken, on the very files. Any other is tried first. */
    private Response adopt(Request request, Authorship author) {
        Form form = request.form();
        String typed = typedShape(form);
        Optional<Errand<ShapeProposal>> tried =
                proposals.latest(author.draft()).filter(last -> last.isAbout(author.draft()));
        Optional<ShapeProposal> proposal = tried.map(Errand::outcome)
                .filter(outcome -> outcome.hasShape() && outcome.shape().strip().equals(typed.strip()));
        if (proposal.isEmpty()) {
            return ask(request, author).notice("The shape or the draft has changed, so it is tried again first.");
        }
        Adoption.Worth worth = form.text("worth").equals("half") ? Adoption.Worth.HALF : Adoption.Worth.NOTHING;
        authoring.drafts().add(author, files -> {
            if (!files.hash().equals(author.draft().filesHash())) {
                throw new UserError("Someone has just changed the draft. Try the shape again.");
            }
            return new Adoption(ProblemLoader.load(author.draft().name(), files))
                    .files(proposal.get().shape(), proposal.get().reference(), worth);
        });
        if (proposal.get().reference().isEmpty()) {
            return DraftPages.goTo(author, "").notice("The draft has its shape. Now write its reference solution.");
        }
        authoring.verifications().request(author);
        return DraftPages.goTo(author, "/verification").notice("The draft has its shape and its reference.");
    }

    private static String typedShape(Form form) {
        return form.text("shape").isBlank() ? "" : form.text("shape").stripTrailing() + "\n";
    }
}
