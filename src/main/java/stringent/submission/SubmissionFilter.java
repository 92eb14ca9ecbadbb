package stringent.submission;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.statement.Query;
import stringent.explain.weakness.Weakness;
import stringent.judge.Verdict;

/** Which submissions to list. Start from {@link #ALL}; each method narrows it. */
public final class SubmissionFilter {
    public static final SubmissionFilter ALL = new SubmissionFilter("true", Map.of());

    private final String condition;
    private final Map<String, Object> values;

    private SubmissionFilter(String condition, Map<String, Object> values) {
        this.condition = condition;
        this.values = values;
    }

    public SubmissionFilter withId(long id) {
        return and("s.id = %s", id);
    }

    /** Those older than the given one: the next page of a list. */
    public SubmissionFilter before(long id) {
        return and("s.id < %s", id);
    }

    public SubmissionFilter byUser(long userId) {
        return and("s.user_id = %s", userId);
    }

    public SubmissionFilter toProblem(long problemId) {
        return and("s.problem_id = %s", problemId);
    }

    public SubmissionFilter inAssignment(long assignmentId) {
        return inAssignments(List.of(assignmentId));
    }

    public SubmissionFilter inAssignments(Collection<Long> ids) {
        return and(
                ids.isEmpty()
                        ? "false"
                        : ids.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", ", "s.assignment_id in (", ")")));
    }

    public SubmissionFilter practice() {
        return and("s.assignment_id is null");
    }

    public SubmissionFilter withVerdict(Verdict verdict) {
        return and("s.verdict = %s", verdict.name());
    }

    public SubmissionFilter underAnotherRuleThan(JudgingRule rule) {
        return and(
                "(s.strict <> %s or s.forbidden <> %%s)".formatted(rule.strict()),
                rule.forbidden().text());
    }

    /** For staff only: a student is told of a weakness only as the help level allows. */
    public SubmissionFilter withWeakness(Weakness.Kind kind) {
        return and(
                "exists (select 1 from explanations x where x.result_id = s.result_id and x.weakness = %s)",
                kind.name());
    }

    public SubmissionFilter unjudged() {
        return and("s.verdict is null");
    }

    /** A condition on the table {@code submissions s}. */
    String sql() {
        return condition;
    }

    Query bind(Query query) {
        return query.bindMap(values);
    }

    private SubmissionFilter and(String more) {
        return new SubmissionFilter(condition + " and " + more, values);
    }

    /** The value stands where the comparison has {@code %s}. */
    private SubmissionFilter and(String comparison, Object value) {
        String name = "value" + values.size();
        Map<String, Object> all = new HashMap<>(values);
        all.put(name, value);
        return new SubmissionFilter(condition + " and " + comparison.formatted(":" + name), all);
    }
}
