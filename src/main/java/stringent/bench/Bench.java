package stringent.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import stringent.files.Folders;
import stringent.judge.Judge;
import stringent.judge.JudgeSettings;
import stringent.judge.Progress;
import stringent.problem.Catalogue;

/** Runs the benchmarks in a scratch folder, which it removes. */
public final class Bench {
    /** What can be measured by itself. */
    public enum Part {
        LATENCY,
        THROUGHPUT,
        RUSH,
        PAGES,
        SHARING
    }

    /**
     * How the server is run.
     *
     * @param serverCommand the arguments with which {@code java} starts Stringent
     */
    public record Settings(List<String> serverCommand, Path jdk, int heapMebibytes) {}

    private Bench() {}

    /** The scratch folder is made in the data folder, to be on the disk that a site would use. Returns whether every must held. */
    public static boolean run(Path dataFolder, Settings settings, Set<Part> parts, PrintWriter out) {
        Path scratch = scratchIn(dataFolder);
        try {
            BenchReport report = new BenchReport(out);
            if (!Set.of(Part.PAGES, Part.SHARING).containsAll(parts)) {
                judging(scratch, settings, parts, report);
            }
            if (parts.contains(Part.SHARING)) {
                sharing(scratch, settings, report);
            }
            if (parts.contains(Part.PAGES)) {
                new PageSpeed(scratch, settings, report).run();
            }
            return report.everyMustHolds();
        } finally {
            Folders.delete(scratch);
        }
    }

    private static void judging(Path scratch, Settings settings, Set<Part> parts, BenchReport report) {
        School school = School.found(scratch.resolve("site"), Rush.STUDENTS + Rush.WATCHERS, 0);
        PlainLoop plain = plainLoop(scratch.resolve("plain"), school, settings.jdk());
        try (Server server = new Server(school.data(), settings)) {
            VerdictSpeed speed = new VerdictSpeed(server.client(), school, plain, report);
            speed.warmUp();
            if (parts.contains(Part.LATENCY)) {
                speed.latency();
            }
            if (parts.contains(Part.THROUGHPUT)) {
                speed.throughput();
            }
            if (parts.contains(Part.RUSH)) {
                new Rush(server, school).run(report, settings.heapMebibytes());
            }
        }
    }

    private static void sharing(Path scratch, Settings settings, BenchReport report) {
        for (Solutions.Delay delay : Solutions.Delay.values()) {
            School school = School.found(scratch.resolve(delay.words()), SlowNeighbours.STUDENTS, 0);
            try (Server server = new Server(school.data(), settings)) {
                new SlowNeighbours(server.client(), school, report).run(delay);
            }
        }
    }

    /** On the very tests that the server will use. */
    private static PlainLoop plainLoop(Path folder, School school, Path jdk) {
        JudgeSettings settings = JudgeSettings.in(school.data()).withJdk(jdk).withSecretSeed(school.secretSeed());
        try (Judge judge = Judge.start(settings)) {
            return new PlainLoop(folder, jdk, judge.tests(Catalogue.load(Solutions.PROBLEM), Progress.NONE));
        }
    }

    private static Path scratchIn(Path dataFolder) {
        try {
            return Files.createTempDirectory(Folders.createPrivate(dataFolder), "bench");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
