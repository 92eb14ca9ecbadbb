package stringent.submission;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.diagnosis.Diagnoser;
import stringent.explain.weakness.Weakness;
import stringent.files.Hashes;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;

/** Results and their explanations. A result is never changed or deleted, and a submission names its current one. */
public final class Results {
    static final JobKind EXPLAIN = new JobKind("explain", Lane.EXPLANATION);

    /** A result on record. It has a rejudge unless it came from the first judging. */
    public record Result(
            long id,
            long submissionId,
            long versionId,
            int versionNumber,
            @Nullable Long rejudgeId,
            Verdict verdict,
            double score,
            Instant judgedAt) {}

    private static final String SELECT = """
            select r.id, r.submission_id, r.version_id, v.number as version_number, r.rejudge_id, r.verdict, r.score,
                   r.judged_at
            from results r left join problem_versions v on v.id = r.version_id\s""";

    private final Database database;
    private final Clock clock;
    private final JobQueue queue;
    private final News news;
    private final Diagnoses diagnoses;

    public Results(Database database, Clock clock, JobQueue queue, News news) {
        this.database = database;
        this.clock = clock;
        this.queue = queue;
        this.news = news;
        this.diagnoses = new Diagnoses(database, news);
    }

    /** The results that a submission has had, oldest first. Those of open or discarded rejudges are not among them. */
    public List<Result> history(long submissionId) {
        return database.read(handle ->
                handle.select(SELECT + """
                        left join rejudges j on j.id = r.rejudge_id
                        where r.submission_id = ? and (j.id is null or (j.state = 'APPLIED' and r.verdict <> 'JE'))
                        order by r.id""", submissionId).mapTo(Result.class).list());
    }

    /** All of it, a judge error's message for staff included. */
    public Judgement judgement(long resultId) {
        return Packed.unpack(
                database.<byte[]>read(handle -> handle.select("select judgement from results where id = ?", resultId)
                        .mapTo(byte[].class)
                        .one()),
                Judgement.class);
    }

    public Optional<Explanation> explanation(long resultId) {
        return database.read(
                        handle -> handle.select("select explanation from explanations where result_id = ?", resultId)
                                .mapTo(byte[].class)
                                .findOne())
                .map(packed -> Packed.unpack(packed, Explanation.class))
                .map(found -> Diagnoser.applies(found)
                        ? found.withDiagnosis(diagnoses.of(resultId).orElse(null))
                        : found);
    }

    Diagnoses diagnoses() {
        return diagnoses;
    }

    Result get(long resultId) {
        return database.read(handle -> handle.select(SELECT + "where r.id = ?", resultId)
                .mapTo(Result.class)
                .one());
    }

    /**
     * Stores a submission's first result, unless it has one: a job may run twice. No sync is needed, because a crash
     * that loses the result also brings its job back.
     */
    boolean storeFirst(Submission submission, Judgement judgement, Optional<Lane> explainIn) {
        byte[] packed = Packed.pack(judgement);
        return database.unsyncedTransaction(handle -> {
            boolean unjudged = handle.select(
                            "select result_id is null from submissions where id = ? for update", submission.id())
                    .mapTo(boolean.class)
                    .one();
            if (unjudged) {
                long resultId =
                        append(handle, new Entry(submission.id(), submission.versionId(), null, judgement), packed);
                makeCurrent(handle, submission.id(), resultId);
                explainIn.ifPresent(lane -> queue.add(EXPLAIN.in(lane), String.valueOf(resultId), submission.userId()));
                news.changed(submission.id());
            }
            return unjudged;
        });
    }

    /** Stores a rejudge's result without making it current, and returns its id. */
    long storeAside(Handle handle, long submissionId, long versionId, long rejudgeId, Judgement judgement) {
        return append(handle, new Entry(submissionId, versionId, rejudgeId, judgement), Packed.pack(judgement));
    }

    void makeCurrent(Handle handle, long submissionId, long resultId) {
        handle.execute("""
                update submissions set counterexample_key = null, (result_id, version_id, verdict, score, cpu_millis) =
                    (select id, version_id, verdict, score, cpu_millis from results where id = ?)
                where id = ?""", resultId, submissionId);
    }

    void storeExplanation(Result result, Explanation explanation) {
        storeExplanation(result, explanation, () -> {});
    }

    /** Queues the search for a diagnosis along with the counterexample that it starts from. */
    void storeToDiagnose(Result result, Explanation explanation, long userId) {
        storeExplanation(result, explanation, () -> queue.add(Diagnoses.DIAGNOSE, String.valueOf(result.id()), userId));
    }

    private void storeExplanation(Result result, Explanation explanation, Runnable ifFirst) {
        Counterexample counterexample = explanation.counterexample();
        String key = counterexample == null ? null : Hashes.sha256(counterexample.input());
        String weakness =
                weaknessIn(result, explanation).map(Weakness.Kind::name).orElse(null);
        byte[] packed = Packed.pack(explanation);
        boolean unused = database.unsyncedTransaction(handle -> {
            boolean first = handle.execute(
                            "insert into explanations (result_id, counterexample_key, weakness, explanation) values (?, ?, ?, ?) on conflict do nothing",
                            result.id(),
                            key,
                            weakness,
                            packed)
                    == 1;
            if (first) {
                ifFirst.run();
                handle.execute(
                        "update submissions set counterexample_key = ? where id = ? and result_id = ?",
                        key,
                        result.submissionId(),
                        result.id());
                news.changed(result.submissionId());
            }
            return first;
        });
    }

    /** Under strict judging a hash that can be broken is a rejection, and its author has the weakness all the same. */
    private Optional<Weakness.Kind> weaknessIn(Result result, Explanation explanation) {
        return Optional.ofNullable(explanation.weakness())
                .map(Weakness::kind)
                .or(() -> Optional.of(Weakness.Kind.HASH)
                        .filter(unused -> judgement(result.id()).failedExtraTest()));
    }

    private record Entry(
            long submissionId, long versionId, @Nullable Long rejudgeId, Judgement judgement) {}

    private long append(Handle handle, Entry entry, byte[] packed) {
        return handle.createUpdate("""
                        insert into results (submission_id, version_id, rejudge_id, verdict, score, cpu_millis, judged_at, judgement)
                        values (?, ?, ?, ?, ?, ?, ?, ?)""")
                .bind(0, entry.submissionId())
                .bind(1, entry.versionId())
                .bind(2, entry.rejudgeId())
                .bind(3, entry.judgement().verdict())
                .bind(4, entry.judgement().score())
                .bind(5, entry.judgement().slowestCpuMillis())
                .bind(6, clock.instant())
                .bind(7, packed)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }
}
