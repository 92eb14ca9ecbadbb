package stringent.web.course;

import java.time.Clock;
import stringent.account.Links;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.Amendment;
import stringent.course.grade.Adjustment;
import stringent.course.grade.StudentGrades;
import stringent.site.Teaching;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** One person as staff see them: their grades, extensions, adjustments, role and password link. */
final class PersonRoutes {
    private static final String PERSON = "/courses/{course}/people/{user}";

    private final Teaching teaching;
    private final Clock clock;

    PersonRoutes(Teaching teaching, Clock clock) {
        this.teaching = teaching;
        this.clock = clock;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get(PERSON, access.staff(), this::page);
        routes.post(PERSON + "/extension", access.staff(), this::extend).orShow(this::page);
        routes.post(PERSON + "/extension/withdraw", access.staff(), this::withdraw);
        routes.post(PERSON + "/adjustments", access.instructor(), this::adjust).orShow(this::page);
        routes.post(PERSON + "/role", access.instructor(), this::setRole).orShow(this::page);
        routes.post(PERSON + "/drop", access.instructor(), this::drop).orShow(this::page);
        routes.post(PERSON + "/link", access.instructor(), this::makeLink).orShow(this::page);
        routes.post("/courses/{course}/adjustments/{adjustment}/remove", access.instructor(), this::removeAdjustment);
    }

    private Response page(Request request, Membership staff) {
        StudentGrades grades = teaching.grades().of(staff, request.id("user"));
        return Pages.page(staff, "person")
                .with("now", clock.instant())
                .with("person", grades.student())
                .with("grades", grades)
                .with("commented", teaching.comments().commentedSubmissionsOf(request.id("user")));
    }

    private Response extend(Request request, Membership staff) {
        Form form = request.form();
        Amendment asked = new Amendment(
                Fields.integer(form, "days", "The number of days").orElse(null),
                Fields.time(form, "until", "The new due time", staff.course().zone())
                        .orElse(null),
                Fields.integer(form, "attempts", "The extra attempts").orElse(null),
                form.optional("reason").orElse(null));
        long assignmentId = Fields.id(form, "assignment");
        long userId = request.id("user");
        long lowered = teaching.grades()
                .loweredBy(staff, () -> teaching.extensions().amend(staff, assignmentId, userId, asked));
        return back(staff, userId, Pages.withLoweredGrades("The extension is granted.", lowered));
    }

    private Response withdraw(Request request, Membership staff) {
        long assignmentId = Fields.id(request.form(), "assignment");
        long userId = request.id("user");
        long lowered =
                teaching.grades().loweredBy(staff, () -> teaching.extensions().withdraw(staff, assignmentId, userId));
        return back(staff, userId, Pages.withLoweredGrades("The extension is withdrawn.", lowered));
    }

    private Response adjust(Request request, Membership instructor) {
        Form form = request.form();
        teaching.adjustments()
                .add(
                        instructor,
                        Fields.id(form, "assignment"),
                        request.id("user"),
                        Fields.decimal(form.text("points"), "The adjustment"),
                        form.text("why"));
        return back(instructor, request.id("user"), "The grade is adjusted.");
    }

    private Response removeAdjustment(Request request, Membership instructor) {
        Adjustment removed = teaching.adjustments().remove(instructor, request.id("adjustment"));
        return back(instructor, removed.accountId(), "The adjustment is removed.");
    }

    private Response setRole(Request request, Membership instructor) {
        teaching.people()
                .setRole(instructor, request.id("user"), Fields.choice(request.form(), "role", CourseRole.class));
        return afterChangeOfStanding(instructor, request.id("user"), "The role is changed.");
    }

    private Response drop(Request request, Membership instructor) {
        boolean dropped = !request.form().has("undo");
        teaching.people().setDropped(instructor, request.id("user"), dropped);
        return afterChangeOfStanding(
                instructor, request.id("user"), dropped ? "Dropped. Their work is kept." : "Enrolled again.");
    }

    private Response makeLink(Request request, Membership instructor) {
        String secret =
                teaching.passwordLinks().reset(instructor, request.id("user")).secret();
        return page(request, instructor)
                .with("link", request.absoluteUrl(Links.path(secret)))
                .with("linkDays", Links.LIFETIME.toDays());
    }

    /** Whoever has just given up their own place may no longer see the page that they did it on. */
    private static Response afterChangeOfStanding(Membership actor, long userId, String notice) {
        return userId == actor.user().id() ? Response.redirect("/courses").notice(notice) : back(actor, userId, notice);
    }

    private static Response back(Membership staff, long userId, String notice) {
        return Pages.redirect(staff, "/people/" + userId).notice(notice);
    }
}
