package stringent.web.course;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.account.User;
import stringent.course.Course;
import stringent.course.CourseDetails;
import stringent.course.Membership;
import stringent.files.UserError;
import stringent.site.Teaching;
import stringent.web.http.Access;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Creating a course, changing it, copying it to a new term and archiving it. */
final class SettingsRoutes {
    private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(id ->
                    id.matches("(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.+|UTC"))
            .sorted()
            .toList();

    private final Teaching teaching;

    SettingsRoutes(Teaching teaching) {
        this.teaching = teaching;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get("/courses/new", Access.INSTRUCTOR, this::newPage);
        routes.post("/courses", Access.INSTRUCTOR, this::create).orShow(this::newPage);
        routes.get("/courses/{course}/settings", access.instructor(), this::page);
        routes.post("/courses/{course}/settings", access.instructor(), this::save)
                .orShow(this::page);
        routes.post("/courses/{course}/copy", access.instructor(), this::copy).orShow(this::page);
        routes.post("/courses/{course}/archive", access.instructor(), this::archive);
    }

    private Response newPage(Request request, User user) {
        return Response.page("course/new").with("zones", ZONES);
    }

    private Response create(Request request, User user) {
        Membership membership = teaching.courses().create(user, details(request.form()));
        return Pages.redirect(membership, "").notice("The course is ready. Add its students under People.");
    }

    private Response page(Request request, Membership instructor) {
        List<String> zones = Stream.concat(
                        ZONES.stream(), Stream.of(instructor.course().zone().getId()))
                .distinct()
                .toList();
        return Pages.page(instructor, "settings")
                .with("zones", zones)
                .with("firstOpening", firstOpening(instructor).orElse(null));
    }

    private Response save(Request request, Membership instructor) {
        CourseDetails details = details(request.form());
        long lowered =
                teaching.grades().loweredBy(instructor, () -> teaching.courses().update(instructor, details));
        return Pages.redirect(instructor, "/settings")
                .notice(Pages.withLoweredGrades("The settings are saved.", lowered));
    }

    private Response copy(Request request, Membership instructor) {
        Form form = request.form();
        Course course = instructor.course();
        long days = firstOpening(instructor)
                .map(first -> ChronoUnit.DAYS.between(
                        first,
                        Fields.date(form, "start", "The first opening")
                                .orElseThrow(() -> new UserError("Give the day on which the first assignment opens."))))
                .orElse(0L);
        CourseDetails details =
                new CourseDetails(course.name(), form.text("new-term"), course.zone(), course.lateDays());
        Membership copy = teaching.assignments().copyCourse(instructor, details, days);
        return Pages.redirect(copy, "").notice("This is the copy. Check its dates, then add its people.");
    }

    private Response archive(Request request, Membership instructor) {
        boolean archived = !request.form().has("undo");
        teaching.courses().setArchived(instructor, archived);
        return Pages.redirect(instructor, "")
                .notice(archived ? "The course is archived." : "The course is running again.");
    }

    private Optional<LocalDate> firstOpening(Membership staff) {
        return teaching.assignments().list(staff).stream()
                .map(assignment -> LocalDate.ofInstant(
                        assignment.schedule().opensAt(), staff.course().zone()))
                .min(Comparator.naturalOrder());
    }

    private static CourseDetails details(Form form) {
        return new CourseDetails(
                form.text("name"),
                form.text("term"),
                Fields.zone(form, "zone"),
                Fields.integer(form, "late-days", "The number of late days").orElse(0));
    }
}
