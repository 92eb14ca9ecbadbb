package stringent.web.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import stringent.account.User;
import stringent.course.Course;
import stringent.course.Member;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.grade.StudentGrades;
import stringent.site.Teaching;
import stringent.web.course.CourseAccess;
import stringent.web.http.Access;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The caller, and their courses with people, assignments and grades. */
public final class CourseApi {
    private static final String COURSES = "/api/v1/courses";
    private static final String COURSE = COURSES + "/{course}";

    record AccountJson(String username, String name, String email, String role) {
        static AccountJson of(User user) {
            return new AccountJson(
                    user.username(),
                    user.name(),
                    user.email(),
                    user.role().name().toLowerCase(Locale.ROOT));
        }
    }

    record CourseJson(long id, String name, String term, String zone, int lateDays, boolean archived, String role) {
        static CourseJson of(Membership membership) {
            Course course = membership.course();
            return new CourseJson(
                    course.id(),
                    course.name(),
                    course.term(),
                    course.zone().getId(),
                    course.lateDays(),
                    course.archived(),
                    membership.role().label());
        }
    }

    record PersonJson(
            String username,
            String name,
            String email,
            String studentId,
            String section,
            String role,
            boolean dropped) {
        static PersonJson of(Member member) {
            return new PersonJson(
                    member.username(),
                    member.name(),
                    member.email(),
                    member.studentId(),
                    member.section(),
                    member.role().label(),
                    member.dropped());
        }
    }

    private final Teaching teaching;

    public CourseApi(Teaching teaching) {
        this.teaching = teaching;
    }

    public void addTo(Routes routes) {
        CourseAccess access = CourseAccess.of(teaching.courses());
        routes.get("/api/v1/me", Access.SIGNED_IN, (request, user) -> Response.json(AccountJson.of(user)));
        routes.get(COURSES, Access.SIGNED_IN, this::courses);
        routes.get(COURSE, access.member(), (request, member) -> Response.json(CourseJson.of(member)));
        routes.get(COURSE + "/people", access.staff(), this::people);
        routes.get(COURSE + "/assignments", access.member(), this::assignments);
        routes.get(COURSE + "/assignments/{assignment}", access.member(), this::assignment);
        routes.get(COURSE + "/grades", access.member(), this::grades);
    }

    static String path(Membership member) {
        return COURSES + "/" + member.course().id();
    }

    private Response courses(Request request, User user) {
        return new ApiPaging(request, COURSES).numbered(teaching.courses().of(user), CourseJson::of);
    }

    private Response people(Request request, Membership staff) {
        return new ApiPaging(request, path(staff) + "/people")
                .numbered(teaching.people().list(staff), PersonJson::of);
    }

    private Response assignments(Request request, Membership member) {
        return new ApiPaging(request, path(member) + "/assignments")
                .numbered(teaching.assignments().list(member), asSeenBy(member));
    }

    private Response assignment(Request request, Membership member) {
        return Response.json(asSeenBy(member).apply(teaching.assignments().get(member, request.id("assignment"))));
    }

    /** A student is told the times and the attempt limit that hold for them, with any extension. */
    private Function<Assignment, AssignmentJson> asSeenBy(Membership member) {
        Optional<StudentGrades> own = member.isStaff() ? Optional.empty() : Optional.of(ownGrades(member));
        return assignment -> AssignmentJson.of(
                assignment,
                own.map(grades -> grades.assignment(assignment.id()).extension())
                        .orElse(null),
                member.course().zone());
    }

    private Response grades(Request request, Membership member) {
        List<StudentGrades> visible =
                member.isStaff() ? teaching.grades().book(member).grades() : List.of(ownGrades(member));
        return new ApiPaging(request, path(member) + "/grades").numbered(visible, GradesJson::of);
    }

    private StudentGrades ownGrades(Membership student) {
        return teaching.grades().of(student, student.user().id());
    }
}
