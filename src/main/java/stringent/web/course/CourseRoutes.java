package stringent.web.course;

import java.time.Clock;
import java.util.List;
import java.util.Set;
import stringent.account.User;
import stringent.course.Membership;
import stringent.site.Teaching;
import stringent.store.StoredProblem;
import stringent.submission.Practice;
import stringent.web.http.Access;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The list of one's courses, and a course's front page with its announcements. */
final class CourseRoutes {
    private final Teaching teaching;
    private final Practice practice;
    private final Clock clock;

    CourseRoutes(Teaching teaching, Practice practice, Clock clock) {
        this.teaching = teaching;
        this.practice = practice;
        this.clock = clock;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get("/courses", Access.SIGNED_IN, this::list);
        routes.get("/courses/{course}", access.member(), this::home);
        routes.post("/courses/{course}/announcements", access.staff(), this::announce)
                .orShow(this::home);
        routes.post("/courses/{course}/announcements/{announcement}/delete", access.staff(), this::retract);
    }

    private Response list(Request request, User user) {
        List<Membership> all = teaching.courses().of(user);
        return Response.page("course/list")
                .with(
                        "running",
                        all.stream().filter(one -> !one.course().archived()).toList())
                .with(
                        "archived",
                        all.stream().filter(one -> one.course().archived()).toList());
    }

    private Response home(Request request, Membership viewer) {
        Response page = Pages.page(viewer, "home")
                .with("now", clock.instant())
                .with("practice", forPractice(viewer))
                .with("announcements", teaching.announcements().list(viewer));
        return viewer.isStaff()
                ? page.with("assignments", teaching.assignments().list(viewer))
                : page.with("grades", teaching.grades().of(viewer, viewer.user().id()));
    }

    private List<StoredProblem> forPractice(Membership viewer) {
        Set<Long> opened = teaching.openings().problemsOf(viewer.course().id());
        return opened.isEmpty()
                ? List.of()
                : practice.problems(viewer.user()).stream()
                        .filter(problem -> opened.contains(problem.id()))
                        .toList();
    }

    private Response announce(Request request, Membership staff) {
        teaching.announcements().post(staff, request.form().text("body"));
        return Pages.redirect(staff, "").notice("The announcement is posted.");
    }

    private Response retract(Request request, Membership staff) {
        teaching.announcements().delete(staff, request.id("announcement"));
        return Pages.redirect(staff, "").notice("The announcement is deleted.");
    }
}
