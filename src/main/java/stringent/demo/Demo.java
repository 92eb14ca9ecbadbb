package stringent.demo;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import stringent.account.Links;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.account.Users;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.files.UserError;
import stringent.site.Site;

/** Fills an empty site with an invented course. Its submissions go into the queue and are judged like any others. */
public final class Demo {
    private static final String MARK = "demo";
    private static final String INSTRUCTOR = "demo-instructor";
    private static final String ASSISTANT = "demo-assistant";
    private static final String STUDENT = "demo-student";
    private static final List<String> NAMES = List.of(
            "Amara", "Bruno", "Chen", "Dalia", "Emil", "Farah", "Goran", "Hana", "Inés", "Jonas", "Kavya", "Léo");

    private Demo() {}

    /**
     * Fills the site unless it is the demo already, and returns fresh sign-in links to print. No account has a password
     * until its link is used.
     */
    public static String start(Site site) {
        if (site.settings().get(MARK).isEmpty()) {
            if (!site.accounts().users().search("", 0, 1).isEmpty()) {
                throw new UserError(
                        "The demo needs an empty data folder, and this one has accounts. Choose another with --data.");
            }
            site.problems().storeCatalogue().join();
            site.database().write(handle -> fill(site));
        }
        return "This is a demo: every account and submission in it is invented. At first, judging and explaining them\n"
                + "takes a few minutes. Each link sets a password and signs in.\n"
                + String.join("\n", link(site, INSTRUCTOR), link(site, ASSISTANT), link(site, STUDENT));
    }

    private static void fill(Site site) {
        site.settings().set(MARK, "true");
        Users users = site.accounts().users();
        User teacher = users.create(new NewUser(INSTRUCTOR, "Demo Instructor", "", Role.INSTRUCTOR));
        Membership course = site.teaching()
                .courses()
                .create(teacher, new CourseDetails("Demo: String Algorithms", "", ZoneId.of("UTC"), 2));
        enrol(site, course, ASSISTANT, "Demo Assistant", CourseRole.ASSISTANT);
        List<User> students = new ArrayList<>();
        for (String name : NAMES) {
            String username = students.isEmpty() ? STUDENT : STUDENT + "-" + (students.size() + 1);
            students.add(enrol(site, course, username, name + " Demo", CourseRole.STUDENT));
        }
        new DemoTerm(site, course, students).live();
    }

    private static User enrol(Site site, Membership course, String username, String name, CourseRole role) {
        site.teaching()
                .people()
                .add(course, new NewUser(username, name, username + "@example.edu", Role.STUDENT), role);
        return site.accounts().users().named(username).orElseThrow();
    }

    private static String link(Site site, String username) {
        User user = site.accounts().users().named(username).orElseThrow();
        String secret = site.accounts().links().issueAsOperator(user);
        return String.format(Locale.ROOT, "  %-16s %s", username, site.url() + Links.path(secret));
    }
}
