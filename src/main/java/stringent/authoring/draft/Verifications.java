package stringent.authoring.draft;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.authoring.draft.DraftVerification.State;
import stringent.authoring.verify.Report;
import stringent.database.Database;
import stringent.files.UserError;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;

/** Queues drafts to be verified, and keeps what came of it. */
public final class Verifications {
    static final JobKind VERIFY = new JobKind("verify", Lane.BACKGROUND);

    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final Database database;
    private final JobQueue queue;
    private final Drafts drafts;

    Verifications(Database database, JobQueue queue, Drafts drafts) {
        this.database = database;
        this.queue = queue;
        this.drafts = drafts;
    }

    /** Takes the place of any earlier one, which stops at its next step. A draft that does not load fails at once. */
    public void request(Authorship author) {
        database.write(handle -> {
            Draft draft = drafts.lock(author.draft().id());
            if (latest(draft)
                    .filter(last -> !last.isFinished() && last.isAbout(draft))
                    .isPresent()) {
                return;
            }
            handle.execute("delete from verifications where draft_id = ?", draft.id());
            long id = handle.createUpdate("""
                            insert into verifications (draft_id, files_hash, state, activity, done, total)
                            values (?, ?, 'QUEUED', '', 0, 0)""")
                    .bind(0, draft.id())
                    .bind(1, draft.filesHash())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            try {
                drafts.load(draft);
            } catch (UserError unsound) {
                fail(id, unsound.getMessage());
                return;
            }
            queue.add(VERIFY, String.valueOf(id), author.user().id());
        });
    }

    public Optional<DraftVerification> latest(Draft draft) {
        return database.read(handle -> handle.select("select * from verifications where draft_id = ?", draft.id())
                .map((row, context) -> {
                    State state = State.valueOf(row.getString("state"));
                    return new DraftVerification(
                            state,
                            row.getString("files_hash"),
                            row.getString("activity"),
                            row.getInt("done"),
                            row.getInt("total"),
                            state == State.QUEUED ? place(row.getLong("id")) : 0,
                            read(row.getBytes("report")));
                })
                .findOne());
    }

    /** The draft of a verification that is still wanted. */
    Optional<Long> draftOf(long id) {
        return database.read(handle -> handle.select(
                        "select draft_id from verifications where id = ? and state in ('QUEUED', 'RUNNING')", id)
                .mapTo(long.class)
                .findOne());
    }

    /** Returns whether it is still wanted. */
    boolean advance(long id, String filesHash, String activity, int done, int total) {
        return database.unsyncedTransaction(handle -> handle.execute(
                        "update verifications set state = 'RUNNING', files_hash = ?, activity = ?, done = ?, total = ? where id = ?",
                        filesHash,
                        activity,
                        done,
                        total,
                        id))
                == 1;
    }

    /** The hash is stored with the outcome, so that a pass can only ever speak for the files that were run. */
    void finish(long id, String filesHash, Report report) {
        database.write(handle -> handle.execute(
                "update verifications set state = ?, files_hash = ?, activity = '', report = ? where id = ?",
                report.passed() ? State.PASSED : State.FAILED,
                filesHash,
                write(report),
                id));
    }

    void fail(long id, String reason) {
        database.write(handle -> handle.execute(
                "update verifications set state = 'FAILED', activity = ? where id = ?", reason.replace('\0', ' '), id));
    }

    private int place(long id) {
        return queue.standing(VERIFY, String.valueOf(id))
                .map(JobQueue.Standing::place)
                .orElse(0);
    }

    private static byte[] write(Report report) {
        try {
            return JSON.writeValueAsBytes(report);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable Report read(byte @Nullable [] json) {
        try {
            return json == null ? null : JSON.readValue(json, Report.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
