package stringent.web.problem;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.files.TextDecoder;
import stringent.files.UserError;
import stringent.language.SentSolution;
import stringent.language.SourceSet;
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
            routes.post(ROOT + path + "/submissions", access, this::submit).accepting(SentSource.BODY_BYTES);
            routes.post(ROOT + path + "/runs", access, this::run).accepting(SentSource.BODY_BYTES);
        });
        routes.get(ROOT + "/runs/{run}", workspaces.runAuthor(), (request, run) -> Response.json(RunJson.of(run)));
    }

    /** But for an upload, the body is the source whatever type it claims: curl calls any body a form by default. */
    private Response submit(Request request, Workspace workspace) {
        return created(request, "/submissions/", workspaces.submit(workspace, submitted(request)));
    }

    private static SourceSet submitted(Request request) {
        if (!request.isMultipart()) {
            return SentSolution.of(request.query("file").orElse(""), request.body());
        }
        request.form().refuseFilesBut("file", "source");
        return SentSource.fromProgram(request.form());
    }

    private Response run(Request request, Workspace workspace) throws IOException {
        Form form = request.form();
        form.refuseFilesBut("file", "source", "input");
        return created(request, "/runs/", workspaces.run(workspace, SentSource.fromProgram(form), input(form)));
    }

    /** Null for the samples. */
    private static @Nullable String input(Form form) throws IOException {
        if (form.all("input").size() > 1) {
            throw new UserError("The form holds more than one input, and a run takes one.");
        }
        Optional<Upload> file = form.uploadInPlaceOf("input", "input");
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
