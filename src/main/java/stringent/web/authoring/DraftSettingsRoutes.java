package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;
import static stringent.web.authoring.DraftPages.atFields;

import java.util.HashMap;
import java.util.Map;
import stringent.account.User;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Mistakes;
import stringent.authoring.draft.Settings;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.site.Site;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** A draft's title, limits and points, and who may see and edit it. */
final class DraftSettingsRoutes {
    private final Site site;
    private final Authoring authoring;
    private final DraftPages pages;
    private final PracticeRoutes practice;

    DraftSettingsRoutes(Site site, DraftPages pages) {
        this.site = site;
        this.authoring = site.authoring();
        this.pages = pages;
        this.practice = new PracticeRoutes(site, pages);
    }

    void addTo(Routes routes) {
        routes.get(BASE + "/settings", pages.author(), this::page);
        routes.post(BASE + "/settings", pages.author(), atFields(this::save, this::page))
                .orShow(this::page);
        routes.post(BASE + "/name", pages.author(), atFields(this::rename, this::page))
                .orShow(this::page);
        routes.post(BASE + "/authors", pages.author(), atFields(this::addAuthor, this::page))
                .orShow(this::page);
        routes.post(BASE + "/authors/{user}/remove", pages.author(), this::removeAuthor)
                .orShow(this::page);
        routes.post(BASE + "/sharing", pages.author(), this::share).orShow(this::page);
        practice.addTo(routes, this::page);
        routes.post(BASE + "/delete", pages.author(), this::delete).orShow(this::page);
    }

    private Response page(Request request, Authorship author) {
        return pages.page("settings", author, (page, problem) -> page.with("values", Settings.of(problem)))
                .with("opened", practice.opened(author).orElse(null))
                .with("authors", authoring.authors().of(author.draft()));
    }

    private Response save(Request request, Authorship author) {
        Form form = request.form();
        authoring.drafts().change(author, files -> {
            Problem problem = ProblemLoader.load(author.draft().name(), files);
            Map<String, String> changes = new HashMap<>();
            for (String key : Settings.of(problem).keySet()) {
                if (form.has(key) && !form.text(key).strip().equals(form.text("was." + key))) {
                    changes.put(key, form.text(key).strip());
                }
            }
            return Settings.with(problem, changes);
        });
        if (form.has("verify")) {
            authoring.verifications().request(author);
            return DraftPages.goTo(author, "/verification");
        }
        return back(author, "Saved.");
    }

    private Response rename(Request request, Authorship author) {
        authoring.drafts().rename(author, request.form().text("name").strip());
        return back(author, "Renamed.");
    }

    private Response addAuthor(Request request, Authorship author) {
        String username = request.form().text("username").strip();
        User other = site.accounts()
                .users()
                .named(username)
                .orElseThrow(() -> new Mistakes("username", "There is no account \"" + username + "\"."));
        authoring.authors().add(author, other);
        return back(author, other.username() + " is now an author.");
    }

    private Response removeAuthor(Request request, Authorship author) {
        authoring.authors().remove(author, request.id("user"));
        return back(author, "They are no longer an author.");
    }

    private Response share(Request request, Authorship author) {
        boolean shared = request.form().text("shared").equals("true");
        authoring.publishing().share(author, shared);
        return back(author, shared ? "Every instructor of this site can now use it." : "It is private again.");
    }

    private Response delete(Request request, Authorship author) {
        authoring.drafts().delete(author);
        return Response.redirect("/authoring").notice("The draft is deleted.");
    }

    private static Response back(Authorship author, String notice) {
        return DraftPages.goTo(author, "/settings").notice(notice);
    }
}
