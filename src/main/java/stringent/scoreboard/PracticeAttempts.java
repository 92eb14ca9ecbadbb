package stringent.scoreboard;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import stringent.course.grade.Attempt;
import stringent.judge.Verdict;

/**
 * A copy of the practice submissions that re-reads only what can have changed: recent rows, those without a
 * verdict, and everything once a rejudge of practice is applied. An attempt's task is its problem. Not thread-safe.
 */
final class PracticeAttempts {
    /** Ids can be committed out of order, but no transaction stays open for this long. */
    private static final Duration SETTLING = Duration.ofMinutes(3);

    private static final String COLUMNS =
            "select id, problem_id, user_id, received_at, verdict, score, cpu_millis from submissions ";

    private final Map<Long, Attempt> byId = new TreeMap<>();
    private final Set<Long> unsettled = new HashSet<>();
    private List<Attempt> inOrder = List.of();
    private boolean changed;
    private long settledUpToId;
    private long rejudgesApplied;

    /** In order of receipt, and the same list as last time if nothing has changed. */
    List<Attempt> current(Handle handle, Instant now) {
        long applied = handle.select("select count(*) from rejudges where state = 'APPLIED' and course_id is null")
                .mapTo(long.class)
                .one();
        if (applied != rejudgesApplied) {
            settledUpToId = 0;
            rejudgesApplied = applied;
        }
        if (!unsettled.isEmpty()) {
            handle.createQuery(COLUMNS + "where id = any(:ids)")
                    .bindArray("ids", Long.class, unsettled)
                    .map(PracticeAttempts::attempt)
                    .list()
                    .forEach(this::note);
        }
        Instant longAgo = now.minus(SETTLING);
        handle.select(COLUMNS + "where assignment_id is null and id > ? order by id", settledUpToId)
                .map(PracticeAttempts::attempt)
                .forEach(attempt -> {
                    note(attempt);
                    if (attempt.receivedAt().isBefore(longAgo)) {
                        settledUpToId = attempt.submissionId();
                    }
                });
        if (changed) {
            List<Attempt> sorted = new ArrayList<>(byId.values());
            sorted.sort(Attempt.BY_RECEIPT);
            inOrder = sorted;
            changed = false;
        }
        return inOrder;
    }

    private void note(Attempt attempt) {
        changed |= !attempt.equals(byId.put(attempt.submissionId(), attempt));
        if (attempt.verdict() == null) {
            unsettled.add(attempt.submissionId());
        } else {
            unsettled.remove(attempt.submissionId());
        }
    }

    private static Attempt attempt(ResultSet row, StatementContext unused) throws SQLException {
        String verdict = row.getString(5);
        return new Attempt(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getObject(4, OffsetDateTime.class).toInstant(),
                verdict == null ? null : Verdict.valueOf(verdict),
                row.getDouble(6),
                row.getLong(7));
    }
}
