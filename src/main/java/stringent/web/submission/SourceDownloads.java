package stringent.web.submission;

import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stringent.files.NotFound;
import stringent.files.RelativeNames;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.site.Site;
import stringent.submission.Submission;
import stringent.submission.SubmissionView;
import stringent.web.http.Request;
import stringent.web.http.Response;

/** A submission's source to take away: a lone file as it is, and several as a zip. */
final class SourceDownloads {
    private final Site site;

    SourceDownloads(Site site) {
        this.site = site;
    }

    /** As a plain javac takes it. */
    Response exported(Request request, SubmissionView view) {
        SourceSet sources = site.submissions().source(view.submission());
        if (sources.isSeveral()) {
            return zip(view.submission(), sources.exportedTree());
        }
        SourceFile file = sources.language().exported(sources.first());
        return download(file.name(), file);
    }

    /** The API promises the very bytes that were submitted, so only pasted code is given a name. */
    Response asSent(Request request, SubmissionView view) {
        SourceSet sources = site.submissions().source(view.submission());
        Optional<String> wanted = request.query("file");
        if (sources.isSeveral() && wanted.isEmpty()) {
            return zip(view.submission(), sources.files());
        }
        SourceFile sent = sources.files().stream()
                .filter(file -> wanted.map(file.name()::equals).orElse(true))
                .findFirst()
                .orElseThrow(() -> new NotFound("This submission has no file of that name."));
        return download(
                sent.name().isEmpty() ? sources.language().exported(sent).name() : sent.name(), sent);
    }

    private static Response download(String name, SourceFile file) {
        return Response.download(RelativeNames.lastPart(name), "application/octet-stream", file.bytes());
    }

    private static Response zip(Submission submission, List<SourceFile> files) {
        return Response.download("submission-" + submission.id() + ".zip", "application/zip", out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (SourceFile file : files) {
                ZipEntry entry = new ZipEntry(file.name());
                entry.setTime(submission.receivedAt().toEpochMilli());
                zip.putNextEntry(entry);
                zip.write(file.bytes());
            }
            zip.finish();
        });
    }
}
