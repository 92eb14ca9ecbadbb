package stringent.web.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.shape.Shape;
import stringent.shape.function.Signature;
import stringent.site.Site;
import stringent.store.StoredProblem;
import stringent.web.api.ApiPaging;
import stringent.web.http.Access;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The list of problems, and what a problem's page shows, for scripts. */
public final class ProblemApi {
    private static final String PROBLEMS = "/api/v1/problems";

    record Summary(String name, String title, String topic, String difficulty, int version) {
        static Summary of(StoredProblem problem) {
            return new Summary(
                    problem.name(), problem.title(), problem.topic(), problem.difficulty(), problem.versionNumber());
        }
    }

    record Details(
            String name,
            String title,
            String topic,
            String difficulty,
            int version,
            String statement,
            List<String> constraints,
            List<String> forbidden,
            boolean strict,
            String help,
            long cpuLimitMillis,
            long memoryLimitBytes,
            List<Scored> groups,
            List<Sample> samples,
            String starterCode,
            @Nullable String signature,
            @Nullable String functionStarterCode) {}

    record Scored(String name, double points, List<String> needs, boolean secret) {
        static Scored of(Group group) {
            return new Scored(group.name(), group.points(), group.needs(), group.secret());
        }
    }

    private final Site site;

    public ProblemApi(Site site) {
        this.site = site;
    }

    public void addTo(Routes routes) {
        routes.get(PROBLEMS, Access.SIGNED_IN, this::list);
        new Workspaces(site).byPath().forEach((path, access) -> routes.get("/api/v1" + path, access, this::details));
    }

    private Response list(Request request, User user) {
        List<StoredProblem> problems = site.practice().problems(user).stream()
                .filter(problem ->
                        request.query("topic").map(problem.topic()::equals).orElse(true))
                .toList();
        return new ApiPaging(request, PROBLEMS, "topic").numbered(problems, Summary::of);
    }

    private Response details(Request request, Workspace workspace) {
        Problem problem = site.versions().load(workspace.version().id());
        return Response.json(new Details(
                workspace.version().name(),
                problem.title(),
                problem.topic().orElse(""),
                problem.difficulty().orElse(""),
                workspace.version().number(),
                problem.statement().markdown(),
                problem.shape().map(Shape::constraints).orElse(List.of()),
                workspace.forbidden().names(),
                workspace.strict(),
                workspace.help(site.runs()).level().key(),
                problem.limits().cpu().toMillis(),
                problem.limits().memoryBytes(),
                problem.groups().stream().map(Scored::of).toList(),
                Sample.of(site, workspace),
                problem.starterCode().orElse(""),
                problem.signature().map(Signature::declared).orElse(null),
                Starters.of(problem).function()));
    }
}
