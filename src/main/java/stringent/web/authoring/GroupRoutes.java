package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Drafts;
import stringent.authoring.groups.ChosenTests;
import stringent.authoring.groups.GroupTerms;
import stringent.authoring.groups.Regrouping;
import stringent.files.UserError;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;
import stringent.web.http.Form;
import stringent.web.http.Formats;
import stringent.web.http.Handler;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Moving and removing many tests at once, and the terms of the groups of a problem that has no shape. */
final class GroupRoutes {
    private static final long TICKS_BYTES = 4L << 20;
    private static final int MOST_POINTS = 1_000_000;

    private final Drafts drafts;
    private final DraftPages pages;

    GroupRoutes(Drafts drafts, DraftPages pages) {
        this.drafts = drafts;
        this.pages = pages;
    }

    void addTo(Routes routes, Handler<Authorship> testsPage) {
        routes.post(BASE + "/tests/remove", pages.author(), this::remove)
                .accepting(TICKS_BYTES)
                .orShow(testsPage);
        routes.post(BASE + "/tests/move", pages.author(), this::move)
                .accepting(TICKS_BYTES)
                .orShow(testsPage);
        routes.post(BASE + "/groups", pages.author(), this::setTerms).orShow(testsPage);
    }

    private Response remove(Request request, Authorship author) {
        ChosenTests chosen = ticked(request.form());
        if (chosen.size() == 0) {
            throw new UserError("Tick the tests to remove.");
        }
        drafts.change(author, chosen::removedFrom);
        return DraftPages.goTo(author, "/tests").notice("Removed %s.".formatted(Formats.count(chosen.size(), "test")));
    }

    private Response move(Request request, Authorship author) {
        Form form = request.form();
        String target = form.text("target").strip();
        int points = form.optional("target-points").isPresent() ? points(form, "target-points") : 0;
        regroup(author, groups -> groups.move(ticked(form), target, points));
        return DraftPages.goTo(author, "/tests").notice("The tests are now in %s.".formatted(target));
    }

    private Response setTerms(Request request, Authorship author) {
        Form form = request.form();
        List<String> names = form.all("listed");
        if (names.stream().allMatch(name -> points(form, "points." + name) == 0)) {
            throw new UserError("Give at least one group some points.");
        }
        regroup(author, groups -> {
            names.forEach(name -> groups.set(name, terms(form, name)));
            return groups.order(names.stream()
                    .sorted(Comparator.comparingInt(name -> form.integer("place." + name, "A group's place")))
                    .toList());
        });
        return DraftPages.goTo(author, "/tests").notice("The groups are saved.");
    }

    private void regroup(Authorship author, UnaryOperator<Regrouping> change) {
        String name = author.draft().name();
        drafts.change(author, files -> {
            PackageFiles changed = change.apply(new Regrouping(ProblemLoader.load(name, files)))
                    .files();
            return ProblemLoader.load(name, changed).files();
        });
    }

    private static GroupTerms terms(Form form, String group) {
        return new GroupTerms(
                form.text("name." + group).strip(),
                points(form, "points." + group),
                form.text("scoring." + group).equals("each"),
                form.all("needs." + group),
                form.has("shown." + group));
    }

    private static int points(Form form, String field) {
        String typed = form.text(field).strip();
        if (!typed.matches("\\d{1,7}") || Integer.parseInt(typed) > MOST_POINTS) {
            throw new UserError("Points must be a whole number from 0 to 1,000,000.");
        }
        return Integer.parseInt(typed);
    }

    private static ChosenTests ticked(Form form) {
        return new ChosenTests(Set.copyOf(form.all("test")), Set.copyOf(form.all("generated")));
    }
}
