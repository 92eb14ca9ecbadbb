package stringent.bench;

import static stringent.bench.BenchReport.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import stringent.bench.BenchReport.Target;
import stringent.bench.Solutions.Delay;
import stringent.bench.Solutions.Habit;
import stringent.files.UserError;

/** How much ten students' slow programs hold up an eleventh student. They are left running, so the server is of no further use. */
final class SlowNeighbours {
    static final int STUDENTS = 11;

    private static final int ORDINARY = STUDENTS - 1;
    private static final int WARM_UP = 10;
    private static final int ROUNDS = 20;
    private static final int MOST_TIMES = 5;
    private static final Duration POLL = Duration.ofMillis(10);

    /** Long enough for the slow programs to have their cores back, so that every round has to take one from them. */
    private static final Duration BETWEEN_SUBMISSIONS = Duration.ofMillis(700);

    private final BenchClient client;
    private final School school;
    private final BenchReport report;

    private record Waits(Timings verdict, Timings counterexample) {}

    SlowNeighbours(BenchClient client, School school, BenchReport report) {
        this.client = client;
        this.school = school;
        this.report = report;
    }

    void run(Delay delay) {
        measure(WARM_UP);
        Waits idle = measure(ROUNDS);
        List<Long> slow = IntStream.range(0, ORDINARY)
                .mapToObj(student -> client.submit(school.students().get(student), Solutions.PRACTICE, delay.source()))
                .toList();
        Timings first = new Timings();
        first.add(Timings.of(this::awaitVerdict));
        Waits beside = measure(ROUNDS);
        for (int student = 0; student < ORDINARY; student++) {
            if (client.submission(school.students().get(student), slow.get(student))
                    .hasNonNull("verdict")) {
                throw new UserError("A slow program ended before the measuring did.");
            }
        }
        String measure = "Beside ten programs that " + delay.words() + ": ";
        compare(measure + "a verdict", beside.verdict(), idle.verdict());
        compare(measure + "a counterexample", beside.counterexample(), idle.counterexample());
        double times = first.medianMillis() / idle.verdict().medianMillis();
        report.row(
                measure + "a verdict, if all ten came just before",
                number(times) + " times its idle time: " + number(first.medianMillis()) + " ms",
                Target.NONE,
                Target.atMost(times, MOST_TIMES, " times"));
    }

    private void compare(String measure, Timings beside, Timings idle) {
        double times = beside.medianMillis() / idle.medianMillis();
        double worst = beside.percentileMillis(100) / idle.medianMillis();
        report.row(
                measure,
                "%s times its idle time: %s ms, against %s ms; at worst %s times"
                        .formatted(
                                number(times),
                                number(beside.medianMillis()),
                                number(idle.medianMillis()),
                                number(worst)),
                Target.atMost(times, MOST_TIMES, " times"),
                Target.atMost(worst, MOST_TIMES, " times at worst"));
    }

    private Waits measure(int rounds) {
        Waits waits = new Waits(new Timings(), new Timings());
        for (int round = 0; round < rounds; round++) {
            LockSupport.parkNanos(BETWEEN_SUBMISSIONS.toNanos());
            waits.verdict().add(Timings.of(this::awaitVerdict));
            LockSupport.parkNanos(BETWEEN_SUBMISSIONS.toNanos());
            waits.counterexample().add(Timings.of(this::awaitCounterexample));
        }
        return waits;
    }

    private void awaitVerdict() {
        BenchClient.Account account = school.students().get(ORDINARY);
        JsonNode result =
                client.awaitResult(account, client.submit(account, Solutions.PRACTICE, Habit.PLAIN.source()), POLL);
        if (!result.get("verdict").asText().equals("AC")) {
            throw new UserError("A right solution got " + result.get("verdict").asText() + ".");
        }
    }

    private void awaitCounterexample() {
        BenchClient.Account account = school.students().get(ORDINARY);
        JsonNode result =
                client.awaitExplanation(account, client.submit(account, Solutions.PRACTICE, Solutions.wrong()), POLL);
        if (!result.hasNonNull("counterexample")) {
            throw new UserError("A wrong solution got no counterexample.");
        }
    }
}
