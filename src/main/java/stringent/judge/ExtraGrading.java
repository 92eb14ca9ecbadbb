package stringent.judge;

import java.util.ArrayList;
import java.util.List;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.problem.Group;
import stringent.problem.Problem;

/** Counts an {@link ExtraTest} into a judgement. No group needs the last, so no other group's result can change. */
final class ExtraGrading {
    static final String AFTERWORD = "\n\nYour program also fails a test that was made for it.\n";

    private ExtraGrading() {}

    /**
     * Whether one more failure could change the last group's result. Failures elsewhere spare no program the search, or it
     * could pay to fail a cheaper group on purpose.
     */
    static boolean isDue(Judgement judgement) {
        GroupResult last = last(judgement.groups());
        return last.verdict() == Verdict.AC || last.score() > 0;
    }

    static Judgement count(Problem problem, Judgement judgement, ExtraTest.Failed failed) {
        Group group = last(problem.groups());
        RunSummary run = failed.run();
        List<GroupResult> groups = new ArrayList<>(judgement.groups());
        groups.set(groups.size() - 1, withOneMore(group, last(groups), run.verdict()));
        List<TestResult> tests = new ArrayList<>(judgement.tests());
        tests.add(new TestResult(
                group.name(), ExtraTest.NAME, run.verdict(), run.cpu().toMillis()));
        Failure earlier = judgement.failure();
        Failure first = earlier == null ? failure(group, failed) : earlier;
        String message = earlier == null ? failed.story() : judgement.message() + afterword(failed);
        return new Judgement(
                first.verdict(), Grading.score(groups), message, List.of(), groups, tests, first, judgement.remark());
    }

    private static GroupResult withOneMore(Group group, GroupResult before, Verdict verdict) {
        int total = before.total() + 1;
        boolean shares = group.aggregation() == Group.Aggregation.SUM;
        return new GroupResult(
                before.name(),
                before.verdict() == Verdict.AC ? verdict : before.verdict(),
                before.points(),
                shares ? before.score() * before.total() / total : 0,
                before.passed(),
                total,
                before.secret());
    }

    private static Failure failure(Group group, ExtraTest.Failed failed) {
        RunSummary run = failed.run();
        return new Failure(
                group.name(),
                ExtraTest.NAME,
                "",
                false,
                run.verdict(),
                Excerpt.of(Content.of(failed.input())),
                run.expected(),
                run.actual(),
                run.stderr(),
                run.crash(),
                run.call(),
                failed.input());
    }

    /** A judgement has room for one failure, and an input that cost points must be shown. */
    private static String afterword(ExtraTest.Failed failed) {
        return AFTERWORD
                + "%s\nThe input of that test is:\n%s"
                        .formatted(failed.story(), failed.input().stripTrailing());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
