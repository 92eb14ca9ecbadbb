package stringent.submission;

import stringent.explain.weakness.StrictJudging;
import stringent.judge.JudgeOptions;
import stringent.language.ForbiddenCalls;

/**
 * What a submission is judged by. It is stored when the work is queued, so waiting and retrying change nothing. A later
 * explanation needs no rule: what ran has passed it.
 */
record JudgingTerms(long versionId, String forbidden, boolean strict) {
    static JudgingTerms of(Submission submission) {
        return new JudgingTerms(submission.versionId(), submission.forbidden(), submission.strict());
    }

    JudgeOptions options() {
        JudgeOptions options = JudgeOptions.ORDINARY.withForbidden(ForbiddenCalls.fromText(forbidden));
        return strict ? StrictJudging.of(options) : options;
    }
}
