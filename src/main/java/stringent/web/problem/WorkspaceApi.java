package stringent.web.problem;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.TextDecoder;
import stringent.files.UserError;
import stringent.judge.SourceFile;
import stringent.site.Site;
import stringent.web.api.RunJson;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.http.Upload;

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

    /** But for an upload, the body is the source whatever type it claims: curl calls any body a form by default. */
    private Response submit(Request request, Workspace workspace) throws IOException {
        SourceFile source = request.isMultipart()
                ? source(request.form())
                : new SourceFile(request.query("file").orElse(""), request.body());
        return created(request, "/submissions/", workspaces.submit(workspace, source));
    }

    private Response run(Request request, Workspace workspace) throws IOException {
        Form form = request.form();
        return created(request, "/runs/", workspaces.run(workspace, source(form), input(form)));
    }

    private static SourceFile source(Form form) throws IOException {
        Optional<Upload> file = form.upload("source");
        if (file.isPresent()) {
            return new SourceFile(file.get().fileName(), file.get().bytes());
        }
        if (!form.has("source") && form.upload("file").isEmpty()) {
            throw new UserError("Send a form with the program in the field source or the upload file.");
        }
        return WorkspaceRoutes.source(form);
    }

    /** Null for the samples. */
    private static @Nullable String input(Form form) throws IOException {
        Optional<Upload> file = form.upload("input");
        if (file.isPresent()) {
            return TextDecoder.decode(file.get().bytes());
        }
        return form.has("input") ? form.text("input") : null;
    }

    private static Response created(Request request, String collection, long id) {
        return Response.json(new Receipt(id, request.absoluteUrl(collection + id)))
                .status(201)
                .header("Location", ROOT + collection + id);
    }
}
