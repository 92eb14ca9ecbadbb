package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.util.List;
import stringent.authoring.draft.Additions;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Edit;
import stringent.authoring.draft.Edits.Conflict;
import stringent.exchange.GuessedEncodings;
import stringent.files.Content;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.http.Upload;

/** Any one file of a draft, to edit, download, replace or remove; and the choice between two people's edits of one. */
final class FileRoutes {
    private static final long ONE_TEXT_BYTES = 4L << 20;

    private final Authoring authoring;
    private final DraftPages pages;

    FileRoutes(Authoring authoring, DraftPages pages) {
        this.authoring = authoring;
        this.pages = pages;
    }

    void addTo(Routes routes) {
        routes.get(BASE + "/files", pages.author(), this::list);
        routes.post(BASE + "/files", pages.author(), this::upload)
                .accepting(DraftPages.FILE_UPLOAD_BYTES)
                .orShow(this::list);
        routes.get(BASE + "/file", pages.author(), this::editor);
        routes.post(BASE + "/file", pages.author(), this::save)
                .accepting(ONE_TEXT_BYTES)
                .orShow(this::editor);
        routes.post(BASE + "/remove", pages.author(), this::remove);
        routes.get(BASE + "/download", pages.author(), this::download);
        routes.get(BASE + "/conflicts/{conflict}", pages.author(), this::conflict);
        routes.post(BASE + "/conflicts/{conflict}", pages.author(), this::resolve)
                .accepting(ONE_TEXT_BYTES)
                .orShow(this::conflict);
    }

    private Response list(Request request, Authorship author) {
        return pages.page("files", author).with("files", files(author).asMap());
    }

    private Response upload(Request request, Authorship author) {
        Upload upload = request.form().upload("file").orElseThrow(() -> new UserError("Choose a file."));
        String path = request.form()
                        .optional("folder")
                        .map(folder -> folder.replaceFirst("/*$", "/"))
                        .orElse("")
                + upload.fileName();
        Content content = Content.from(upload::open);
        authoring.drafts().add(author, files -> Additions.file(files, path, content));
        String guess = GuessedEncodings.doubt(path, content)
                .map(doubt -> " It " + doubt)
                .orElse("");
        return DraftPages.goTo(author, "/files").notice("Stored " + path + "." + guess);
    }

    private Response editor(Request request, Authorship author) {
        String path = pathOf(request);
        PackageFiles files = files(author);
        boolean editable = files.find(path).map(Texts::isText).orElse(true);
        return pages.page("file", author)
                .with("path", path)
                .with("tab", tabOf(path))
                .with("file", files.find(path).orElse(null))
                .with("edit", editable ? Edit.open(files, path) : null);
    }

    private Response save(Request request, Authorship author) {
        String path = pathOf(request);
        List<String> conflicts =
                authoring.edits().save(author, List.of(WritingRoutes.typed(request.form(), "text", path)));
        return pages.afterSaving(author, conflicts, "/" + tabOf(path));
    }

    private Response remove(Request request, Authorship author) {
        String path = request.form().text("path");
        authoring.drafts().change(author, files -> Additions.without(files, path));
        return DraftPages.goTo(author, "/" + tabOf(path)).notice("Removed " + path + ".");
    }

    private Response download(Request request, Authorship author) {
        PackageFiles files = files(author);
        String name = author.draft().name();
        if (request.query("path").isEmpty()) {
            return Response.download(name + ".zip", "application/zip", out -> files.writeZip(out, name + "/"));
        }
        String path = pathOf(request);
        Content file = files.find(path).orElseThrow(() -> new NotFound("This draft has no file " + path + "."));
        return Response.download(path.substring(path.lastIndexOf('/') + 1), "application/octet-stream", file::writeTo);
    }

    private Response conflict(Request request, Authorship author) {
        Conflict conflict = conflictOf(request, author);
        Edit stored = Edit.open(files(author), conflict.path());
        return pages.page("conflict", author)
                .with("conflict", conflict)
                .with("stored", stored)
                .with("lines", Texts.changes(stored.text(), conflict.text()));
    }

    private Response resolve(Request request, Authorship author) {
        Conflict conflict = conflictOf(request, author);
        Form form = request.form();
        List<Edit> settled =
                form.has("discard") ? List.of() : List.of(WritingRoutes.typed(form, "text", conflict.path()));
        return pages.afterSaving(author, authoring.edits().resolve(author, conflict.id(), settled), "");
    }

    private Conflict conflictOf(Request request, Authorship author) {
        long id = request.id("conflict");
        return authoring.edits().conflicts(author.draft()).stream()
                .filter(conflict -> conflict.id() == id)
                .findFirst()
                .orElseThrow(() -> new NotFound("That conflict has been settled."));
    }

    private static String pathOf(Request request) {
        return request.query("path").orElseThrow(() -> new NotFound("The address names no file."));
    }

    private static String tabOf(String path) {
        if (path.startsWith("data/") || path.equals(Layout.GENERATOR_CALLS)) {
            return "tests";
        }
        return path.endsWith(".java") ? "programs" : "files";
    }

    private PackageFiles files(Authorship author) {
        return authoring.drafts().files(author.draft());
    }
}
