package stringent.web.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stringent.explain.growth.Growth;
import stringent.explain.growth.Growth.Point;
import stringent.web.http.Formats;

/** Where the parts of a growth's log-log plot lie, in a drawing of 420 by 270 units. */
public final class GrowthPlot {
    private static final double LEFT = 58;
    private static final double RIGHT = 404;
    private static final double TOP = 12;
    private static final double BOTTOM = 226;
    private static final int MOST_TIME_TICKS = 8;

    /** The axis starts at 0.1 ms: a linear reference is under 1 ms at most sizes, and would be drawn flat. */
    private static final int FIRST_DECADE = -1;

    /** A place in the drawing. */
    public record Spot(double x, double y) {}

    /** A label at a distance along its axis. */
    public record Tick(double at, String label) {}

    private final Growth growth;
    private final double leastSize;
    private final int lastDecade;

    GrowthPlot(Growth growth) {
        this.growth = growth;
        this.leastSize = growth.points().get(0).size() / 1.2;
        double longestMillis = Math.max(growth.cpuMillisAtSizeLimit(), growth.cpuLimitMillis() * 2.0);
        this.lastDecade = (int) Math.ceil(Math.log10(longestMillis));
    }

    public List<Spot> program() {
        return growth.points().stream().map(this::spot).toList();
    }

    public List<Spot> reference() {
        return growth.referencePoints().stream().map(this::spot).toList();
    }

    /** From the last measurement to the estimate at the size limit, which a stored one may put under the time limit. */
    public List<Spot> projection() {
        Point last = growth.points().get(growth.points().size() - 1);
        double millis = Math.max(growth.cpuMillisAtSizeLimit(), (double) growth.cpuLimitMillis());
        return Stream.of(last, new Point(growth.sizeLimit(), millis))
                .map(this::spot)
                .toList();
    }

    /** The spots as the {@code points} of a polyline. */
    public String line(List<Spot> spots) {
        return spots.stream().map(spot -> spot.x() + "," + spot.y()).collect(Collectors.joining(" "));
    }

    public double timeLimit() {
        return y((double) growth.cpuLimitMillis());
    }

    public List<Tick> sizeTicks() {
        List<Tick> ticks = new ArrayList<>();
        for (long size = 1; size <= growth.sizeLimit(); size *= 10) {
            if (size >= leastSize) {
                ticks.add(new Tick(
                        x(size), String.format(Locale.ROOT, "%,d", size).replace(",000,000", " M")));
            }
        }
        return ticks;
    }

    public List<Tick> timeTicks() {
        List<Tick> ticks = new ArrayList<>();
        int step = 1 + (lastDecade - FIRST_DECADE) / MOST_TIME_TICKS;
        for (int decade = FIRST_DECADE; decade <= lastDecade; decade += step) {
            String label = decade < 3
                    ? Formats.number(Math.pow(10, decade)) + " ms"
                    : decade < 7
                            ? String.format(Locale.ROOT, "%,.0f s", Math.pow(10, decade - 3))
                            : "1e" + (decade - 3) + " s";
            ticks.add(new Tick(y(Math.pow(10, decade)), label));
        }
        return ticks;
    }

    private Spot spot(Point point) {
        return new Spot(x(point.size()), y(point.cpuMillis()));
    }

    private double x(long size) {
        return rounded(LEFT + (RIGHT - LEFT) * Math.log(size / leastSize) / Math.log(growth.sizeLimit() / leastSize));
    }

    /** What is quicker than the start of the axis is drawn there. */
    private double y(double millis) {
        double decades = Math.max(0, Math.log10(millis) - FIRST_DECADE);
        return rounded(BOTTOM - (BOTTOM - TOP) * decades / (lastDecade - FIRST_DECADE));
    }

    private static double rounded(double coordinate) {
        return Math.round(coordinate * 10) / 10.0;
    }
}
