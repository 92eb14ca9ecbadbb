package stringent.submission;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.explain.diagnosis.Diagnosis;
import stringent.queue.JobKind;
import stringent.queue.Lane;

/** The diagnoses of results. Each is sought once its counterexample is stored, so that nobody's counterexample waits. */
final class Diagnoses {
    static final JobKind DIAGNOSE = new JobKind("diagnose", Lane.ADVICE);

    private final Database database;
    private final News news;

    Diagnoses(Database database, News news) {
        this.database = database;
        this.news = news;
    }

    /** Whether the search has ended, with or without a finding. */
    boolean wasSought(long resultId) {
        return database.read(handle -> handle.select("select 1 from diagnoses where result_id = ?", resultId)
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    Optional<Diagnosis> of(long resultId) {
        return database.read(handle -> handle.select(
                                "select diagnosis from diagnoses where result_id = ? and fault is not null", resultId)
                        .mapTo(byte[].class)
                        .findOne())
                .map(packed -> Packed.unpack(packed, Diagnosis.class));
    }

    void store(Results.Result result, @Nullable Diagnosis diagnosis) {
        boolean unused = database.unsyncedTransaction(handle -> {
            news.changed(result.submissionId());
            return handle.createUpdate(
                                    "insert into diagnoses (result_id, fault, diagnosis) values (?, ?, ?) on conflict do nothing")
                            .bind(0, result.id())
                            .bind(
                                    1,
                                    diagnosis == null ? null : diagnosis.fault().name())
                            .bind(2, diagnosis == null ? new byte[0] : Packed.pack(diagnosis))
                            .execute()
                    == 1;
        });
    }
}
