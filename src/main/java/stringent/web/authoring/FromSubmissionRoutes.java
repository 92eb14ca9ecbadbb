package stringent.web.authoring;

import static java.util.stream.Collectors.toMap;

import java.util.Optional;
import stringent.account.User;
import stringent.authoring.draft.Additions;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Drafts;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.files.Content;
import stringent.files.NotAllowed;
import stringent.files.UserError;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;
import stringent.site.Site;
import stringent.store.StoredProblem;
import stringent.submission.SubmissionView;
import stringent.web.http.Access;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Strengthens a problem with what a submission has shown. Another's problem is forked for it, once. */
final class FromSubmissionRoutes {
    private final Site site;
    private final Drafts drafts;

    FromSubmissionRoutes(Site site) {
        this.site = site;
        this.drafts = site.authoring().drafts();
    }

    void addTo(Routes routes) {
        Access<SubmissionView> instructor = Access.rule("instructor who may see the submission", request -> {
            if (!request.user().mayTeach()) {
                throw new NotAllowed("Only instructors may change problems.");
            }
            return site.views().view(request.user(), request.id("submission"));
        });
        routes.post("/authoring/submissions/{submission}/solution", instructor, this::addSolution);
        routes.post("/authoring/submissions/{submission}/test", instructor, this::addTest);
    }

    private Response addSolution(Request request, SubmissionView view) {
        Authorship author = draftFor(request.user(), view);
        SourceSet sources = site.submissions().source(view.submission());
        String name = "Submission" + view.submission().id();
        drafts.change(author, files -> withRejected(files, name, sources));
        return DraftPages.goTo(author, "/programs")
                .notice("Added as %s, which the tests must reject. Whoever may fork the problem can read it."
                        .formatted(sources.isSeveral() ? name : name + ".java"));
    }

    private static PackageFiles withRejected(PackageFiles files, String name, SourceSet sources) {
        if (!sources.isSeveral()) {
            return Additions.program(
                    files,
                    Additions.Role.REJECTED,
                    name,
                    Content.of(sources.first().text()));
        }
        return Additions.program(
                files,
                Additions.Role.REJECTED,
                name,
                sources.exportedTree().stream().collect(toMap(SourceFile::name, file -> Content.of(file.bytes()))));
    }

    private Response addTest(Request request, SubmissionView view) {
        Counterexample found = Optional.ofNullable(view.explanation())
                .map(Explanation::counterexample)
                .orElseThrow(() -> new UserError("This submission has no counterexample."));
        Authorship author = draftFor(request.user(), view);
        String name = "submission-" + view.submission().id();
        drafts.change(
                author,
                files -> Additions.counterexample(
                        ProblemLoader.load(author.draft().name(), files), name, found.input(), !found.tooLongToRead()));
        return DraftPages.goTo(author, "/tests")
                .notice("Added as the test " + name + ". Verify and publish to use it.");
    }

    private Authorship draftFor(User user, SubmissionView view) {
        StoredProblem problem = site.problems().get(view.submission().problemId());
        return drafts.behind(user, problem)
                .or(() -> drafts.forkOf(user, problem))
                .orElseGet(() -> {
                    if (!site.teaching().assignments().assignableBy(user).contains(problem)) {
                        throw new NotAllowed(
                                "Only the authors of " + problem.name() + " and its courses' instructors may copy it.");
                    }
                    return drafts.fork(user, problem, site.versions().load(problem.versionId()));
                });
    }
}
