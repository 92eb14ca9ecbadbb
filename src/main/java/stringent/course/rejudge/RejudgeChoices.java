package stringent.course.rejudge;

import stringent.submission.JudgingRule;
import stringent.submission.Submission;

/**
 * How an instructor wants submissions rejudged.
 *
 * @param newestVersion by each problem's newest version instead of the pinned one. Applying then also moves the pin,
 *     unless only one submission was rejudged
 * @param presentRule by the assignment's forbidden calls and strictness as they are now, instead of those that each submission has
 * @param onlyOutdated leaves out what was judged by that version and rule already
 */
public record RejudgeChoices(boolean newestVersion, boolean presentRule, boolean onlyOutdated) {
    long version(RejudgeScope.Part part) {
        return newestVersion ? part.problem().versionId() : part.task().versionId();
    }

    JudgingRule rule(RejudgeScope.Part part, Submission submission) {
        return presentRule ? part.rule() : submission.rule();
    }

    boolean takes(RejudgeScope.Part part, Submission submission) {
        return !onlyOutdated
                || submission.versionId() != version(part)
                || !submission.rule().equals(rule(part, submission));
    }

    String describe(RejudgeScope scope) {
        boolean newRule = presentRule && scope.underOtherRule() > 0;
        if (newestVersion && scope.hasNewerVersion()) {
            return (newRule ? "%s, on the newest version and under the changed rule" : "%s, on the newest version")
                    .formatted(scope.description());
        }
        return newRule ? "%s, under the changed rule".formatted(scope.description()) : scope.description();
    }
}
