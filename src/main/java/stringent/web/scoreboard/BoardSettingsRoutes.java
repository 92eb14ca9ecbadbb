package stringent.web.scoreboard;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.scoreboard.BoardControls;
import stringent.scoreboard.BoardSettings;
import stringent.scoreboard.BoardSettings.Audience;
import stringent.scoreboard.BoardSettings.ForAssignment;
import stringent.scoreboard.Vantage;
import stringent.site.Site;
import stringent.web.course.Fields;
import stringent.web.http.Access;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Who sees a scoreboard and under which names, how it ranks, and its freeze and thaw. */
public final class BoardSettingsRoutes {
    private static final String SAVED = "The scoreboard's settings are saved.";

    private final Site site;
    private final BoardControls controls;

    public BoardSettingsRoutes(Site site) {
        this.site = site;
        this.controls = site.scorekeeping().controls();
    }

    public void addTo(Routes routes, Access<Membership> instructor) {
        routes.get("/scoreboard/settings", Access.ADMIN, this::practicePage);
        routes.post("/scoreboard/settings", Access.ADMIN, this::savePractice).orShow(this::practicePage);
        String course = "/courses/{course}/scoreboard/settings";
        routes.get(course, instructor, this::coursePage);
        routes.post(course, instructor, this::saveCourse).orShow(this::coursePage);
        String assignment = "/courses/{course}/assignments/{assignment}/scoreboard";
        routes.get(assignment + "/settings", instructor, this::assignmentPage);
        routes.post(assignment + "/settings", instructor, this::saveAssignment).orShow(this::assignmentPage);
        routes.post(assignment + "/freeze", instructor, this::freeze);
        routes.post(assignment + "/thaw", instructor, this::thaw);
    }

    private Response practicePage(Request request, User admin) {
        return page(request, "/scoreboard", controls.settings(Vantage.ofPractice(admin)));
    }

    private Response savePractice(Request request, User admin) {
        controls.setForPractice(admin, audience(request.form()), realNames(request.form()));
        return Response.redirect("/scoreboard/settings").notice(SAVED);
    }

    private Response coursePage(Request request, Membership instructor) {
        return page(request, pathOf(instructor), controls.settings(Vantage.of(instructor)))
                .with("membership", instructor);
    }

    private Response saveCourse(Request request, Membership instructor) {
        Form form = request.form();
        controls.setForCourse(instructor, audience(form), realNames(form), BoardOptions.scoring(form.text("scoring")));
        return Response.redirect(pathOf(instructor) + "/settings").notice(SAVED);
    }

    private Response assignmentPage(Request request, Membership instructor) {
        Assignment assignment = assignment(request, instructor);
        ForAssignment own = controls.settings(Vantage.of(instructor)).of(assignment);
        return coursePage(request, instructor)
                .with("path", pathOf(assignment))
                .with("coursePath", pathOf(instructor))
                .with("assignment", assignment)
                .with("own", own)
                .with("freezeAt", typed(own.freezeAt(), instructor));
    }

    private Response saveAssignment(Request request, Membership instructor) {
        Assignment assignment = assignment(request, instructor);
        Form form = request.form();
        Instant stored =
                controls.settings(Vantage.of(instructor)).of(assignment).freezeAt();
        // The field shows whole minutes, so a time that was left alone must not be read back from it.
        boolean untouched = form.text("freezeAt").equals(typed(stored, instructor));
        Instant freezeAt = untouched
                ? stored
                : Fields.time(
                                form,
                                "freezeAt",
                                "The time of the freeze",
                                instructor.course().zone())
                        .orElse(null);
        controls.setForAssignment(
                instructor,
                assignment,
                new ForAssignment(BoardOptions.scoring(form.text("scoring")), form.has("staffOnly"), freezeAt));
        return Response.redirect(pathOf(assignment)).notice(SAVED);
    }

    private Response freeze(Request request, Membership instructor) {
        Assignment assignment = assignment(request, instructor);
        Response back = backToBoard(request, assignment);
        controls.freeze(instructor, assignment, site.clock().instant());
        return back;
    }

    private Response thaw(Request request, Membership instructor) {
        Assignment assignment = assignment(request, instructor);
        Response back = backToBoard(request, assignment);
        controls.thaw(instructor, assignment);
        return back.notice("The scoreboard is thawed.");
    }

    /** In the same view: on a projector, the staff's would show the class everyone's name. */
    private static Response backToBoard(Request request, Assignment assignment) {
        return Response.redirect(pathOf(assignment) + BoardOptions.of(request).query());
    }

    private static Response page(Request request, String path, BoardSettings settings) {
        return Response.page("scoreboard/settings")
                .with("path", path)
                .with("settings", settings)
                .with("link", request.absoluteUrl("/boards/" + settings.linkSecret() + "/scoreboard"));
    }

    private Assignment assignment(Request request, Membership instructor) {
        return site.teaching().assignments().get(instructor, request.id("assignment"));
    }

    private static String typed(@Nullable Instant instant, Membership member) {
        return instant == null ? "" : Fields.timeValue(instant, member.course().zone());
    }

    private static Audience audience(Form form) {
        return Fields.choice(form, "audience", Audience.class);
    }

    private static boolean realNames(Form form) {
        return form.text("names").equals("real");
    }

    private static String pathOf(Membership member) {
        return "/courses/" + member.course().id() + "/scoreboard";
    }

    private static String pathOf(Assignment assignment) {
        return "/courses/" + assignment.courseId() + "/assignments/" + assignment.id() + "/scoreboard";
    }
}
