package stringent.authoring.draft;

import java.util.List;
import stringent.database.Database;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.problem.Problem;
import stringent.store.ProblemVersion;
import stringent.store.Problems;
import stringent.store.StoredProblem;
import stringent.store.Versions;

/** Makes versions of verified drafts. Assignments keep the version that they name, until their staff rejudge. */
public final class Publishing {
    private final Database database;
    private final Drafts drafts;
    private final Verifications verifications;
    private final Problems problems;
    private final Versions versions;

    Publishing(Database database, Drafts drafts, Verifications verifications, Problems problems, Versions versions) {
        this.database = database;
        this.drafts = drafts;
        this.verifications = verifications;
        this.problems = problems;
        this.versions = versions;
    }

    public ProblemVersion publish(Authorship author) {
        return database.transaction(handle -> {
            Draft draft = drafts.lock(author.draft().id());
            if (verifications.latest(draft).filter(last -> last.clears(draft)).isEmpty()) {
                throw new UserError(
                        "Only a verified draft can be published, and this one has not passed as it now stands.");
            }
            Problem problem = drafts.load(draft);
            if (draft.problemId() != null) {
                return problems.update(
                        problems.get(draft.problemId()), problem, author.user().id());
            }
            ProblemVersion first = problems.create(problem, draft.ownerId());
            handle.execute("update drafts set problem_id = ? where id = ?", first.problemId(), draft.id());
            return first;
        });
    }

    /** Whether every instructor of the site may read, assign and fork it. Courses that already use it keep it. */
    public void share(Authorship owner, boolean shared) {
        owner.requireOwner();
        problems.setShared(published(owner.draft()), shared);
    }

    /** Newest first. */
    public List<ProblemVersion> versionsOf(Draft draft) {
        return draft.problemId() == null ? List.of() : versions.of(draft.problemId());
    }

    /** One of the draft's own versions, by its number. */
    public ProblemVersion version(Draft draft, long number) {
        return versionsOf(draft).stream()
                .filter(version -> version.number() == number)
                .findFirst()
                .orElseThrow(() -> new NotFound(draft.name() + " has no version " + number + "."));
    }

    public StoredProblem published(Draft draft) {
        if (draft.problemId() == null) {
            throw new UserError("Publish the problem first. Drafts are seen only by their authors.");
        }
        return problems.get(draft.problemId());
    }
}
