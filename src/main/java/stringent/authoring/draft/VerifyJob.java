package stringent.authoring.draft;

import stringent.authoring.verify.Report;
import stringent.authoring.verify.Verifier;
import stringent.authoring.verify.VerifyOptions;
import stringent.files.Unavailable;
import stringent.files.UserError;
import stringent.problem.Problem;
import stringent.queue.JobHandler;
import stringent.queue.Turn;

/** A worker's part in verifying a draft. It takes the files as they are when it starts. */
final class VerifyJob implements JobHandler {
    private static final class NoLongerWanted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Verifications verifications;
    private final Drafts drafts;
    private final Verifier verifier;

    VerifyJob(Verifications verifications, Drafts drafts, Verifier verifier) {
        this.verifications = verifications;
        this.drafts = drafts;
        this.verifier = verifier;
    }

    @Override
    public void run(String key, Turn turn) {
        long id = Long.parseLong(key);
        try {
            verifications.draftOf(id).ifPresent(draftId -> verify(id, drafts.load(draftId)));
        } catch (NoLongerWanted e) {
            // Its row is gone, so there is nowhere to put a result.
        } catch (Unavailable outage) {
            throw outage;
        } catch (UserError unsound) {
            verifications.fail(id, unsound.getMessage());
        }
    }

    @Override
    public void giveUp(String key, Throwable cause) {
        verifications.fail(
                Long.parseLong(key),
                "The judge could not finish, through no fault of the problem. Try again, and tell an admin if it recurs.");
    }

    private void verify(long id, Problem problem) {
        Report report = verifier.verify(problem, VerifyOptions.USUAL, (step, done, total) -> {
            if (!verifications.advance(id, problem.hash(), step, done, total)) {
                throw new NoLongerWanted();
            }
        });
        verifications.finish(id, problem.hash(), report);
    }
}
