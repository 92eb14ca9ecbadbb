package stringent.submission;

import java.util.List;
import java.util.Optional;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.site.Site;

/** Stores results as a worker does, for tests of what follows from a result on a site where nothing judges. */
public final class GivenResults {
    private GivenResults() {}

    public static void judge(Site site, long submissionId, Verdict verdict, double score) {
        site.results()
                .storeFirst(
                        site.submissions().find(submissionId).orElseThrow(),
                        judgement(verdict, score),
                        Optional.empty());
    }

    /** Gives a judged submission a counterexample on which 2 was expected, and it printed 1. */
    public static void explain(Site site, long submissionId, String input) {
        Counterexample.Window whole = new Counterexample.Window(0, false, false);
        Counterexample example = new Counterexample(
                Counterexample.Kind.REDUCED,
                Verdict.WA,
                input,
                input.length(),
                "",
                "",
                "2\n",
                "1\n",
                whole,
                whole,
                "",
                "",
                null,
                null,
                null);
        long resultId = site.submissions().find(submissionId).orElseThrow().resultId();
        site.results().storeExplanation(site.results().get(resultId), new Explanation(example, null, ""));
    }

    public static void rejudge(Site site, long rejudgeId, long submissionId, Verdict verdict, double score) {
        site.rejudges().store(new Rejudges.Key(rejudgeId, submissionId), judgement(verdict, score));
    }

    private static Judgement judgement(Verdict verdict, double score) {
        return new Judgement(verdict, score, verdict.words(), List.of(), List.of(), List.of(), null);
    }
}
