package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Edit;
import stringent.files.Content;
import stringent.files.NotFound;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Statement;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The page with what an author writes: statement, shape, reference, and perhaps a signature. */
final class WritingRoutes {
    private static final long ALL_TEXTS_BYTES = 10L << 20;

    private final Authoring authoring;
    private final DraftPages pages;
    private final SampleOfferRoutes sampleOffer;

    WritingRoutes(Authoring authoring, DraftPages pages) {
        this.authoring = authoring;
        this.pages = pages;
        this.sampleOffer = new SampleOfferRoutes(authoring, pages);
    }

    void addTo(Routes routes) {
        routes.get(BASE, pages.author(), this::page);
        routes.post(BASE, pages.author(), this::save).accepting(ALL_TEXTS_BYTES).orShow(this::page);
        routes.post(BASE + "/preview/statement", pages.author(), this::previewStatement);
        routes.post(BASE + "/preview/shape", pages.author(), this::previewShape);
        routes.post(BASE + "/preview/function", pages.author(), this::previewFunction);
        routes.get(BASE + "/figures", pages.author(), this::figure);
        sampleOffer.addTo(routes, this::page);
    }

    private Response page(Request request, Authorship author) {
        PackageFiles files = files(author);
        ShapePreview preview = ShapePreview.saved(files);
        Response page = pages.page("write", author)
                .with("shapePreview", preview)
                .with(
                        "offeredAnswer",
                        sampleOffer.answer(author.draft(), preview.offer()).orElse(null))
                .with(
                        "functionPreview",
                        SignaturePreview.of(
                                Edit.open(files, Layout.FUNCTION).text(),
                                Edit.open(files, Layout.SHAPE).text()));
        for (var field : paths(files).entrySet()) {
            page = page.with(field.getKey(), Edit.open(files, field.getValue()));
        }
        return page;
    }

    /** The file behind each of the page's editors. */
    private static Map<String, String> paths(PackageFiles files) {
        return Map.of(
                "statement",
                Layout.statementIn(files),
                "shape",
                Layout.SHAPE,
                "function",
                Layout.FUNCTION,
                "reference",
                Layout.REFERENCE,
                "transform",
                programNamedBy(files, "transform", "Transform"),
                "undo",
                programNamedBy(files, "undo", "Undo"));
    }

    /** The file that a key of the shape names, even while the rest of the shape is at fault, or else the usual one. */
    private static String programNamedBy(PackageFiles files, String key, String usualName) {
        Matcher named = Pattern.compile("(?m)^" + key + ": *generators/([\\w-]+)\\.java")
                .matcher(Edit.open(files, Layout.SHAPE).text());
        return Layout.GENERATOR_FOLDER + "/" + (named.find() ? named.group(1) : usualName) + ".java";
    }

    private Response save(Request request, Authorship author) {
        Form form = request.form();
        List<Edit> edits = paths(files(author)).entrySet().stream()
                .filter(field -> form.has(field.getKey()))
                .map(field -> typed(form, field.getKey(), field.getValue()))
                .toList();
        List<String> conflicts = authoring.edits().save(author, edits);
        // Verifying would only fail on a sample that does not fit, so the offer of another comes first.
        boolean sampleMisfits = sampleOffer.prepare(author);
        if (conflicts.isEmpty() && form.has("verify") && !sampleMisfits) {
            authoring.verifications().request(author);
            return DraftPages.goTo(author, "/verification");
        }
        return pages.afterSaving(author, conflicts, "");
    }

    /** A text field, with the hidden one that says what it held when the page was made. */
    static Edit typed(Form form, String field, String path) {
        return new Edit(path, form.text(field + "-base"), form.text(field));
    }

    private Response previewStatement(Request request, Authorship author) {
        return Response.fragment("authoring/write", "statementPreview")
                .with("statementText", request.form().text("text"))
                .with("base", DraftPages.path(author.draft()));
    }

    private Response previewShape(Request request, Authorship author) {
        String typed = request.form().text("text");
        return Response.fragment("authoring/write", "shapePreview")
                .with(
                        "shapePreview",
                        request.query("alone").isPresent()
                                ? ShapePreview.alone(typed)
                                : ShapePreview.of(typed, files(author)))
                .with("base", DraftPages.path(author.draft()));
    }

    private Response previewFunction(Request request, Authorship author) {
        Form form = request.form();
        return Response.fragment("authoring/write", "functionPreview")
                .with("functionPreview", SignaturePreview.of(form.text("text"), form.text("beside")));
    }

    private Response figure(Request request, Authorship author) {
        String name = request.query("name").orElse("");
        Content figure = Statement.linkedIn(files(author), name)
                .orElseThrow(() -> new NotFound("This draft has no figure \"" + name + "\"."));
        return Response.file(name, figure::writeTo);
    }

    private PackageFiles files(Authorship author) {
        return authoring.drafts().files(author.draft());
    }
}
