package stringent.web.rejudge;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import stringent.course.Membership;
import stringent.course.rejudge.CourseRejudges;
import stringent.course.rejudge.RejudgeChoices;
import stringent.course.rejudge.RejudgeReport;
import stringent.course.rejudge.RejudgeScope;
import stringent.files.UserError;
import stringent.site.Site;
import stringent.submission.Rejudge;
import stringent.web.http.Access;
import stringent.web.http.Feed;
import stringent.web.http.Form;
import stringent.web.http.Formats;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Starting a rejudge, following it, and deciding on it. */
public final class RejudgeRoutes {
    private static final int MOST_ROWS = 500;

    private final Site site;
    private final CourseRejudges rejudges;

    public RejudgeRoutes(Site site) {
        this.site = site;
        this.rejudges = site.scorekeeping().rejudges();
    }

    public void addTo(Routes routes, Access<Membership> instructor) {
        String all = "/courses/{course}/rejudges";
        routes.get(all, instructor, this::list);
        routes.get(all + "/new", instructor, this::form);
        routes.post(all + "/new", instructor, this::start).orShow(this::form);
        routes.get(all + "/{rejudge}", instructor, this::show);
        routes.get(all + "/{rejudge}/live", instructor, this::follow);
        routes.post(all + "/{rejudge}/apply", instructor, this::apply).orShow(this::show);
        routes.post(all + "/{rejudge}/discard", instructor, this::discard).orShow(this::show);
    }

    private Response list(Request request, Membership instructor) {
        return page("rejudge/list", instructor)
                .with("rejudges", rejudges.list(instructor))
                .with("assignments", site.teaching().assignments().list(instructor));
    }

    private Response form(Request request, Membership instructor) {
        String kind = kind(request);
        return page("rejudge/new", instructor)
                .with("scope", scope(request, instructor))
                .with("query", kind + "=" + request.queryNumber(kind).orElseThrow());
    }

    private Response start(Request request, Membership instructor) {
        Form form = request.form();
        long id = rejudges.start(
                instructor,
                scope(request, instructor),
                new RejudgeChoices(
                        form.text("version").equals("newest"),
                        form.text("rule").equals("present"),
                        form.has("onlyOutdated")));
        return Response.redirect(pathOf(instructor) + "/" + id);
    }

    private Response show(Request request, Membership instructor) {
        Rejudge rejudge = rejudges.get(instructor, request.id("rejudge"));
        Response page = page("rejudge/show", instructor).with("rejudge", rejudge);
        if (isRunning(rejudge)) {
            return page;
        }
        RejudgeReport report = rejudges.report(instructor, rejudge.id());
        return page.with("report", report)
                .with("gradeChanges", report.gradeChanges())
                .with("resultChanges", first(report.resultChanges()));
    }

    private Response follow(Request request, Membership instructor) {
        long id = rejudges.get(instructor, request.id("rejudge")).id();
        return Response.live(
                new Feed<>(
                        "rejudge " + id,
                        Duration.ofSeconds(2),
                        () -> rejudges.get(instructor, id),
                        one -> !isRunning(one)),
                rejudge -> Response.fragment("rejudge/show", "judging").with("rejudge", rejudge));
    }

    private Response apply(Request request, Membership instructor) {
        long id = request.id("rejudge");
        int changed = rejudges.apply(instructor, id);
        return Response.redirect(pathOf(instructor) + "/" + id)
                .notice("The rejudge is applied, and " + Formats.count(changed, "grade") + " changed.");
    }

    private Response discard(Request request, Membership instructor) {
        rejudges.discard(instructor, request.id("rejudge"));
        return Response.redirect(pathOf(instructor)).notice("The rejudge is discarded. Nothing has changed.");
    }

    private RejudgeScope scope(Request request, Membership instructor) {
        String kind = kind(request);
        long id = request.queryNumber(kind).orElseThrow();
        return switch (kind) {
            case "submission" -> rejudges.scopes().ofSubmission(instructor, id);
            case "task" -> rejudges.scopes().ofTask(instructor, id);
            default -> rejudges.scopes().ofAssignment(instructor, id);
        };
    }

    private static String kind(Request request) {
        return Stream.of("submission", "task", "assignment")
                .filter(name -> request.query(name).isPresent())
                .findFirst()
                .orElseThrow(() -> new UserError("Choose what to rejudge on the course's Rejudges page."));
    }

    private static boolean isRunning(Rejudge rejudge) {
        return rejudge.state() == Rejudge.State.OPEN && !rejudge.readyToApply();
    }

    private static <T> List<T> first(List<T> rows) {
        return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    }

    private static Response page(String template, Membership member) {
        return Response.page(template)
                .with("membership", member)
                .with("path", pathOf(member))
                .with("mayDecide", !member.course().archived());
    }

    private static String pathOf(Membership member) {
        return "/courses/" + member.course().id() + "/rejudges";
    }
}
