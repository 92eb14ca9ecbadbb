package stringent.authoring.draft;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import stringent.database.Database;

/**
 * Frees the space of replaced files, deleted drafts, failed imports and exported zips. A content is stored before
 * anything names it, and may be read for a while after nothing does, so it is first listed and only later deleted.
 */
public final class UnusedContents {
    static final Duration KEPT = Duration.ofDays(1);

    private static final String NAMED =
            "select content_hash from problem_files union select content_hash from draft_files";

    private final Database database;
    private final Clock clock;

    UnusedContents(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public void deleteExpired() {
        Instant now = clock.instant();
        hashes("select content_hash from unused_contents intersect (" + NAMED + ")")
                .forEach(hash -> change("delete from unused_contents where content_hash = ?", hash));
        hashes("select content_hash from content_parts where part = 0 except (" + NAMED
                        + " union select content_hash from unused_contents)")
                .forEach(hash -> change(
                        "insert into unused_contents (content_hash, since) values (?, ?) on conflict do nothing",
                        hash,
                        now));
        Instant cutoff = now.minus(KEPT);
        hashes("select content_hash from unused_contents where since < ?", cutoff)
                .forEach(hash -> delete(hash, cutoff));
    }

    /** Storing a content again takes it off the list, so whoever deletes that row first decides. */
    private void delete(String hash, Instant cutoff) {
        database.write(handle -> {
            if (handle.execute("delete from unused_contents where content_hash = ? and since < ?", hash, cutoff) == 1) {
                handle.execute("delete from exports where content_hash = ?", hash);
                handle.execute("delete from content_parts where content_hash = ?", hash);
            }
        });
    }

    private List<String> hashes(String query, Object... arguments) {
        return database.read(
                handle -> handle.select(query, arguments).mapTo(String.class).list());
    }

    private void change(String sql, Object... arguments) {
        int unused = database.unsyncedTransaction(handle -> handle.execute(sql, arguments));
    }
}
