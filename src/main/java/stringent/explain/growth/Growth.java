package stringent.explain.growth;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a program's CPU time grows with the size of its input, beside the reference's.
 *
 * @param family the kind of input, to follow "on"
 * @param exponent k, where the time grows like size^k; counted, unless the counts miss the work
 * @param points the program's times, by ascending size
 * @param referenceExponent null if the reference was too quick to fit
 * @param referencePoints the reference's times, which go on to larger sizes
 * @param sizeLimit the largest size that the problem allows
 * @param cpuMillisAtSizeLimit what the program would need there, if it went on growing so; the time limit if the
 *     curve stays under that
 * @param cpuLimitMillis the problem's time limit
 * @param line the one that does most of the work; null where that was timed and not counted, as are its file and message
 */
public record Growth(
        String family,
        double exponent,
        List<Point> points,
        @Nullable Double referenceExponent,
        List<Point> referencePoints,
        int sizeLimit,
        double cpuMillisAtSizeLimit,
        long cpuLimitMillis,
        @Nullable String file,
        @Nullable Integer line,
        @Nullable String lineMessage) {

    /** Below this, timing cannot tell n from n log n, or either from noise. */
    static final double NEARLY_LINEAR = 1.35;

    /** Exponents closer than this are the same power, give or take a logarithm. */
    private static final double SAME_POWER = 0.3;

    private static final double NEAR_LIMIT_FACTOR = 4;

    /** One measurement; the size is the length of the input's main string. */
    public record Point(int size, double cpuMillis) {}

    /** The two times at one size; either may not have been measured there. */
    public record Row(
            int size, @Nullable Double cpuMillis, @Nullable Double referenceCpuMillis) {}

    public Growth {
        points = List.copyOf(points);
        referencePoints = List.copyOf(referencePoints);
    }

    public Growth withoutLine() {
        return new Growth(
                family,
                exponent,
                points,
                referenceExponent,
                referencePoints,
                sizeLimit,
                cpuMillisAtSizeLimit,
                cpuLimitMillis,
                null,
                null,
                null);
    }

    /** Whether the program would only just miss the limit, where caches and noise bend the curve as much as its method. */
    public boolean nearsLimitOnly() {
        return isNearLimit(cpuMillisAtSizeLimit, cpuLimitMillis);
    }

    /** Whether the curve alone accounts for a time-out. */
    public boolean passesLimit() {
        return cpuMillisAtSizeLimit > cpuLimitMillis;
    }

    static boolean isNearLimit(double millis, long limitMillis) {
        return millis < NEAR_LIMIT_FACTOR * limitMillis;
    }

    /** Both series side by side, by ascending size. */
    public List<Row> table() {
        return Stream.concat(points.stream(), referencePoints.stream())
                .map(Point::size)
                .distinct()
                .sorted()
                .map(size -> new Row(size, millisAt(points, size), millisAt(referencePoints, size)))
                .toList();
    }

    private static @Nullable Double millisAt(List<Point> series, int size) {
        return series.stream()
                .filter(point -> point.size() == size)
                .map(Point::cpuMillis)
                .findFirst()
                .orElse(null);
    }

    /** The finding, in plain sentences. */
    public String summary() {
        String reference =
                referenceExponent == null ? "" : " and the reference " + factor(referenceExponent) + " times";
        return "On " + family + ", doubling the input makes your program " + factor(exponent) + " times slower"
                + reference + "." + (lineMessage == null ? "" : " " + lineMessage) + estimate() + referenceAtLargest()
                + advice();
    }

    private String advice() {
        if (exponent < NEARLY_LINEAR) {
            return " That is close to linear, so look at the cost of each step; timing cannot tell n from n log n.";
        }
        return referenceExponent != null && exponent < referenceExponent + SAME_POWER
                ? " Your program grows much as the reference does, so look at the cost of each step."
                : "";
    }

    private String estimate() {
        if (!passesLimit()) {
            return String.format(
                    Locale.ROOT,
                    " The times here are the best of several runs, and a test, which runs once in a new JVM, takes"
                            + " longer. At the largest size allowed, %,d, that puts your program over the limit.",
                    sizeLimit);
        }
        return String.format(
                Locale.ROOT,
                " At the largest size allowed, %,d, your program would need %s.",
                sizeLimit,
                roughly(cpuMillisAtSizeLimit / 1000));
    }

    private String referenceAtLargest() {
        if (referencePoints.isEmpty()) {
            return "";
        }
        Point last = referencePoints.get(referencePoints.size() - 1);
        String where = last.size() == sizeLimit ? "there" : String.format(Locale.ROOT, "at size %,d", last.size());
        return String.format(Locale.ROOT, " The reference needs %,.0f ms %s.", Math.max(1, last.cpuMillis()), where);
    }

    static String factor(double exponent) {
        double factor = Math.pow(2, exponent);
        return String.format(Locale.ROOT, factor < 1.75 ? "%.1f" : "%.0f", factor);
    }

    static String roughly(double seconds) {
        String[] units = {"second", "minute", "hour", "day", "year"};
        double[] lengths = {1, 60, 3600, 86_400, 31_557_600};
        int unit = 0;
        while (unit + 1 < units.length && seconds >= 2 * lengths[unit + 1]) {
            unit++;
        }
        double count = seconds / lengths[unit];
        if (count > 1000) {
            return "thousands of years";
        }
        BigDecimal rounded = BigDecimal.valueOf(count).round(new MathContext(count >= 10 || unit == 0 ? 2 : 1));
        String number = rounded.stripTrailingZeros().toPlainString();
        return "about " + number + " " + units[unit] + (number.equals("1") ? "" : "s");
    }
}
