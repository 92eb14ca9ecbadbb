package stringent.web.course;

import java.time.Clock;
import stringent.site.Site;
import stringent.site.Teaching;
import stringent.web.http.Routes;

/** Every page about courses, but for scoreboards, rejudges and exports. */
public final class CoursePages {
    private CoursePages() {}

    public static void addTo(Routes routes, Site site) {
        Teaching teaching = site.teaching();
        Clock clock = site.clock();
        CourseAccess access = CourseAccess.of(teaching.courses());
        new JoinRoutes(teaching).addTo(routes);
        new CourseRoutes(teaching, site.practice(), clock).addTo(routes, access);
        new SettingsRoutes(teaching).addTo(routes, access);
        new PeopleRoutes(teaching).addTo(routes, access);
        new PersonRoutes(teaching, clock).addTo(routes, access);
        new RosterRoutes(teaching.rosters()).addTo(routes, access);
        new AssignmentEditRoutes(teaching.assignments(), teaching.grades(), site.versions(), clock)
                .addTo(routes, access);
        new AssignmentRoutes(teaching, site.versions(), site.submissions(), site.scorekeeping(), clock)
                .addTo(routes, access);
        new ProblemPreviewRoutes(site).addTo(routes, access);
        new OverviewRoutes(teaching, site.submissions(), clock).addTo(routes, access);
    }
}
