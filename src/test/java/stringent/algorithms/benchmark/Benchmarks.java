package stringent.algorithms.benchmark;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, and ends with one table of times and of their growth from 10^6 to 10^7 letters. */
public final class Benchmarks {
    private Benchmarks() {}

    /** The arguments are {@code full} or {@code short}, and a regular expression that selects benchmarks. */
    public static void main(String[] args) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(args[1])
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .shouldFailOnError(true)
                // The collector of the sandbox, in a heap that holds the largest case without growing. The heap is
                // touched first, or a short run would time the kernel handing out its pages.
                .jvmArgs(
                        "-XX:+UseSerialGC",
                        "-XX:+UseTransparentHugePages",
                        "-XX:+AlwaysPreTouch",
                        "-Xms1500m",
                        "-Xmx1500m")
                .forks(1);
        switch (args[0]) {
            case "full" -> iterate(options, 3, 5, TimeValue.seconds(1));
            // The two n log n algorithms take seconds a call, and building an automaton does not depend on the text.
            case "short" -> iterate(options.exclude("runs|wildcards|Build"), 3, 3, TimeValue.milliseconds(200));
            default -> throw new IllegalArgumentException("The mode is full or short, not " + args[0]);
        }

        Map<String, TreeMap<Integer, Double>> rows = new TreeMap<>();
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getPrimaryResult().getLabel() + " | "
                    + result.getParams().getParam("family");
            rows.computeIfAbsent(name, row -> new TreeMap<>())
                    .put(
                            Integer.valueOf(result.getParams().getParam("letters")),
                            result.getPrimaryResult().getScore());
        }
        System.out.println("\n| Benchmark | Family | 10^6 letters, ms | 10^7 letters, ms | Growth |");
        System.out.println("|---|---|--:|--:|--:|");
        rows.forEach((name, millis) ->
                print(name, millis.firstEntry().getValue(), millis.lastEntry().getValue()));
    }

    private static void iterate(ChainedOptionsBuilder options, int warmUps, int measurements, TimeValue each) {
        options.warmupIterations(warmUps)
                .warmupTime(each)
                .measurementIterations(measurements)
                .measurementTime(each);
    }

    private static void print(String name, double small, double large) {
        System.out.printf(Locale.ROOT, "| %s | %.2f | %.1f | %.1f |%n", name, small, large, large / small);
    }
}
