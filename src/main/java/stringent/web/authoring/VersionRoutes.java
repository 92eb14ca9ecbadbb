package stringent.web.authoring;

import static stringent.web.authoring.DraftPages.BASE;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.draft.Draft;
import stringent.authoring.draft.Exports;
import stringent.authoring.draft.FileChange;
import stringent.course.Membership;
import stringent.course.assignment.Assignments;
import stringent.exchange.Export;
import stringent.exchange.ExportFormat;
import stringent.files.Content;
import stringent.files.NotFound;
import stringent.problem.PackageFiles;
import stringent.site.Site;
import stringent.store.ProblemVersion;
import stringent.web.http.Feed;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;
import stringent.web.submission.Changes;

/** A problem's published versions: where each is in use, what differs between two, and exporting one. */
final class VersionRoutes {
    private static final int MAX_FILES_COMPARED = 40;
    private static final Duration EXPORT_INTERVAL = Duration.ofMillis(500);

    /** An assignment of the viewer's that is judged by a version other than the current one. */
    record Behind(String course, String assignment, int versionNumber, String rejudgePath) {}

    /** A changed file, with its lines where they can be shown. */
    record Compared(FileChange change, List<Changes.Line> lines) {}

    private final Site site;
    private final Authoring authoring;
    private final DraftPages pages;

    VersionRoutes(Site site, DraftPages pages) {
        this.site = site;
        this.authoring = site.authoring();
        this.pages = pages;
    }

    void addTo(Routes routes) {
        routes.get(BASE + "/versions", pages.author(), this::list);
        routes.get(BASE + "/compare", pages.author(), this::compare);
        routes.post(BASE + "/versions/{version}/restore", pages.author(), this::restore);
        routes.post(BASE + "/versions/{version}/export", pages.author(), this::requestExport);
        routes.get(BASE + "/versions/{version}/export", pages.author(), this::downloadExport);
        routes.get(BASE + "/exports/events", pages.author(), this::exportEvents);
    }

    private Response list(Request request, Authorship author) {
        return pages.page("versions", author)
                .with("versions", authoring.publishing().versionsOf(author.draft()))
                .with("exports", exports(author.draft()))
                .with("formats", List.of(ExportFormat.values()))
                .with("exporting", isExporting(author.draft()))
                .with("behind", behind(author));
    }

    private List<Behind> behind(Authorship author) {
        Long problemId = author.draft().problemId();
        List<Behind> behind = new ArrayList<>();
        if (problemId == null) {
            return behind;
        }
        long current = site.problems().get(problemId).versionId();
        for (Assignments.Use use : site.teaching().assignments().usesOf(problemId)) {
            Optional<Membership> member = site.teaching().courses().membership(author.user(), use.courseId());
            if (use.versionId() != current
                    && member.filter(Membership::isInstructor).isPresent()) {
                behind.add(new Behind(
                        member.get().course().name(),
                        site.teaching()
                                .assignments()
                                .get(member.get(), use.assignmentId())
                                .title(),
                        site.versions().get(use.versionId()).number(),
                        "/courses/" + use.courseId() + "/rejudges/new?task=" + use.taskId()));
            }
        }
        return behind;
    }

    /** Each side is a version's number or, where it is left out, the draft. */
    private Response compare(Request request, Authorship author) {
        Optional<Long> from = request.queryNumber("from");
        Optional<Long> to = request.queryNumber("to");
        List<FileChange> changes = FileChange.between(side(author.draft(), from), side(author.draft(), to));
        return pages.page("compare", author)
                .with("from", inWords(from))
                .with("to", inWords(to))
                .with(
                        "compared",
                        IntStream.range(0, changes.size())
                                .mapToObj(i -> new Compared(
                                        changes.get(i), i < MAX_FILES_COMPARED ? lines(changes.get(i)) : List.of()))
                                .toList());
    }

    private PackageFiles side(Draft draft, Optional<Long> number) {
        return number.map(given -> files(draft, given))
                .orElseGet(() -> authoring.drafts().files(draft));
    }

    private static String inWords(Optional<Long> number) {
        return number.map(given -> "version " + given).orElse("the draft");
    }

    private static List<Changes.Line> lines(FileChange change) {
        Content before = change.before().orElse(Content.of(""));
        Content after = change.after().orElse(Content.of(""));
        return Texts.isText(before) && Texts.isText(after) ? Texts.changes(before.text(), after.text()) : List.of();
    }

    private Response restore(Request request, Authorship author) {
        long number = request.id("version");
        PackageFiles files = files(author.draft(), number);
        authoring.drafts().change(author, replaced -> files);
        return DraftPages.goTo(author, "").notice("The draft is now a copy of version " + number + ".");
    }

    private Response requestExport(Request request, Authorship author) {
        authoring.exports().request(author, authoring.publishing().version(author.draft(), request.id("version")));
        return DraftPages.goTo(author, "/versions");
    }

    private Response downloadExport(Request request, Authorship author) {
        Content zip = authoring
                .exports()
                .zip(authoring.publishing().version(author.draft(), request.id("version")))
                .orElseThrow(() -> new NotFound("That version has not been exported yet."));
        ExportFormat format = request.query("format").map(ExportFormat::named).orElse(ExportFormat.CURRENT);
        String folder = Export.folderName(author.draft().name());
        return Response.download(folder + ".zip", "application/zip", out -> Exports.write(zip, format, folder, out));
    }

    private Response exportEvents(Request request, Authorship author) {
        Draft draft = author.draft();
        Feed<Boolean> feed =
                new Feed<>("exports " + draft.id(), EXPORT_INTERVAL, () -> isExporting(draft), busy -> !busy);
        return Response.live(feed, busy -> Response.fragment("authoring/versions", "exporting"));
    }

    /** By version number, for those that were asked for. */
    private Map<Integer, Exports.State> exports(Draft draft) {
        Map<Integer, Exports.State> states = new HashMap<>();
        for (ProblemVersion version : authoring.publishing().versionsOf(draft)) {
            authoring.exports().state(version).ifPresent(state -> states.put(version.number(), state));
        }
        return states;
    }

    private boolean isExporting(Draft draft) {
        return exports(draft).values().stream().anyMatch(Exports.State::isPending);
    }

    private PackageFiles files(Draft draft, long number) {
        return site.versions()
                .load(authoring.publishing().version(draft, number).id())
                .files();
    }
}
