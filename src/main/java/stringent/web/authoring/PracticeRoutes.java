package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stringent.account.User;
import stringent.authoring.draft.Authorship;
import stringent.course.Course;
import stringent.course.Courses;
import stringent.course.Membership;
import stringent.course.access.Openings;
import stringent.site.Site;
import stringent.store.StoredProblem;
import stringent.web.http.Form;
import stringent.web.http.Handler;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Opening a published problem for practice, to a course or to the site, and closing it again. */
final class PracticeRoutes {
    /** A course that the problem is open to, or that the viewer could open it to. */
    record Reach(Course course, boolean open) {}

    /** What the Settings tab shows. */
    record Opened(boolean toSite, List<Reach> courses, boolean withheld, boolean practiceIsOn) {}

    private final Site site;
    private final Openings openings;
    private final DraftPages pages;

    PracticeRoutes(Site site, DraftPages pages) {
        this.site = site;
        this.openings = site.teaching().openings();
        this.pages = pages;
    }

    void addTo(Routes routes, Handler<Authorship> settingsPage) {
        routes.post(BASE + "/practice", pages.author(), this::set).orShow(settingsPage);
    }

    /** Empty until the problem is published. */
    Optional<Opened> opened(Authorship author) {
        return Optional.ofNullable(author.draft().problemId())
                .map(id -> new Opened(
                        openings.isOpenToSite(id),
                        reaches(author.user(), openings.coursesOf(id)),
                        openings.withheld().contains(id),
                        site.practice().isOn()));
    }

    private List<Reach> reaches(User viewer, Set<Long> open) {
        Courses courses = site.teaching().courses();
        Stream<Course> taught = courses.of(viewer).stream()
                .filter(Membership::isInstructor)
                .map(Membership::course)
                .filter(course -> !course.archived() && !open.contains(course.id()));
        return Stream.concat(open.stream().flatMap(id -> courses.find(id).stream()), taught)
                .sorted(Comparator.comparing(Course::title))
                .map(course -> new Reach(course, open.contains(course.id())))
                .toList();
    }

    private Response set(Request request, Authorship author) {
        StoredProblem problem = site.authoring().publishing().published(author.draft());
        Form form = request.form();
        boolean open = form.text("open").equals("true");
        if (!form.has("course")) {
            openings.setForSite(author.user(), problem, open);
        } else if (open) {
            openings.openToCourse(
                    site.teaching().courses().enter(author.user(), form.integer("course", "The course")), problem);
        } else {
            openings.closeToCourse(author.user(), problem, form.integer("course", "The course"));
        }
        return DraftPages.goTo(author, "/settings")
                .notice(open ? "It is opened for practice." : "It is closed to them again.");
    }
}
