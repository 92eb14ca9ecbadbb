package stringent.web.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.explain.growth.Growth;
import stringent.explain.growth.Growth.Point;

class GrowthPlotTest {
    @Test
    void showsTheRiseOfAReferenceThatStaysUnderAMillisecond() {
        List<Point> program = List.of(new Point(1024, 1), new Point(2048, 4));
        List<Point> reference = List.of(new Point(1024, 0), new Point(2048, 0.1), new Point(16_384, 1));
        var plot = new GrowthPlot(
                new Growth("one letter", 2, program, 1.0, reference, 1_000_000, 950_000, 2000, null, null, null));

        assertThat(plot.reference()).extracting(GrowthPlot.Spot::y).containsExactly(226.0, 226.0, 195.4);
        assertThat(plot.timeTicks())
                .extracting(GrowthPlot.Tick::label)
                .containsExactly("0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s", "1,000 s");
    }
}
