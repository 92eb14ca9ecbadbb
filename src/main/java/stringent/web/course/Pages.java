package stringent.web.course;

import stringent.course.Membership;
import stringent.web.http.Formats;
import stringent.web.http.Response;

/** What every page inside a course has in common. */
final class Pages {
    private Pages() {}

    /** The template gets {@code membership}, {@code course}, and the course's path as {@code base}. */
    static Response page(Membership membership, String template) {
        return Response.page("course/" + template)
                .with("membership", membership)
                .with("course", membership.course())
                .with("base", path(membership, ""))
                .with(
                        "mayEdit",
                        membership.isInstructor() && !membership.course().archived());
    }

    static Response redirect(Membership membership, String belowCourse) {
        return Response.redirect(path(membership, belowCourse));
    }

    /** The notice of a change. Grades follow it at once, so nothing else would tell that some fell. */
    static String withLoweredGrades(String notice, long lowered) {
        return lowered == 0 ? notice : notice + " That lowered " + Formats.count(lowered, "grade") + ".";
    }

    static String path(Membership membership, String belowCourse) {
        return "/courses/" + membership.course().id() + belowCourse;
    }
}
