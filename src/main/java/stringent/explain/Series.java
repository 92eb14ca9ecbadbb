package stringent.explain;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stringent.explain.Growth.Point;

/** One program's times at ascending sizes. Noise only ever adds time, so of several runs at a size the least is kept. */
final class Series {
    private static final int MOST_RUNS = 6;

    /** A size is run for a third time and more only while its runs add up to less than this. */
    private static final double CHEAP_MILLIS = 400;

    private final List<Point> points = new ArrayList<>();

    void add(int size, Duration cpu) {
        points.add(new Point(size, millis(cpu)));
    }

    List<Point> points() {
        return List.copyOf(points);
    }

    /** Zero if nothing has been timed. */
    double lastMillis() {
        return points.isEmpty() ? 0 : points.get(points.size() - 1).cpuMillis();
    }

    /**
     * Times again the first size, which shows the fixed cost, and the sizes that a fit would use if the series ended before
     * {@code end}. It goes round them in turn, so that a busy moment of the machine does not fall on one size alone.
     *
     * @param timer gives the time at a size, unless that run failed
     */
    void repeat(int end, IntFunction<Optional<Duration>> timer, Budget budget) {
        int[] places = IntStream.range(0, end)
                .filter(place -> place == 0 || place >= end - PowerFit.MOST_POINTS - 1)
                .toArray();
        for (int run = 2; run <= MOST_RUNS; run++) {
            for (int place : places) {
                Point best = points.get(place);
                boolean isWorthIt = run == 2 || run * best.cpuMillis() < CHEAP_MILLIS;
                if (isWorthIt && budget.left().toMillis() > 1.25 * best.cpuMillis()) {
                    timer.apply(best.size())
                            .map(Series::millis)
                            .filter(again -> again < best.cpuMillis())
                            .ifPresent(again -> points.set(place, new Point(best.size(), again)));
                }
            }
        }
    }

    private static double millis(Duration cpu) {
        return Math.round(cpu.toNanos() / 1e5) / 10.0;
    }
}
