package stringent.web.problem;

import java.util.List;
import java.util.Optional;
import stringent.course.access.AccessPolicy;
import stringent.language.java.forbidden.CallSet;
import stringent.problem.Problem;
import stringent.shape.Shape;
import stringent.site.Site;
import stringent.submission.Submission;
import stringent.submission.SubmissionFilter;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.lesson.LessonLink;

/** The statement beside the editor. */
final class WorkspacePage {
    private static final int RECENT_ATTEMPTS = 5;

    private final Site site;
    private final DraftKeys draftKeys;

    WorkspacePage(Site site) {
        this.site = site;
        this.draftKeys = new DraftKeys(site.settings());
    }

    Response show(Request request, Workspace workspace) {
        Problem problem = site.versions().load(workspace.version().id());
        List<Submission> attempts = site.submissions().list(ownAttempts(workspace), RECENT_ATTEMPTS);
        Optional<Submission> chosen =
                request.queryNumber("from").map(id -> site.views().visible(workspace.user(), id));
        Starters starters = Starters.of(problem);
        String starter = starters.first();
        List<EditorFile> served = chosen.or(() -> attempts.stream().findFirst())
                .map(site.submissions()::source)
                .flatMap(EditorFile::allOf)
                .orElse(List.of(new EditorFile("", starter)));
        List<EditorFile> typed = EditorFile.typedIn(request.form());
        return Response.page("problem/workspace")
                .with("workspace", workspace)
                .with("problem", problem)
                .with("topic", problem.topic().map(ProblemListRoutes::title).orElse(null))
                .with("lesson", LessonLink.of(problem).orElse(null))
                .with("constraints", problem.shape().map(Shape::constraints).orElse(List.of()))
                .with("forbiddenSets", CallSet.in(workspace.forbidden()))
                .with("forbiddenNames", CallSet.otherNamesIn(workspace.forbidden()))
                .with("samples", Sample.of(site, workspace))
                .with("javaVersion", site.status().javaVersion().orElse(""))
                .with("credit", credit(workspace).orElse(null))
                .with("help", workspace.help(site.runs()))
                .with("attempts", attempts)
                .with("starter", starter)
                .with("starters", starters)
                .with("files", typed.isEmpty() ? served : typed)
                .with("served", EditorFile.fingerprint(served))
                .with("sourceIsChosen", chosen.isPresent() || request.form().has("source"))
                .with("draftKey", draftKeys.inBase64(workspace.user()))
                .with(
                        "followedId",
                        chosen.or(() -> beingJudged(attempts))
                                .map(Submission::id)
                                .orElse(null));
    }

    private static Optional<Submission> beingJudged(List<Submission> attempts) {
        return attempts.stream().findFirst().filter(latest -> latest.verdict() == null);
    }

    /** The open assignment that a student who is practising may have meant to hand this in for. */
    private Optional<AccessPolicy.Credit> credit(Workspace workspace) {
        return workspace.standing() == null
                ? site.teaching()
                        .policy()
                        .creditFor(workspace.user(), workspace.version().problemId())
                : Optional.empty();
    }

    private SubmissionFilter ownAttempts(Workspace workspace) {
        SubmissionFilter own = SubmissionFilter.ALL
                .byUser(workspace.user().id())
                .toProblem(workspace.version().problemId());
        Long assignmentId = workspace.assignmentId();
        return assignmentId == null ? own.practice() : own.inAssignment(assignmentId);
    }
}
