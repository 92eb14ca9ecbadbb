package stringent.algorithms.benchmark;

import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Exactly one read and one write of an {@code int} for each letter, so whatever growth this shows beyond 10 is the
 * machine's caches. Scans touch memory as IN_ORDER does, and suffix sorting as AT_RANDOM does.
 */
@State(Scope.Benchmark)
public class ControlBenchmark {
    @Param({"IN_ORDER", "AT_RANDOM"})
    public String family;

    @Param({"1000000", "10000000"})
    public int letters;

    private int[] places;

    @Setup
    public void makeInput() {
        Random random = new Random(1);
        places = new int[letters];
        for (int i = 0; i < letters; i++) {
            places[i] = family.equals("IN_ORDER") ? i : random.nextInt(letters);
        }
    }

    @Benchmark
    public int[] memoryControl() {
        int[] found = new int[letters];
        for (int i = 0; i < letters; i++) {
            found[i] = places[places[i]];
        }
        return found;
    }
}
