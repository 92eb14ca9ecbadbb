package stringent.web.authoring;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.authoring.draft.Draft;
import stringent.authoring.draft.Drafts;
import stringent.exchange.Found;
import stringent.exchange.Imported;
import stringent.exchange.Packages;
import stringent.exchange.Template;
import stringent.files.Folders;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.site.Site;
import stringent.store.StoredProblem;
import stringent.web.http.Access;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.http.Upload;

/** An instructor's drafts, and the three ways to start one. It also brings in the routes of each draft. */
public final class AuthoringRoutes {
    private static final long ARCHIVE_BYTES = 1L << 30;

    /** What became of one problem of an archive: a draft, a draft that cannot be judged as it is, or a refusal. */
    record Outcome(String name, @Nullable Draft draft, boolean sound, String message) {}

    private final Site site;
    private final Drafts drafts;

    public AuthoringRoutes(Site site) {
        this.site = site;
        this.drafts = site.authoring().drafts();
    }

    public void addTo(Routes routes) {
        routes.get("/authoring", Access.INSTRUCTOR, this::home);
        routes.post("/authoring/drafts", Access.INSTRUCTOR, DraftPages.atFields(this::start, this::home))
                .orShow(this::home);
        routes.post("/authoring/forks", Access.INSTRUCTOR, this::fork).orShow(this::home);
        routes.post("/authoring/imports", Access.INSTRUCTOR, this::importArchive)
                .accepting(ARCHIVE_BYTES)
                .orShow(this::home);
        var pages = new DraftPages(site.authoring());
        new WritingRoutes(site.authoring(), pages).addTo(routes);
        new AdditionRoutes(drafts, pages).addTo(routes);
        new ProposalRoutes(site.authoring(), pages).addTo(routes);
        new FileRoutes(site.authoring(), pages).addTo(routes);
        new DraftSettingsRoutes(site, pages).addTo(routes);
        new VerificationRoutes(site.authoring(), pages).addTo(routes);
        new VersionRoutes(site, pages).addTo(routes);
        new FromSubmissionRoutes(site).addTo(routes);
    }

    private Response home(Request request, User user) {
        return Response.page("authoring/home")
                .with("drafts", drafts.of(user))
                .with("templates", List.of(Template.values()))
                .with("forkable", site.teaching().assignments().assignableBy(user));
    }

    private Response start(Request request, User user) {
        Template template = Template.named(request.form().text("template"));
        return DraftPages.goTo(
                drafts.start(
                        user,
                        request.form().text("title"),
                        request.form().text("name").strip(),
                        template),
                "");
    }

    private Response fork(Request request, User user) {
        String name = request.form().text("problem");
        StoredProblem original = site.teaching().assignments().assignableBy(user).stream()
                .filter(problem -> problem.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFound("There is no problem \"" + name + "\" that you may fork."));
        return DraftPages.goTo(drafts.fork(user, original, site.versions().load(original.versionId())), "")
                .notice("This is your own copy of " + original.name() + ".");
    }

    private Response importArchive(Request request, User user) throws IOException {
        Upload upload =
                request.form().upload("archive").orElseThrow(() -> new UserError("Choose a zip file to import."));
        Path folder = Files.createTempDirectory("stringent-import");
        try (InputStream in = upload.open()) {
            Path zip = folder.resolve("upload.zip");
            Files.copy(in, zip);
            List<Found> found =
                    Packages.findInZip(zip, upload.fileName(), request.form().has("split"));
            if (found.size() > 1) {
                List<Outcome> outcomes =
                        found.stream().map(one -> importOne(user, one)).toList();
                return home(request, user)
                        .with("outcomes", outcomes)
                        .with(
                                "leftOut",
                                found.stream()
                                        .flatMap(one -> one.notes().stream())
                                        .toList());
            }
            Imported imported = found.get(0).convert();
            return DraftPages.goTo(drafts.adopt(user, imported), "")
                    .notice("Imported from " + imported.format().inWords() + ".");
        } finally {
            Folders.delete(folder);
        }
    }

    private Outcome importOne(User user, Found found) {
        Draft draft = null;
        try {
            Imported imported = found.convert();
            draft = drafts.adopt(user, imported).draft();
            imported.load();
            return new Outcome(
                    found.label(),
                    draft,
                    true,
                    "Imported from " + imported.format().inWords() + ".");
        } catch (UserError trouble) {
            return new Outcome(found.label(), draft, false, trouble.getMessage());
        }
    }
}
