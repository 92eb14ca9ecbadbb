package stringent.submission;

import org.jspecify.annotations.Nullable;
import stringent.explain.Explanation;
import stringent.judge.Failure;
import stringent.judge.Judgement;

/**
 * A submission as one viewer may see it: all of this may be shown to them.
 *
 * @param place in line while queued, from 1; otherwise 0
 * @param step how far judging has come, if that is known
 * @param judgement null until done
 * @param explanation null if there is none, or none yet, or the viewer is denied help
 * @param explaining whether an explanation is still to come
 * @param help what the judgement and the explanation have been cut down to; null until done
 * @param staff whether the viewer sees it as staff
 */
public record SubmissionView(
        Submission submission,
        State state,
        int place,
        News.@Nullable Step step,
        @Nullable Judgement judgement,
        @Nullable Explanation explanation,
        boolean explaining,
        @Nullable HelpGiven help,
        boolean staff) {

    public enum State {
        QUEUED,
        JUDGING,
        /** Being judged in turns, since the program takes long. */
        TAKING_TURNS,
        DONE
    }

    /** Whether the explanation of a rejection, and its failing test, are kept back. */
    public boolean helpDenied() {
        Failure failure = judgement == null ? null : judgement.failure();
        return help != null && help.level() == Help.NONE && failure != null && failure.extraInput() == null;
    }

    /** Whether a live page can stop listening. */
    public boolean settled() {
        return state == State.DONE && !explaining;
    }
}
