package stringent.submission;

import stringent.language.ForbiddenCalls;

/**
 * What an assignment adds to a problem's own judging. Each submission takes a copy, so that a change moves no grade
 * without a rejudge.
 *
 * @param strict whether a failing input that was made for the program counts as a test
 */
public record JudgingRule(ForbiddenCalls forbidden, boolean strict) {
    public static final JudgingRule NONE = new JudgingRule(ForbiddenCalls.NONE, false);
}
