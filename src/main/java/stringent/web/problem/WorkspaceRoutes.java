package stringent.web.problem;

import java.time.Duration;
import java.util.List;
import stringent.account.User;
import stringent.files.Content;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.problem.Statement;
import stringent.site.Site;
import stringent.submission.HelpGiven;
import stringent.submission.PracticeRuns;
import stringent.submission.SteppedRuns;
import stringent.web.http.Access;
import stringent.web.http.Feed;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.http.Upload;
import stringent.web.submission.ShownSource;

/** Reading a problem, trying a solution and submitting it. Practice and assignments share these routes. */
public final class WorkspaceRoutes {
    private static final Duration QUEUE_PLACE_INTERVAL = Duration.ofSeconds(2);

    private final Site site;
    private final Workspaces workspaces;
    private final WorkspacePage page;

    public WorkspaceRoutes(Site site) {
        this.site = site;
        this.workspaces = new Workspaces(site);
        this.page = new WorkspacePage(site);
    }

    public void addTo(Routes routes) {
        workspaces.byPath().forEach((path, access) -> addWorkspace(routes, path, access));
        routes.post("/source-files", Access.SIGNED_IN, this::open).accepting(SentSource.BODY_BYTES);
        routes.post("/source-text", Access.SIGNED_IN, this::decode);

        Access<PracticeRuns.Run> author = workspaces.runAuthor();
        routes.get("/runs/{run}", author, this::runPage);
        routes.get("/runs/{run}/events", author, this::runEvents);
    }

    private void addWorkspace(Routes routes, String path, Access<Workspace> access) {
        routes.get(path, access, page::show);
        routes.get(path + "/files", access, this::file);
        routes.post(path + "/submissions", access, this::submit)
                .accepting(SentSource.BODY_BYTES)
                .orShow(page::show);
        routes.post(path + "/runs", access, this::run)
                .accepting(SentSource.BODY_BYTES)
                .orShow(page::show);
    }

    private Response submit(Request request, Workspace workspace) {
        long id = workspaces.submit(workspace, SentSource.fromPage(request));
        return request.isFromScript()
                ? Response.fragment("problem/outcome", "submitted").with("submissionId", id)
                : Response.redirect("/submissions/" + id);
    }

    private Response run(Request request, Workspace workspace) {
        Form form = request.form();
        String ownInput = form.text("on").equals("input") ? form.text("input") : null;
        long id = workspaces.run(workspace, SentSource.fromPage(request), ownInput);
        return (request.isFromScript()
                        ? Response.fragment("problem/outcome", "started")
                        : page.show(request, workspace))
                .with("runId", id);
    }

    /** Picks and decodes the sources of an upload, for the editor. Nothing is stored. */
    private Response open(Request request, User user) {
        List<Upload> sent = request.form().uploads("file");
        if (sent.isEmpty()) {
            throw new UserError("There are no files in what was chosen.");
        }
        SourceSet sources = SentSource.uploaded(sent);
        return Response.fragment("problem/files", "opened")
                .with(
                        "files",
                        EditorFile.allOf(sources)
                                .orElseThrow(() -> new UserError("That is not text. Choose your .java source files.")))
                .with("leftOut", sources.leftOut())
                .with(
                        "unzipped",
                        sent.size() == 1
                                && !sources.first().name().equals(sent.get(0).path()));
    }

    /** The same for one file, as pages of release 1.0.0 ask for it. One may have stayed open through an upgrade. */
    private Response decode(Request request, User user) {
        SourceFile file =
                SourceSet.of(new SourceFile("", request.body())).checked().first();
        return Response.text(
                "text/plain",
                ShownSource.of(file)
                        .orElseThrow(() -> new UserError("That file is not text. Choose your .java source file.")));
    }

    private Response file(Request request, Workspace workspace) {
        Problem problem = site.versions().load(workspace.version().id());
        String name = request.query("name").orElse("");
        Content content = Statement.linkedIn(problem.files(), name)
                .orElseThrow(() -> new NotFound("This problem has no file \"" + name + "\"."));
        return Response.file(name, content::writeTo);
    }

    private Response runPage(Request request, PracticeRuns.Run run) {
        return withRun(Response.page("problem/run"), request.user(), run)
                .with("refreshTo", run.report() == null ? "/runs/" + run.id() : null);
    }

    private Response runEvents(Request request, PracticeRuns.Run run) {
        User user = request.user();
        Feed<PracticeRuns.Run> feed = new Feed<>(
                "run " + run.id(),
                QUEUE_PLACE_INTERVAL,
                () -> site.runs().get(user, run.id()),
                latest -> latest.report() != null,
                listener -> site.news().watchRun(run.id(), listener));
        return Response.live(
                feed,
                latest -> withRun(Response.fragment("problem/run", "report"), user, latest)
                        .with("inWorkspace", true));
    }

    private Response withRun(Response response, User user, PracticeRuns.Run run) {
        HelpGiven help = site.runs().help(user, run.versionId(), run.assignmentId());
        return response.with("run", run)
                .with("mostToStep", help.level().allowsStepping() ? SteppedRuns.MOST_INPUT_CHARACTERS : null);
    }
}
