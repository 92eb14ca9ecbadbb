package stringent.submission;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import stringent.database.Database;
import stringent.explain.weakness.Weakness;
import stringent.judge.Verdict;
import stringent.language.SourceSet;

/** Finds submissions, for callers that have checked the viewer's rights. Pages go through {@link SubmissionViews}. */
public final class Submissions {
    /** How one student stands on one problem. */
    public record Standing(long problemId, int attempts, double bestScore, boolean solved) {}

    private final Database database;

    public Submissions(Database database) {
        this.database = database;
    }

    public Optional<Submission> find(long id) {
        return list(SubmissionFilter.ALL.withId(id), 1).stream().findFirst();
    }

    /** Newest first. */
    public List<Submission> list(SubmissionFilter filter, int limit) {
        // The page is cut before the joins, which are outer ones so that H2 keeps them in this order.
        String sql = """
                select s.*, u.username, p.name as problem_name, v.title as problem_title, v.number as version_number
                from (select * from submissions s where %s order by s.id desc limit %s) s
                left join users u on u.id = s.user_id
                left join problems p on p.id = s.problem_id
                left join problem_versions v on v.id = s.version_id
                order by s.id desc""".formatted(filter.sql(), limit);
        return database.read(handle ->
                filter.bind(handle.createQuery(sql)).mapTo(Submission.class).list());
    }

    public long count(SubmissionFilter filter) {
        return database.read(
                handle -> filter.bind(handle.createQuery("select count(*) from submissions s where " + filter.sql()))
                        .mapTo(long.class)
                        .one());
    }

    /** For staff: the kind of weakness in the current result of each submission that has one, by the submission's id. */
    public Map<Long, Weakness.Kind> weaknesses(SubmissionFilter filter) {
        // Few have one, so the search begins at their index. The joins are outer ones so that H2 keeps that order.
        String sql = """
                select s.id, e.weakness from explanations e
                left join results r on r.id = e.result_id left join submissions s on s.id = r.submission_id
                where e.weakness in ('%s', '%s') and s.result_id = e.result_id and %s""".formatted(Weakness.Kind.HASH, Weakness.Kind.GROWTH, filter.sql());
        return database.read(handle -> filter.bind(handle.createQuery(sql))
                .map((row, context) -> Map.entry(row.getLong("id"), Weakness.Kind.valueOf(row.getString("weakness"))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** The same student's attempt before this one, at the same problem and in the same assignment. */
    public Optional<Submission> previous(Submission submission) {
        SubmissionFilter earlier = SubmissionFilter.ALL
                .byUser(submission.userId())
                .toProblem(submission.problemId())
                .before(submission.id());
        Long assignment = submission.assignmentId();
        return list(assignment == null ? earlier.practice() : earlier.inAssignment(assignment), 1).stream()
                .findFirst();
    }

    /** A line for each problem that the filter's submissions were sent to. Compile and judge errors are no attempts. */
    public List<Standing> standings(SubmissionFilter filter) {
        String sql = """
                select s.problem_id, count(case when s.verdict not in ('%s', '%s') then 1 end) as attempts,
                       max(s.score) as best_score, count(case when s.verdict = '%s' then 1 end) > 0 as solved
                from submissions s where %s group by s.problem_id""".formatted(Verdict.CE, Verdict.JE, Verdict.AC, filter.sql());
        return database.read(handle ->
                filter.bind(handle.createQuery(sql)).mapTo(Standing.class).list());
    }

    /** The sources, exactly as they were uploaded. */
    public SourceSet source(Submission submission) {
        return database.read(handle -> handle.select(
                        "select content, listing from submission_sources where submission_id = ?", submission.id())
                .map((row, context) ->
                        SourceListing.sources(row.getBytes("listing"), submission.fileName(), row.getBytes("content")))
                .one());
    }

    /** Their names, and what was left out, without their bytes. */
    public SourceListing listing(Submission submission) {
        return database.read(handle -> handle.select(
                        "select octet_length(content) as size_bytes, listing from submission_sources where submission_id = ?",
                        submission.id())
                .map((row, context) -> SourceListing.unpacked(
                        row.getBytes("listing"), submission.fileName(), row.getInt("size_bytes")))
                .one());
    }
}
