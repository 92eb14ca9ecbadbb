package stringent.authoring.draft;

import org.jspecify.annotations.Nullable;
import stringent.authoring.verify.Report;

/**
 * The latest verification of a draft.
 *
 * @param filesHash of the files that it is about
 * @param activity what it is doing, or why it failed without a report
 * @param place in the queue while it waits, from 1
 */
public record DraftVerification(
        State state,
        String filesHash,
        String activity,
        int done,
        int total,
        int place,
        @Nullable Report report) {

    public enum State {
        QUEUED,
        RUNNING,
        PASSED,
        FAILED
    }

    public boolean isFinished() {
        return state == State.PASSED || state == State.FAILED;
    }

    public boolean isAbout(Draft draft) {
        return filesHash.equals(draft.filesHash());
    }

    /** Whether the draft, as it stands, may be published. */
    public boolean clears(Draft draft) {
        return state == State.PASSED && isAbout(draft);
    }
}
