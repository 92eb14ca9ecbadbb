package stringent.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.database.Database;
import stringent.database.Eventually;
import stringent.database.Signals;
import stringent.database.TestDatabase;
import stringent.files.UserError;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class WorkersTest {
    private static final JobKind VERDICT = new JobKind("verdict", Lane.VERDICT);
    private static final JobKind EXPLANATION = new JobKind("explanation", Lane.EXPLANATION);
    private static final JobKind BACKGROUND = new JobKind("background", Lane.BACKGROUND);
    private static final long ADA = 1;
    private static final long BOB = 2;
    private static final long EVE = 3;

    @Parameter
    TestDatabase kind;

    private final List<String> started = new CopyOnWriteArrayList<>();
    private final List<String> givenUp = new CopyOnWriteArrayList<>();
    private final Map<String, CompletableFuture<Boolean>> gates = new ConcurrentHashMap<>();
    private final Map<String, Turn> turns = new ConcurrentHashMap<>();
    private volatile boolean allOpen;
    private Database database;
    private Signals signals;
    private JobQueue queue;
    private Workers workers;

    @BeforeEach
    void open() {
        database = kind.open();
        signals = new Signals(database);
        queue = new JobQueue(database, signals);
        workers = new Workers(queue, 1, () -> 0);
    }

    @AfterEach
    void close() {
        allOpen = true;
        gates.values().forEach(gate -> gate.complete(true));
        workers.close();
        signals.close();
        database.close();
    }

    private void start(Consumer<String> work) {
        for (JobKind job : List.of(VERDICT, EXPLANATION, BACKGROUND)) {
            workers.register(job, new JobHandler() {
                @Override
                public void run(String key, Turn turn) {
                    turns.put(key, turn);
                    started.add(key);
                    work.accept(key);
                }

                @Override
                public void giveUp(String key, Throwable cause) {
                    givenUp.add(key + ": " + cause.getMessage());
                    if (key.equals("unrecorded")) {
                        throw new IllegalStateException("permission denied");
                    }
                }
            });
        }
        workers.start("test");
    }

    private CompletableFuture<Boolean> gate(String key) {
        return gates.computeIfAbsent(key, unused -> new CompletableFuture<>());
    }

    private void waitAtGate(String key) {
        CompletableFuture<Boolean> gate = gate(key);
        if (!allOpen) {
            gate.join();
        }
    }

    private void awaitStarted(int count) {
        Eventually.until(count + " jobs have started", () -> started.size() >= count);
    }

    private void awaitDone(JobKind job, String key) {
        Eventually.until(key + " is done", () -> queue.standing(job, key).isEmpty());
    }

    private int place(String key) {
        return queue.standing(VERDICT, key).orElseThrow().place();
    }

    @Test
    void aJobIsAddedOnlyIfItsTransactionCommits() {
        assertThatThrownBy(() -> database.write(handle -> {
                    queue.add(VERDICT, "undone", ADA);
                    throw new UserError("no");
                }))
                .hasMessage("no");
        queue.add(VERDICT, "kept", ADA);
        queue.add(VERDICT, "kept", ADA);
        assertThat(queue.load(Lane.VERDICT).waiting()).isEqualTo(1);
    }

    @Test
    void neitherABurstNorLongWorkHoldsUpAnotherStudent() {
        start(this::waitAtGate);
        queue.add(BACKGROUND, "verify", EVE);
        queue.add(EXPLANATION, "explain", EVE);
        awaitStarted(2);
        List.of("ada1", "ada2", "ada3").forEach(key -> queue.add(VERDICT, key, ADA));
        awaitStarted(3);
        assertThat(turns.get("explain").mustGiveWay()).isTrue();

        queue.add(VERDICT, "bob", BOB);
        awaitStarted(4);
        assertThat(started).endsWith("ada1", "bob");
    }

    @Test
    void ownersTakeTurnsAndSeeTheirPlace() {
        List.of("ada1", "ada2", "ada3").forEach(key -> queue.add(VERDICT, key, ADA));
        queue.add(VERDICT, "bob", BOB);
        queue.add(VERDICT, "eve", EVE);
        assertThat(List.of("ada1", "bob", "eve", "ada2", "ada3").stream().map(this::place))
                .containsExactly(1, 2, 3, 4, 5);

        start(this::waitAtGate);
        awaitStarted(2);
        assertThat(List.of("ada1", "bob", "eve").stream().map(this::place)).containsExactly(0, 0, 1);
        gate("ada1").complete(true);
        awaitStarted(3);
        gate("eve").complete(true);
        awaitStarted(4);
        assertThat(started).endsWith("eve", "ada2");
    }

    @Test
    void lowerLanesWaitWhileVerdictsNeedEveryCore() {
        start(this::waitAtGate);
        queue.add(VERDICT, "ada", ADA);
        awaitStarted(1);
        queue.add(BACKGROUND, "rejudge", EVE);
        gate("bob").complete(true);
        queue.add(VERDICT, "bob", BOB);
        awaitDone(VERDICT, "bob");
        assertThat(started).containsExactly("ada", "bob");
        gate("ada").complete(true);
        awaitStarted(3);
    }

    @Test
    void aJobThatKeepsFailingIsGivenUpButOutagesAndPostponementsCostNoTry() {
        start(key -> {
            long runs = started.stream().filter(key::equals).count();
            if (key.equals("broken") || runs <= Workers.TRIES - 1) {
                throw new IllegalStateException("it broke");
            } else if (runs == Workers.TRIES) {
                throw key.equals("postponed")
                        ? new Postponed()
                        : new IllegalStateException(new SQLException("away", "08006"));
            }
        });
        queue.add(VERDICT, "broken", ADA);
        queue.add(VERDICT, "outage", BOB);
        queue.add(VERDICT, "postponed", EVE);
        List.of("broken", "outage", "postponed").forEach(key -> awaitDone(VERDICT, key));
        assertThat(givenUp).containsExactly("broken: it broke");
        assertThat(started).filteredOn("broken"::equals).hasSize(Workers.TRIES);
        assertThat(started).filteredOn("outage"::equals).hasSize(Workers.TRIES + 1);
    }

    @Test
    void aJobWhoseFailureCannotBeRecordedIsKeptUntilItCanBeDone() {
        queue.add(VERDICT, "unrecorded", ADA);
        database.write(handle -> handle.execute("update jobs set consecutive_failures = ?", Workers.TRIES - 1));

        start(key -> {
            if (givenUp.isEmpty()) {
                throw new IllegalStateException("it broke");
            }
        });

        awaitDone(VERDICT, "unrecorded");
        assertThat(started).hasSize(2);
    }

    @Test
    void theJobOfADeadNodeResumesWithItsTriesIntact() {
        queue.add(VERDICT, "orphan", ADA);
        database.write(handle -> handle.execute(
                "update jobs set picked = true, picked_by = 'dead', last_heartbeat = ?, consecutive_failures = 1",
                Instant.now().minusSeconds(16)));
        start(this::waitAtGate);
        awaitStarted(1);
        assertThat(database.<Integer>read(handle -> handle.select("select consecutive_failures from jobs")
                        .mapTo(int.class)
                        .one()))
                .isEqualTo(1);
    }
}
