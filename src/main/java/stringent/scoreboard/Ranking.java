package stringent.scoreboard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import stringent.course.Member;
import stringent.course.grade.Attempt;

/** Ranks a class. This is a pure function of its grades, so a rejudge leaves no stale rank or first solve behind. */
final class Ranking {
    private Ranking() {}

    /** Best first. Ties stand in the order of the names shown, which betrays nothing about those behind aliases. */
    static List<Line> rank(Sheets sheets, Scoring scoring, Function<Member, String> names) {
        Collection<Attempt> firsts = firstSolves(sheets);
        Set<Long> firstIds = firsts.stream().map(Attempt::submissionId).collect(Collectors.toSet());
        Set<Long> firstSolvers = firsts.stream().map(Attempt::accountId).collect(Collectors.toSet());
        List<Line> unranked = new ArrayList<>();
        for (Sheet plain : sheets.byAccount().values()) {
            Sheet sheet = firstSolvers.contains(plain.accountId())
                    ? Sheet.of(plain.grades(), sheets.columns(), firstIds)
                    : plain;
            unranked.add(new Line(
                    0, sheet.accountId(), names.apply(sheet.grades().student()), sheet.total(), sheet.cells()));
        }
        Comparator<Line> bestFirst = Comparator.comparing(Line::total, scoring.bestFirst());
        unranked.sort(bestFirst
                .thenComparing(Line::name, String.CASE_INSENSITIVE_ORDER)
                .thenComparingLong(Line::accountId));
        List<Line> lines = new ArrayList<>(unranked.size());
        int rank = 1;
        for (int i = 0; i < unranked.size(); i++) {
            Line line = unranked.get(i);
            if (i > 0 && bestFirst.compare(unranked.get(i - 1), line) != 0) {
                rank = i + 1;
            }
            lines.add(new Line(rank, line.accountId(), line.name(), line.total(), line.cells()));
        }
        return List.copyOf(lines);
    }

    /** Each problem's earliest contender, so that nobody is first while an earlier submission waits. */
    private static Collection<Attempt> firstSolves(Sheets sheets) {
        Map<Long, Attempt> byTask = new HashMap<>();
        BinaryOperator<Attempt> earlier = BinaryOperator.minBy(Attempt.BY_RECEIPT);
        for (Sheet sheet : sheets.byAccount().values()) {
            sheet.contenders().forEach(attempt -> byTask.merge(attempt.taskId(), attempt, earlier));
        }
        return byTask.values();
    }
}
