package stringent.web.course;

import java.util.List;
import java.util.Optional;
import stringent.course.Membership;
import stringent.files.Content;
import stringent.files.NotFound;
import stringent.problem.Problem;
import stringent.problem.Statement;
import stringent.problem.StoredTest;
import stringent.shape.Shape;
import stringent.site.Site;
import stringent.store.StoredProblem;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** What an instructor reads of a problem before choosing it for an assignment. */
final class ProblemPreviewRoutes {
    private static final String PROBLEM = "/courses/{course}/problems/{problem}";
    private static final int SAMPLE_BYTES = 2000;

    private final Site site;

    ProblemPreviewRoutes(Site site) {
        this.site = site;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get(PROBLEM, access.instructor(), this::preview);
        routes.get(PROBLEM + "/files", access.instructor(), this::file);
    }

    private Response preview(Request request, Membership instructor) {
        StoredProblem stored = assignable(request, instructor);
        Problem problem = site.versions().load(stored.versionId());
        Optional<StoredTest> sample = problem.samples().stream()
                .findFirst()
                .filter(test -> !test.input().isLargerThan(SAMPLE_BYTES));
        return Response.fragment("course/picker", "preview")
                .with("stored", stored)
                .with("problem", problem)
                .with("files", Pages.path(instructor, "/problems/" + stored.name() + "/files"))
                .with("constraints", problem.shape().map(Shape::constraints).orElse(List.of()))
                .with(
                        "scored",
                        problem.groups().stream()
                                .filter(group -> group.points() > 0)
                                .toList())
                .with("input", sample.map(test -> test.input().text()).orElse(null))
                .with(
                        "answer",
                        sample.flatMap(any -> site.sampleAnswers().of(stored.versionId(), instructor.user()).stream()
                                        .findFirst())
                                .orElse(null));
    }

    private Response file(Request request, Membership instructor) {
        Problem problem = site.versions().load(assignable(request, instructor).versionId());
        String name = request.query("name").orElse("");
        Content content = Statement.linkedIn(problem.files(), name)
                .orElseThrow(() -> new NotFound("This problem has no file \"" + name + "\"."));
        return Response.file(name, content::writeTo);
    }

    private StoredProblem assignable(Request request, Membership instructor) {
        String name = request.path("problem");
        return site.teaching().assignments().assignableBy(instructor.user()).stream()
                .filter(problem -> problem.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no problem \"" + name + "\" that you may assign."));
    }
}
