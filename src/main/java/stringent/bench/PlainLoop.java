package stringent.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stringent.files.UserError;
import stringent.judge.suite.TestCase;
import stringent.judge.suite.TestSuite;
import stringent.problem.Group;

/**
 * The baseline: javac, then a JVM for each test, with no sandbox and no server. It is spared the small group, and is only
 * ever given the benchmark's own solution.
 */
final class PlainLoop {
    private final Path folder;
    private final Path jdk;
    private final List<Test> tests = new ArrayList<>();

    private record Test(Path input, String answer) {}

    PlainLoop(Path folder, Path jdk, TestSuite suite) {
        this.folder = folder;
        this.jdk = jdk;
        try {
            Files.createDirectories(folder);
            for (TestCase test : suite.all()) {
                if (!test.group().equals(Group.SMALL)) {
                    Path input = Files.write(
                            folder.resolve(tests.size() + ".in"), test.input().bytes());
                    tests.add(new Test(input, test.answer().text().strip()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int testCount() {
        return tests.size();
    }

    void judgeOne() {
        try {
            Path classes = Files.createTempDirectory(folder, "submission");
            Path source = Files.writeString(classes.resolve("Main.java"), Solutions.Habit.PLAIN.source());
            expect("", new ProcessBuilder(jdk.resolve("bin/javac").toString(), source.toString()));
            for (Test test : tests) {
                ProcessBuilder run =
                        new ProcessBuilder(jdk.resolve("bin/java").toString(), "-cp", classes.toString(), "Main");
                expect(test.answer(), run.redirectInput(test.input().toFile()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void expect(String output, ProcessBuilder command) throws IOException {
        Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0 || !printed.equals(output)) {
            throw new UserError("The plain loop failed at " + command.command() + ".");
        }
    }
}
