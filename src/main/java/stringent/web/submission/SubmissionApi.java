package stringent.web.submission;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.explain.Explanation;
import stringent.judge.Judgement;
import stringent.language.Languages;
import stringent.site.Site;
import stringent.submission.SourceListing;
import stringent.submission.Submission;
import stringent.submission.SubmissionView;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** A submission, for a program that follows it. */
public final class SubmissionApi {
    private final Site site;

    public SubmissionApi(Site site) {
        this.site = site;
    }

    public void addTo(Routes routes) {
        routes.get(
                "/api/v1/submissions/{submission}",
                SubmissionRoutes.reader(site),
                (request, view) -> Response.json(json(view)));
    }

    /** Every key is always there, so that a script need not test for them. */
    private Map<String, @Nullable Object> json(SubmissionView view) {
        Submission submission = view.submission();
        Optional<Judgement> judgement = Optional.ofNullable(view.judgement());
        Explanation explanation = Optional.ofNullable(view.explanation()).orElse(Explanation.NONE);
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("id", submission.id());
        json.put("username", submission.username());
        json.put("problem", submission.problemName());
        json.put("version", submission.versionNumber());
        json.put("assignment", submission.assignmentId());
        json.put("file", submission.fileName());
        SourceListing listing = site.submissions().listing(submission);
        json.put("files", listing.names());
        json.put("leftOut", listing.leftOut());
        json.put("language", Languages.providerFor(listing.names()).name());
        json.put("receivedAt", submission.receivedAt());
        json.put(
                "state",
                switch (view.state()) {
                    case QUEUED -> "queued";
                    case JUDGING, TAKING_TURNS -> "judging";
                    case DONE -> "done";
                });
        json.put("place", view.place());
        json.put("verdict", judgement.map(Judgement::verdict).orElse(null));
        json.put("score", judgement.map(Judgement::score).orElse(null));
        json.put("cpuMillis", judgement.map(Judgement::slowestCpuMillis).orElse(null));
        json.put("message", judgement.map(Judgement::message).orElse(""));
        json.put("remark", judgement.map(Judgement::remark).orElse(""));
        json.put(
                "cpuLimitMillis",
                site.versions().load(submission.versionId()).limits().cpu().toMillis());
        json.put("diagnostics", judgement.map(Judgement::diagnostics).orElse(List.of()));
        json.put("groups", judgement.map(Judgement::groups).orElse(List.of()));
        json.put("tests", judgement.map(Judgement::tests).orElse(List.of()));
        json.put("failure", judgement.map(Judgement::failure).orElse(null));
        json.put("explaining", view.explaining());
        json.put("counterexample", explanation.counterexample());
        json.put("growth", explanation.growth());
        json.put("diagnosis", explanation.diagnosis());
        json.put("weakness", explanation.weakness());
        json.put("note", explanation.note());
        return json;
    }
}
