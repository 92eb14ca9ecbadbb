package stringent.explain.growth;

import java.util.List;
import java.util.Optional;
import stringent.explain.growth.Growth.Point;

/**
 * A time that is a fixed cost plus a power of the size.
 *
 * @param last the largest measurement, through which the curve is drawn
 */
record PowerFit(double exponent, double fixedMillis, Point last) {
    /** Over a sixteenfold range of sizes, a time that is out by half moves the exponent by less than 0.15. */
    static final int MOST_POINTS = 5;

    /** Two points are enough for a slope, so others are used only if they are this many times clearer of the noise. */
    static final int CLEAR_MARGIN = 4;

    /**
     * Least squares on a log-log scale, over the largest sizes whose time stands clear of the fixed cost by more than the
     * noise. Small sizes would only measure the JVM's warming up. Empty unless two points are left.
     */
    static Optional<PowerFit> of(List<Point> points, double noiseMillis) {
        double fixed = leastMillis(points);
        // A large fixed cost, such as clearing big arrays, brings noise of its own.
        double noise = Math.max(noiseMillis, fixed / CLEAR_MARGIN);
        int count = 0;
        while (count < Math.min(MOST_POINTS, points.size())
                && points.get(points.size() - 1 - count).cpuMillis() - fixed > noise * (count < 2 ? 1 : CLEAR_MARGIN)) {
            count++;
        }
        List<Point> clear = points.subList(points.size() - count, points.size());
        return count < 2
                ? Optional.empty()
                : Optional.of(new PowerFit(slope(clear, fixed), fixed, clear.get(count - 1)));
    }

    /** A curve whose exponent is known, through the last of some points. */
    static PowerFit through(List<Point> points, double exponent) {
        return new PowerFit(exponent, leastMillis(points), points.get(points.size() - 1));
    }

    static double leastMillis(List<Point> points) {
        return points.stream().mapToDouble(Point::cpuMillis).min().orElse(0);
    }

    private static double slope(List<Point> points, double fixedMillis) {
        double meanX = points.stream()
                .mapToDouble(point -> Math.log(point.size()))
                .average()
                .orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (Point point : points) {
            double x = Math.log(point.size()) - meanX;
            covariance += x * Math.log(point.cpuMillis() - fixedMillis);
            variance += x * x;
        }
        return covariance / variance;
    }

    /** A program must read its input, so a much lower exponent than 1 shows only that the fit is of noise. */
    boolean isCredible() {
        return exponent >= 0.8;
    }

    double millisAt(int size) {
        return fixedMillis + (last.cpuMillis() - fixedMillis) * Math.pow((double) size / last.size(), exponent);
    }

    double roundedExponent() {
        return rounded(exponent);
    }

    static double rounded(double exponent) {
        return Math.round(exponent * 100) / 100.0;
    }
}
