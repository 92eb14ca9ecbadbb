package stringent.submission;

import org.jspecify.annotations.Nullable;
import stringent.explain.Explanation;
import stringent.explain.growth.Growth;
import stringent.judge.Failure;
import stringent.judge.Judgement;
import stringent.problem.Group;

/**
 * A result cut down to the help that its viewer gets. Below {@link Help#EVERYTHING} an explanation is built anew from
 * the parts that are named here, so a part that is added to it stays hidden until it is named too.
 */
final class ShownHelp {
    private final HelpGiven help;
    private final Judgement judgement;

    ShownHelp(HelpGiven help, Judgement judgement) {
        this.help = help;
        this.judgement = judgement;
    }

    /** Whether the viewer could be shown any of an explanation, and so has reason to wait for one. */
    boolean awaitsExplanation() {
        Failure failure = judgement.failure();
        if (failure == null) {
            return help.level() == Help.EVERYTHING;
        }
        // The input that strict judging made has cost points, so only an exam keeps it back. It is the counterexample.
        return help.level() != Help.NONE || (failure.extraInput() != null && !help.exam());
    }

    Explanation explanation(Explanation whole) {
        if (!awaitsExplanation()) {
            return Explanation.NONE;
        }
        return switch (help.level()) {
            case EVERYTHING -> whole;
            case COUNTEREXAMPLES_AND_GROWTH ->
                new Explanation(whole.counterexample(), withoutLine(whole.growth()), whole.note());
            case COUNTEREXAMPLES, NONE -> new Explanation(whole.counterexample(), null, whole.note());
        };
    }

    private static @Nullable Growth withoutLine(@Nullable Growth growth) {
        return growth == null ? null : growth.withoutLine();
    }

    /** A failing small test is as good as a counterexample, so without help it is as secret as the rest. */
    Judgement judgement() {
        Failure failure = judgement.failure();
        if (failure == null || awaitsExplanation()) {
            return judgement;
        }
        String afterword = judgement.afterword();
        String shownAfterword = help.exam() ? "" : afterword;
        if (failure.extraInput() == null && (failure.secret() || failure.group().equals(Group.SAMPLE))) {
            String message = judgement.message();
            return retold(message.substring(0, message.length() - afterword.length()) + shownAfterword, failure);
        }
        return retold(
                judgement.verdict().words() + " on a test of the group " + failure.group() + "." + shownAfterword,
                new Failure(
                        failure.group(),
                        failure.name(),
                        "",
                        true,
                        failure.verdict(),
                        null,
                        null,
                        null,
                        "",
                        null,
                        null));
    }

    private Judgement retold(String message, Failure failure) {
        return new Judgement(
                judgement.verdict(),
                judgement.score(),
                message,
                judgement.diagnostics(),
                judgement.groups(),
                judgement.tests(),
                failure,
                judgement.remark());
    }
}
