package stringent.web.course;

import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stringent.course.Course;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Assignments;
import stringent.course.grade.Grades;
import stringent.language.java.forbidden.CallSet;
import stringent.store.Versions;
import stringent.submission.Help;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Setting, changing and deleting assignments. */
final class AssignmentEditRoutes {
    private static final String ASSIGNMENTS = "/courses/{course}/assignments";

    private final Assignments assignments;
    private final Grades grades;
    private final Versions versions;
    private final Clock clock;

    AssignmentEditRoutes(Assignments assignments, Grades grades, Versions versions, Clock clock) {
        this.assignments = assignments;
        this.grades = grades;
        this.versions = versions;
        this.clock = clock;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get(ASSIGNMENTS + "/new", access.instructor(), this::newPage);
        routes.post(ASSIGNMENTS + "/new", access.instructor(), this::create).orShow(this::newPage);
        routes.get(ASSIGNMENTS + "/{assignment}/edit", access.instructor(), this::editPage);
        routes.post(ASSIGNMENTS + "/{assignment}/edit", access.instructor(), this::save)
                .orShow(this::editPage);
        routes.post(ASSIGNMENTS + "/{assignment}/delete", access.instructor(), this::delete)
                .orShow(this::editPage);
    }

    private Response newPage(Request request, Membership instructor) {
        Course course = instructor.course();
        return page(
                request,
                instructor,
                null,
                AssignmentForm.suggestions(clock.instant(), course.zone(), course.lateDays()));
    }

    private Response editPage(Request request, Membership instructor) {
        Assignment assignment = assignments.get(instructor, request.id("assignment"));
        return page(
                request,
                instructor,
                assignment,
                AssignmentForm.values(
                        assignment, clock.instant(), instructor.course().zone()));
    }

    private Response page(
            Request request, Membership instructor, @Nullable Assignment assignment, Map<String, String> stored) {
        return Pages.page(instructor, "assignment-edit")
                .with("assignment", assignment)
                .with("stored", stored)
                .with(
                        "beyondStrict",
                        assignment == null ? List.of() : AssignmentForm.beyondStrict(assignment, versions))
                .with("callSets", CallSet.values())
                .with("rows", AssignmentForm.rows(request.form(), assignment))
                .with(
                        "topics",
                        assignments.assignableBy(instructor.user()).stream()
                                .collect(Collectors.groupingBy(
                                        problem ->
                                                problem.catalogue() ? "Catalogue: " + problem.topic() : "Written here",
                                        TreeMap::new,
                                        Collectors.toList())));
    }

    private Response create(Request request, Membership instructor) {
        if (request.form().has("more")) {
            return newPage(request, instructor);
        }
        AssignmentDraft draft =
                AssignmentForm.read(request.form(), instructor.course().zone(), Help.EVERYTHING);
        return saved(instructor, assignments.create(instructor, draft).id(), 0);
    }

    private Response save(Request request, Membership instructor) {
        if (request.form().has("more")) {
            return editPage(request, instructor);
        }
        long id = request.id("assignment");
        AssignmentDraft draft = AssignmentForm.read(
                request.form(),
                instructor.course().zone(),
                assignments.get(instructor, id).rules().help());
        return saved(instructor, id, grades.loweredBy(instructor, () -> assignments.update(instructor, id, draft)));
    }

    private Response delete(Request request, Membership instructor) {
        assignments.delete(instructor, request.id("assignment"));
        return Pages.redirect(instructor, "").notice("The assignment is deleted.");
    }

    private static Response saved(Membership instructor, long assignmentId, long loweredGrades) {
        return Pages.redirect(instructor, "/assignments/" + assignmentId)
                .notice(Pages.withLoweredGrades("The assignment is saved.", loweredGrades));
    }
}
