package stringent.authoring.draft;

import java.time.Clock;
import java.util.Map;
import stringent.authoring.Exporter;
import stringent.authoring.propose.Proposer;
import stringent.authoring.propose.ShapeProposal;
import stringent.authoring.verify.Verifier;
import stringent.database.Database;
import stringent.judge.Judge;
import stringent.queue.JobHandler;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.store.Problems;
import stringent.store.Versions;

/** The services that authors work through, wired together. */
public record Authoring(
        Drafts drafts,
        Edits edits,
        Authors authors,
        Verifications verifications,
        Errands<ShapeProposal> proposals,
        Errands<AnsweredSample> sampleAnswers,
        Publishing publishing,
        Exports exports,
        UnusedContents unusedContents) {

    public static Authoring on(Database database, Clock clock, JobQueue queue, Problems problems, Versions versions) {
        var drafts = new Drafts(database, clock, problems);
        var verifications = new Verifications(database, queue, drafts);
        return new Authoring(
                drafts,
                new Edits(database, drafts),
                new Authors(database),
                verifications,
                new Errands<>(
                        database, queue, drafts, new JobKind("propose-shape", Lane.BACKGROUND), ShapeProposal.class),
                new Errands<>(
                        database, queue, drafts, new JobKind("answer-draft", Lane.EXPLANATION), AnsweredSample.class),
                new Publishing(database, drafts, verifications, problems, versions),
                new Exports(database, queue, versions),
                new UnusedContents(database, clock));
    }

    /** The work that authors queue, as a worker with this judge does it. */
    public Map<JobKind, JobHandler> jobs(Judge judge) {
        return Map.of(
                Verifications.VERIFY,
                new VerifyJob(verifications, drafts, new Verifier(judge)),
                proposals.kind(),
                proposals.job((problem, shape, progress) -> {
                    var proposer = new Proposer(judge, problem, progress);
                    return shape.isEmpty() ? proposer.propose() : proposer.tryOut(shape);
                }),
                sampleAnswers.kind(),
                sampleAnswers.job((problem, input, progress) -> Samples.answer(judge, problem, input)),
                Exports.EXPORT,
                exports.job(new Exporter(judge)));
    }
}
