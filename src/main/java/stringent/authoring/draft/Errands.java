package stringent.authoring.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.authoring.verify.VerifyProgress;
import stringent.database.Database;
import stringent.files.Unavailable;
import stringent.files.UserError;
import stringent.problem.Problem;
import stringent.queue.JobHandler;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Turn;

/** Queues one kind of {@link Errand}, since the node that serves an author may have no sandbox. A draft has one at a time. */
public final class Errands<T> {
    /** A worker's part. A {@link UserError} from it is shown to the author. */
    interface Work<T> {
        T answer(Problem draft, String question, VerifyProgress progress);
    }

    private static final class Superseded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Asked(long draftId, String question) {}

    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

    private final Database database;
    private final JobQueue queue;
    private final Drafts drafts;
    private final JobKind kind;
    private final Class<T> type;

    Errands(Database database, JobQueue queue, Drafts drafts, JobKind kind, Class<T> type) {
        this.database = database;
        this.queue = queue;
        this.drafts = drafts;
        this.kind = kind;
        this.type = type;
    }

    /** Takes the place of any earlier one, which stops at its next step. */
    public void request(Authorship author, String question) {
        database.write(handle -> {
            Draft draft = drafts.lock(author.draft().id());
            if (latest(draft)
                    .filter(last -> !last.finished()
                            && last.isAbout(draft)
                            && last.question().equals(question))
                    .isPresent()) {
                return;
            }
            handle.execute("delete from draft_errands where draft_id = ? and kind = ?", draft.id(), kind.name());
            handle.execute(
                    "insert into draft_errands (draft_id, kind, files_hash, question, finished, activity) values (?, ?, ?, ?, false, '')",
                    draft.id(),
                    kind.name(),
                    draft.filesHash(),
                    question.getBytes(UTF_8));
            queue.add(
                    kind,
                    String.valueOf(latest(draft).orElseThrow().id()),
                    author.user().id());
        });
    }

    public Optional<Errand<T>> latest(Draft draft) {
        return database.read(handle -> handle.select(
                        "select * from draft_errands where draft_id = ? and kind = ?", draft.id(), kind.name())
                .map((row, context) -> new Errand<T>(
                        row.getLong("id"),
                        row.getString("files_hash"),
                        new String(row.getBytes("question"), UTF_8),
                        row.getBoolean("finished"),
                        row.getString("activity"),
                        read(row.getBytes("outcome"))))
                .findOne());
    }

    JobKind kind() {
        return kind;
    }

    JobHandler job(Work<T> work) {
        return new JobHandler() {
            @Override
            public void run(String key, Turn turn) {
                long id = Long.parseLong(key);
                try {
                    asked(id).ifPresent(asked -> answer(id, asked, work));
                } catch (Superseded e) {
                    // Its row is gone, so there is nowhere to put an outcome.
                } catch (Unavailable outage) {
                    throw outage;
                } catch (UserError unsound) {
                    fail(id, unsound.getMessage());
                }
            }

            @Override
            public void giveUp(String key, Throwable cause) {
                fail(
                        Long.parseLong(key),
                        "The judge could not finish, through no fault of the problem. Try again, and tell an admin if it recurs.");
            }
        };
    }

    private Optional<Asked> asked(long id) {
        return database.read(handle -> handle.select(
                        "select draft_id, question from draft_errands where id = ? and not finished", id)
                .map((row, context) -> new Asked(row.getLong(1), new String(row.getBytes(2), UTF_8)))
                .findOne());
    }

    /** The hash is stored with the outcome, so that it can only ever speak for the files that were run. */
    private void answer(long id, Asked asked, Work<T> work) {
        Problem problem = drafts.load(asked.draftId());
        T outcome = work.answer(problem, asked.question(), (step, done, total) -> {
            if (database.unsyncedTransaction(
                            handle -> handle.execute("update draft_errands set activity = ? where id = ?", step, id))
                    == 0) {
                throw new Superseded();
            }
        });
        database.write(handle -> handle.execute(
                "update draft_errands set finished = true, activity = '', files_hash = ?, outcome = ? where id = ?",
                problem.hash(),
                write(outcome),
                id));
    }

    private void fail(long id, String reason) {
        database.write(handle -> handle.execute(
                "update draft_errands set finished = true, activity = ? where id = ?", reason.replace('\0', ' '), id));
    }

    private byte[] write(T outcome) {
        try {
            return JSON.writeValueAsBytes(outcome);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable T read(byte @Nullable [] json) {
        try {
            return json == null ? null : JSON.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
