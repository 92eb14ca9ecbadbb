package stringent.web.authoring;

import java.util.List;
import java.util.function.BiFunction;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Draft;
import stringent.authoring.draft.Mistakes;
import stringent.files.Unavailable;
import stringent.files.UserError;
import stringent.problem.Problem;
import stringent.web.http.Access;
import stringent.web.http.Handler;
import stringent.web.http.Request;
import stringent.web.http.Response;

/** What all the pages of a draft share: who may open them, their addresses, and their heading. */
final class DraftPages {
    static final String BASE = "/authoring/drafts/{draft}";

    /** Room for a test or a figure. */
    static final long FILE_UPLOAD_BYTES = 100L << 20;

    private final Authoring authoring;

    DraftPages(Authoring authoring) {
        this.authoring = authoring;
    }

    Access<Authorship> author() {
        return Access.rule("author of the draft", this::enter);
    }

    static String path(Draft draft) {
        return "/authoring/drafts/" + draft.id();
    }

    /** Shows the form's page again where its fields are at fault, with {@code mistakes} to put beside them. */
    static <T> Handler<T> atFields(Handler<T> action, Handler<T> page) {
        return (request, granted) -> {
            try {
                return action.handle(request, granted);
            } catch (Mistakes mistakes) {
                return page.handle(request, granted)
                        .with("mistakes", mistakes.byField())
                        .status(422);
            }
        };
    }

    static Response goTo(Authorship author, String tab) {
        return Response.redirect(path(author.draft()) + tab);
    }

    /** After saving typed text: on to the given tab, unless the text met someone else's. */
    Response afterSaving(Authorship author, List<String> conflicts, String tab) {
        if (conflicts.isEmpty()) {
            return goTo(author, tab).notice("Saved.");
        }
        var waiting = authoring.edits().conflicts(author.draft());
        return goTo(
                author,
                waiting.isEmpty()
                        ? tab
                        : "/conflicts/" + waiting.get(waiting.size() - 1).id());
    }

    /** The template gets {@code problem} if the draft loads, and otherwise {@code trouble}. */
    Response page(String template, Authorship author) {
        return page(template, author, (page, problem) -> page);
    }

    /** The same, with more for the template if the draft loads. */
    Response page(String template, Authorship author, BiFunction<Response, Problem, Response> more) {
        Draft draft = author.draft();
        Response page = Response.page("authoring/" + template)
                .with("draft", draft)
                .with("base", path(draft))
                .with("isOwner", author.isOwner())
                .with("conflicts", authoring.edits().conflicts(draft));
        try {
            Problem problem = authoring.drafts().load(draft);
            return more.apply(page.with("problem", problem), problem);
        } catch (Unavailable outage) {
            throw outage;
        } catch (UserError unsound) {
            return page.with("trouble", unsound.getMessage());
        }
    }

    private Authorship enter(Request request) {
        return authoring.drafts().enter(request.user(), request.id("draft"));
    }
}
