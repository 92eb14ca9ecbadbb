package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;
import static stringent.web.authoring.DraftPages.FILE_UPLOAD_BYTES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stringent.authoring.draft.Additions;
import stringent.authoring.draft.Additions.Role;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Drafts;
import stringent.authoring.groups.ChosenTests;
import stringent.authoring.groups.GroupTerms;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Sources;
import stringent.shape.Shape;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.http.Upload;

/** The optional parts of a problem: samples, hand-made and generated tests, and more programs. */
final class AdditionRoutes {
    /** A Java file of the draft, and what it is for. */
    record Program(String path, String purpose) {}

    private final Drafts drafts;
    private final DraftPages pages;

    AdditionRoutes(Drafts drafts, DraftPages pages) {
        this.drafts = drafts;
        this.pages = pages;
    }

    void addTo(Routes routes) {
        routes.get(BASE + "/tests", pages.author(), this::tests);
        routes.post(BASE + "/tests", pages.author(), this::addTest)
                .accepting(FILE_UPLOAD_BYTES)
                .orShow(this::tests);
        routes.post(BASE + "/generator-calls", pages.author(), this::addGeneratorCall)
                .orShow(this::tests);
        routes.post(BASE + "/generator-calls/remove", pages.author(), this::removeGeneratorCall)
                .orShow(this::tests);
        new GroupRoutes(drafts, pages).addTo(routes, this::tests);
        routes.get(BASE + "/programs", pages.author(), this::programs);
        routes.post(BASE + "/programs", pages.author(), this::addProgram).orShow(this::programs);
    }

    private Response tests(Request request, Authorship author) {
        PackageFiles files = drafts.files(author.draft());
        return pages.page("tests", author, (page, problem) -> page.with("ownGroups", ownGroups(problem)))
                .with(
                        "groupNames",
                        List.copyOf(Additions.testFolders(author.draft().name(), files)
                                .keySet()))
                .with(
                        "hasGenerators",
                        files.under(Layout.GENERATOR_FOLDER).names().stream().anyMatch(Sources::isJava));
    }

    /** None for a problem with a shape, whose groups are not the author's to arrange. */
    private static List<GroupTerms> ownGroups(Problem problem) {
        return problem.groups().stream()
                .filter(group -> problem.shape().isEmpty() && !group.name().equals(Group.SAMPLE))
                .map(GroupTerms::of)
                .toList();
    }

    private Response addTest(Request request, Authorship author) {
        Form form = request.form();
        drafts.add(author, files -> {
            String folder = Additions.testFolders(author.draft().name(), files).get(form.text("group"));
            if (folder == null) {
                throw new UserError("Choose one of the problem's groups.");
            }
            // A browser's text box adds and hides spaces, which a shape does not allow.
            String typed = files.has(Layout.SHAPE)
                    ? Shape.tidy(files.text(Layout.SHAPE), form.text("input"))
                    : form.text("input");
            Content input = uploaded(form, "input-file")
                    .or(() -> form.optional("input").map(any -> Content.of(typed)))
                    .orElseThrow(() -> new UserError("Type the test's input, or choose its file."));
            Optional<Content> answer = uploaded(form, "answer-file")
                    .or(() -> form.optional("answer").map(any -> Content.of(form.text("answer"))));
            String name = form.optional("name").orElse(form.text("group").equals(Group.SAMPLE) ? "" : "by-hand");
            return Additions.test(files, folder, name, input, answer, form.text("description"));
        });
        return DraftPages.goTo(author, "/tests").notice("The test is added.");
    }

    private Response addGeneratorCall(Request request, Authorship author) {
        Form form = request.form();
        drafts.change(
                author,
                files -> Additions.generatorCalls(
                        author.draft().name(), files, form.text("call-group"), form.text("command")));
        return DraftPages.goTo(author, "/tests").notice("The tests are added. Their generators run when you verify.");
    }

    private Response removeGeneratorCall(Request request, Authorship author) {
        Form form = request.form();
        var chosen = new ChosenTests(Set.of(), Set.of(form.text("from-group") + "/" + form.text("call")));
        drafts.change(author, chosen::removedFrom);
        return DraftPages.goTo(author, "/tests").notice("The test is removed.");
    }

    private Response programs(Request request, Authorship author) {
        List<Program> programs = drafts.files(author.draft()).names().stream()
                .filter(Sources::isJava)
                .map(path -> new Program(path, purpose(path)))
                .toList();
        return pages.page("programs", author).with("programs", programs).with("roles", List.of(Role.values()));
    }

    private static String purpose(String path) {
        return path.equals(Layout.REFERENCE)
                ? "The reference"
                : Arrays.stream(Role.values())
                        .filter(role -> path.startsWith(role.folder() + "/"))
                        .map(Role::inWords)
                        .findFirst()
                        .orElse("");
    }

    private Response addProgram(Request request, Authorship author) {
        Form form = request.form();
        Role role = Arrays.stream(Role.values())
                .filter(known -> known.name().equals(form.text("role")))
                .findFirst()
                .orElseThrow(() -> new UserError("Choose what the program is for."));
        String name = form.optional("name")
                .or(() -> form.upload("file").map(Upload::fileName))
                .orElseThrow(() -> new UserError("Give the program a name, such as Naive."));
        Content source = uploaded(form, "file").orElseGet(() -> Content.of(form.text("source")));
        drafts.change(author, files -> Additions.program(files, role, name, source));
        return DraftPages.goTo(author, "/programs").notice("The program is added.");
    }

    static Optional<Content> uploaded(Form form, String field) {
        return form.upload(field).map(upload -> Content.from(upload::open));
    }
}
