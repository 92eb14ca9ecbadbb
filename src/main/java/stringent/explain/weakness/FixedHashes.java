package stringent.explain.weakness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import stringent.explain.weakness.HashSightings.Sighting;
import stringent.language.trace.StoredValues;
import stringent.language.trace.StoredValues.Use;
import stringent.language.trace.TraceJobs;
import stringent.language.trace.Traced;
import stringent.language.trace.Tracer;
import stringent.shape.Input;
import stringent.shape.InputSpace;

/**
 * The hashes whose constants a program has on every run, found by watching it on one repeated letter.
 *
 * @param hashes the likeliest first
 * @param lettersKeepTheirValues false if what a letter counts as changes between runs
 * @param leastLength below which a string may not be hashed at all
 * @param steps that one run took
 */
record FixedHashes(List<WatchedHash> hashes, boolean lettersKeepTheirValues, int leastLength, long steps) {
    private static final long MOST_STEPS = 50_000_000;
    private static final int SHORT = 64;
    /** For programs that compare short strings directly. */
    private static final int LONG = 1200;
    /** A base that is chosen by the toss of a coin would pass for fixed once in eight million times. */
    private static final int RUNS_WITH_CHANCE = 24;

    private static final int MOST_HASHES = 4;
    /** Over a century, in milliseconds, so that even the year changes. */
    private static final long MOST_SKEW = 1L << 42;

    /** Empty if it has none, and if any of its hashes has random constants. */
    static Optional<FixedHashes> watch(
            Tracer tracer,
            boolean drawsRandomNumbers,
            InputSpace space,
            Spellings letters,
            UnaryOperator<String> real) {
        for (int length : List.of(SHORT, LONG)) {
            Optional<Input> probe = space.repeating(letters.probe(), letters.lowest(), length)
                    .filter(input -> length == SHORT || input.size() > 2 * SHORT);
            if (probe.isPresent()) {
                Watching watching = new Watching(tracer, real.apply(probe.get().text()));
                if (!watching.sightings.get(0).isEmpty()) {
                    return watching.repeat(drawsRandomNumbers, length == SHORT ? 0 : LONG);
                }
            }
        }
        return Optional.empty();
    }

    /** The runs on one input. */
    private static final class Watching {
        private final Tracer tracer;
        private final String input;
        private final Random skews = new Random(0);
        private final Traced<StoredValues> first;
        private final List<List<Sighting>> sightings = new ArrayList<>();

        Watching(Tracer tracer, String input) {
            this.tracer = tracer;
            this.input = input;
            this.first = trace();
            sightings.add(HashSightings.in(first.records()));
        }

        private Traced<StoredValues> trace() {
            return tracer.values(TraceJobs.on(input), MOST_STEPS, Math.floorMod(skews.nextLong(), MOST_SKEW));
        }

        private boolean saw(Use use) {
            return first.records().stream().anyMatch(record -> record.use() == use);
        }

        Optional<FixedHashes> repeat(boolean drawsRandomNumbers, int leastLength) {
            int runs = drawsRandomNumbers || saw(Use.SKEWED) ? RUNS_WITH_CHANCE : 2;
            List<StoredValues> sources =
                    sightings.get(0).stream().map(Sighting::source).toList();
            boolean random = saw(Use.UNSTEADY);
            while (!random && sightings.size() < runs) {
                List<StoredValues> records = trace().records();
                sightings.add(records.containsAll(sources) ? sightings.get(0) : HashSightings.in(records));
                random = sightings.stream().allMatch(run -> run.stream().anyMatch(seen -> !isInEveryRun(seen)));
            }
            List<WatchedHash> hashes = random ? List.of() : steadyHashes();
            return hashes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new FixedHashes(hashes, lettersKeepTheirValues(), leastLength, first.steps()));
        }

        private boolean lettersKeepTheirValues() {
            return sightings.stream()
                            .map(run -> run.stream()
                                    .findFirst()
                                    .map(seen -> seen.recurrence().increment()))
                            .distinct()
                            .count()
                    == 1;
        }

        private boolean isInEveryRun(Sighting seen) {
            return sightings.stream().allMatch(run -> run.stream().anyMatch(other -> agree(seen, other)));
        }

        private static boolean agree(Sighting one, Sighting other) {
            return one.recurrence().allows(other.constants())
                    || other.recurrence().allows(one.constants());
        }

        /** Where one run left the top of a base open, another may have settled it. */
        private List<WatchedHash> steadyHashes() {
            List<Sighting> steady = sightings.stream()
                    .distinct()
                    .flatMap(List::stream)
                    .filter(this::isInEveryRun)
                    .toList();
            List<Sighting> exact = steady.stream()
                    .filter(seen -> seen.recurrence()
                                    .precision()
                                    .equals(seen.constants().modulus())
                            || steady.stream().noneMatch(other -> corrects(other, seen)))
                    .toList();
            return HashSightings.distinctHashes(exact).stream()
                    .limit(MOST_HASHES)
                    .toList();
        }

        private static boolean corrects(Sighting better, Sighting seen) {
            return seen.recurrence().allows(better.constants())
                    && !better.recurrence().allows(seen.constants());
        }
    }
}
