package stringent.web.problem;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.access.TaskStanding;
import stringent.language.SourceSet;
import stringent.site.Site;
import stringent.submission.PracticeRuns;
import stringent.web.http.Access;
import stringent.web.http.Request;

/** The two ways to a problem, practice and an assignment, made alike for the pages and the API. */
final class Workspaces {
    private final Site site;

    Workspaces(Site site) {
        this.site = site;
    }

    Map<String, Access<Workspace>> byPath() {
        return Map.of(
                "/problems/{problem}", Access.rule("may practise", this::practice),
                "/tasks/{task}", Access.rule("may open the task", this::task));
    }

    Access<PracticeRuns.Run> runAuthor() {
        return Access.rule("author of the run", request -> site.runs().get(request.user(), request.id("run")));
    }

    long submit(Workspace workspace, SourceSet source) {
        TaskStanding standing = workspace.standing();
        return standing == null
                ? site.practice().submit(workspace.user(), workspace.version().name(), source)
                : site.teaching().tasks().submit(standing, source);
    }

    /** With no input of the user's own, the samples are run. */
    long run(Workspace workspace, SourceSet source, @Nullable String ownInput) {
        return site.runs()
                .start(
                        workspace.user(),
                        workspace.version().id(),
                        workspace.assignmentId(),
                        workspace.forbidden(),
                        source,
                        ownInput);
    }

    private Workspace practice(Request request) {
        User user = request.user();
        long versionId = site.practice().problem(user, request.path("problem")).versionId();
        return new Workspace(user, site.versions().get(versionId), null);
    }

    private Workspace task(Request request) {
        User user = request.user();
        TaskStanding standing = site.teaching().tasks().open(user, request.id("task"));
        return new Workspace(user, site.versions().get(standing.task().versionId()), standing);
    }
}
