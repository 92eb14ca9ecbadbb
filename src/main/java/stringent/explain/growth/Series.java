package stringent.explain.growth;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import stringent.explain.Budget;
import stringent.explain.growth.Growth.Point;

/** One program's times at ascending sizes. Noise only ever adds time, so of several runs at a size the least is kept. */
final class Series {
    private static final int CHEAP_ROUNDS = 4;
    private static final int MOST_FULL_ROUNDS = 6;

    /** A size takes part in the cheap rounds only while its runs there add up to less than this. */
    private static final double CHEAP_MILLIS = 100;

    /** A gain of less than this share, or of less than a millisecond, is no sign that the program itself got quicker. */
    private static final double MARKED_GAIN = 0.2;

    private final List<Point> points = new ArrayList<>();

    void add(int size, Duration cpu) {
        points.removeIf(point -> point.size() == size);
        points.add(new Point(size, millis(cpu)));
        points.sort(Comparator.comparingInt(Point::size));
    }

    List<Point> points() {
        return List.copyOf(points);
    }

    /** Zero if nothing has been timed. */
    double lastMillis() {
        return points.isEmpty() ? 0 : points.get(points.size() - 1).cpuMillis();
    }

    int lastSize() {
        return points.get(points.size() - 1).size();
    }

    double leastMillis() {
        return PowerFit.leastMillis(points);
    }

    /**
     * Times again the first size, which shows the fixed cost, and the points from {@code start} up to {@code end}. It goes
     * round them in turn, so that a busy moment of the machine does not fall on one size alone. The JIT may make a program
     * several times quicker at any point, and every size must gain from that alike, so the rounds end with one in which
     * none gains.
     *
     * @param timer gives the time at a size, unless that run failed
     */
    void repeat(int start, int end, IntFunction<Optional<Duration>> timer, Budget budget) {
        int[] places = IntStream.range(0, end)
                .filter(place -> place == 0 || place >= start)
                .toArray();
        for (int round = 1; round <= CHEAP_ROUNDS; round++) {
            timeAgain(within(places, CHEAP_MILLIS / round), timer, budget);
        }
        boolean gained = true;
        for (int round = 1; round <= MOST_FULL_ROUNDS && gained; round++) {
            gained = timeAgain(places, timer, budget);
        }
    }

    private int[] within(int[] places, double mostMillis) {
        return Arrays.stream(places)
                .filter(place -> points.get(place).cpuMillis() < mostMillis)
                .toArray();
    }

    /** Times all these places, or none if the budget would not last. Returns whether any gained markedly. */
    private boolean timeAgain(int[] places, IntFunction<Optional<Duration>> timer, Budget budget) {
        double costMillis = Arrays.stream(places)
                .mapToDouble(place -> points.get(place).cpuMillis())
                .sum();
        if (budget.left().toMillis() <= costMillis) {
            return false;
        }
        boolean gained = false;
        for (int place : places) {
            Point best = points.get(place);
            double again = timer.apply(best.size()).map(Series::millis).orElse(best.cpuMillis());
            gained |= best.cpuMillis() - again > Math.max(1, MARKED_GAIN * best.cpuMillis());
            points.set(place, new Point(best.size(), Math.min(again, best.cpuMillis())));
        }
        return gained;
    }

    private static double millis(Duration cpu) {
        return Math.round(cpu.toNanos() / 1e5) / 10.0;
    }
}
