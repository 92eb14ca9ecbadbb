package stringent.web.problem;

import java.io.IOException;
import stringent.files.UserError;
import stringent.judge.SourceFile;
import stringent.site.Site;
import stringent.web.api.RunJson;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Submitting and running from a program. */
public final class WorkspaceApi {
    private static final String ROOT = "/api/v1";

    record Receipt(long id, String url) {}

    private final Workspaces workspaces;

    public WorkspaceApi(Site site) {
        this.workspaces = new Workspaces(site);
    }

    public void addTo(Routes routes) {
        workspaces.byPath().forEach((path, access) -> {
            routes.post(ROOT + path + "/submissions", access, this::submit);
            routes.post(ROOT + path + "/runs", access, this::run);
        });
        routes.get(ROOT + "/runs/{run}", workspaces.runAuthor(), (request, run) -> Response.json(RunJson.of(run)));
    }

    /** The body is the source itself, whatever type it claims: curl calls any body a form unless told otherwise. */
    private Response submit(Request request, Workspace workspace) {
        SourceFile source = new SourceFile(request.query("file").orElse(""), request.body());
        return created(request, "/submissions/", workspaces.submit(workspace, source));
    }

    private Response run(Request request, Workspace workspace) throws IOException {
        Form form = request.form();
        if (!form.has("source") && form.upload("file").isEmpty()) {
            throw new UserError("Send a form with the field source or the upload file, and perhaps the field input.");
        }
        String input = form.has("input") ? form.text("input") : null;
        return created(request, "/runs/", workspaces.run(workspace, WorkspaceRoutes.source(form), input));
    }

    private static Response created(Request request, String collection, long id) {
        return Response.json(new Receipt(id, request.absoluteUrl(collection + id)))
                .status(201)
                .header("Location", ROOT + collection + id);
    }
}
