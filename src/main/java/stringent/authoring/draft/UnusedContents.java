package stringent.authoring.draft;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jdbi.v3.core.Handle;
import stringent.database.Database;

/**
 * Frees the space of replaced files, deleted drafts, failed imports and exported zips. A content is stored before
 * anything names it, and may be read for a while after nothing does, so it is first listed and only later deleted.
 */
public final class UnusedContents {
    static final Duration KEPT = Duration.ofDays(1);

    /** A package can take tens of thousands of transactions, and meanwhile its node neither reports itself nor stops. */
    private static final int MOST_STEPS = 500;

    private static final String NAMED =
            "select content_hash from problem_files union select content_hash from draft_files";

    private final Database database;
    private final Clock clock;

    UnusedContents(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Does a bounded share of the work, and leaves the rest to later calls. */
    public void deleteExpired() {
        deleteExpired(MOST_STEPS);
    }

    void deleteExpired(int mostSteps) {
        Instant now = clock.instant();
        hashes("select content_hash from unused_contents intersect (" + NAMED + ")")
                .forEach(hash -> change("delete from unused_contents where content_hash = ?", hash));
        hashes("select content_hash from content_parts where part = 0 except (" + NAMED
                        + " union select content_hash from unused_contents)")
                .stream()
                .limit(mostSteps)
                .forEach(hash -> change(
                        "insert into unused_contents (content_hash, since) values (?, ?) on conflict do nothing",
                        hash,
                        now));
        deleteListedBefore(now.minus(KEPT), mostSteps);
    }

    private void deleteListedBefore(Instant cutoff, int mostSteps) {
        Deque<String> expired =
                new ArrayDeque<>(hashes("select content_hash from unused_contents where since < ?", cutoff));
        for (int step = 0; step < mostSteps && !expired.isEmpty(); step++) {
            boolean more = database.unsyncedTransaction(handle -> deleteLastPart(handle, expired.element(), cutoff));
            if (!more) {
                expired.remove();
            }
        }
    }

    /**
     * A part at a time keeps transactions short. Storing the content again takes it off the list, which stops this,
     * and finds its last part gone, so puts it all back.
     */
    private static boolean deleteLastPart(Handle handle, String hash, Instant cutoff) {
        if (handle.select("select 1 from unused_contents where content_hash = ? and since < ? for update", hash, cutoff)
                .mapTo(int.class)
                .findOne()
                .isEmpty()) {
            return false;
        }
        handle.execute("delete from exports where content_hash = ?", hash);
        int deleted = handle.execute("""
                delete from content_parts
                where content_hash = ? and part = (select max(part) from content_parts where content_hash = ?)""", hash, hash);
        if (deleted == 0) {
            handle.execute("delete from unused_contents where content_hash = ?", hash);
        }
        return deleted > 0;
    }

    private List<String> hashes(String query, Object... arguments) {
        return database.read(
                handle -> handle.select(query, arguments).mapTo(String.class).list());
    }

    private void change(String sql, Object... arguments) {
        int unused = database.unsyncedTransaction(handle -> handle.execute(sql, arguments));
    }
}
