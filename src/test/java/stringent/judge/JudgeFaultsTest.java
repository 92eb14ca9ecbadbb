package stringent.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.judge.Programs.LENGTH;
import static stringent.judge.Programs.SOLVE;
import static stringent.judge.Programs.main;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.database.Eventually;
import stringent.files.Folders;
import stringent.inside.CompileRequest;
import stringent.judge.suite.TestCase;
import stringent.judge.suite.TestSuite;
import stringent.language.JudgeFault;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.language.java.compile.Compilers;
import stringent.problem.Catalogue;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.sandbox.Sandbox;

/** What goes wrong on our side is a judge error, and leaves the judge fit for the next submission. */
class JudgeFaultsTest {
    private static final SourceFile RIGHT = new SourceFile("Main.java", main(SOLVE));
    private static final String CHECKER = "output_validator/Checker.java";

    @TempDir
    Path data;

    @Test
    void aCheckerGetsTheTestAndTheOutputAndGivesFeedback() {
        Problem problem = Programs.length("", CHECKER, main("""
                int n = new Scanner(new File(args[0])).next().length();
                int answer = Integer.parseInt(java.nio.file.Files.readString(java.nio.file.Path.of(args[1])).trim());
                int given = Math.abs(new Scanner(System.in).nextInt());
                try (var note = new PrintWriter(args[2] + "teammessage.txt")) { note.print("not " + given); }
                System.exit(given == n && n == answer ? 42 : 43);"""));
        assertThat(Programs.judge(problem, main("System.out.print('-');" + SOLVE))
                        .verdict())
                .isEqualTo(Verdict.AC);
        assertThat(Programs.judge(problem, main("System.out.print(8);")).message())
                .endsWith("output: not 8");
    }

    @Test
    void aCheckerThatLeavesFilesOpenDoesNotCostAJvmForEveryTest() {
        Problem problem = Programs.length("", CHECKER, main("""
                for (int i = 0; i < 10; i++) new FileInputStream(args[0]);
                java.nio.file.Files.writeString(java.nio.file.Path.of(args[2], "teammessage.txt"), "pid " + ProcessHandle.current().pid());
                System.exit(43);"""));
        TestCase test = TestJudge.shared().tests(problem, Progress.NONE).all().get(0);
        try (Trial trial = Programs.trial(problem, main(SOLVE))) {
            assertThat(Stream.generate(() -> trial.run(test).message())
                            .limit(30)
                            .distinct())
                    .hasSizeBetween(2, 6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw new Error();", "System.exit(0);", "does not compile"})
    void aFailingCheckerIsAJudgeError(String body) {
        Judgement judgement = Programs.judge(Programs.length("", CHECKER, main(body)), RIGHT);
        assertThat(judgement.verdict()).isEqualTo(Verdict.JE);
        assertThat(judgement.message()).startsWith("output_validator");
        assertThat(Programs.judge(LENGTH, RIGHT).verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void aFailingReferenceIsReportedWithItsInput() {
        Problem problem = Programs.length(
                "", "data/sample/2.in", "boom\n", "submissions/accepted/Reference.java", main("throw new Error();"));
        assertThatThrownBy(() -> TestJudge.shared().tests(problem, Progress.NONE))
                .isInstanceOf(JudgeFault.class)
                .hasMessageContainingAll("Reference.java failed", "line 4", "boom");
    }

    @ParameterizedTest
    @ValueSource(strings = {"launcher", "java"})
    void aProcessKilledFromOutsideIsNeverTheStudentsFault(String name) {
        Set<ProcessHandle> others = ProcessHandle.current().descendants().collect(Collectors.toSet());
        try (Judge judge = ownJudge()) {
            Progress killer = (stage, done, total) -> ProcessHandle.current()
                    .descendants()
                    .filter(process -> stage == Progress.Stage.RUNNING && done == 2 && !others.contains(process))
                    .filter(process -> process.info().commandLine().orElse("").matches("\\S*/" + name + " .*RUNNER"))
                    .forEach(process -> {
                        process.destroy();
                        awaitDeath(process);
                    });
            assertThat(judge.judge(LENGTH, SourceSet.of(RIGHT), killer).verdict())
                    .isEqualTo(Verdict.JE);
            assertThat(judge.judge(LENGTH, SourceSet.of(RIGHT), Progress.NONE).verdict())
                    .isEqualTo(Verdict.AC);
        }
    }

    @Test
    void aMachineTooSlowToCompileAnyProgramInTimeDoesNotBlameTheSource() {
        try (Sandbox sandbox = TestJudge.sandbox()) {
            var compilers = new Compilers(TestJudge.jvms(sandbox), Duration.ofMillis(1));
            var request = new CompileRequest(List.of(RIGHT.name()), List.of(RIGHT.text()), false);

            assertThatThrownBy(() -> compilers.compile(request))
                    .isInstanceOf(JudgeFault.class)
                    .hasMessageContaining("too slow");
        }
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsJudgingWithNoVerdict(Progress.Stage when) {
        Progress interrupter = (stage, done, total) -> {
            if (stage == when) {
                Thread.currentThread().interrupt();
            }
        };
        try (Judge judge = ownJudge()) {
            try {
                assertThatThrownBy(() -> judge.judge(LENGTH, SourceSet.of(RIGHT), interrupter))
                        .isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
            assertThat(judge.judge(LENGTH, SourceSet.of(RIGHT), Progress.NONE).verdict())
                    .isEqualTo(Verdict.AC);
        }
    }

    @Test
    void theDataFolderIsSafeToDeleteAndADamagedTestIsBuiltAgain() throws IOException {
        try (Judge judge = ownJudge()) {
            judge.tests(LENGTH, Progress.NONE);
            Folders.delete(data);
            assertThat(judge.judge(LENGTH, SourceSet.of(RIGHT), Progress.NONE).verdict())
                    .isEqualTo(Verdict.AC);
        }
        Path file = cached().get(0);
        byte[] bytes = Files.readAllBytes(file);
        bytes["abc\n".length()] = '4';
        Files.write(file, bytes);
        try (Judge judge = ownJudge()) {
            assertThat(judge.tests(LENGTH, Progress.NONE).all().get(0).answer().text())
                    .isEqualTo("3\n");
        }
    }

    @Test
    void theCacheEvictsWhatWasUsedLongestAgo() throws IOException {
        try (Judge judge = Judge.start(JudgeSettings.in(data).withCacheBytes(1))) {
            judge.tests(LENGTH, Progress.NONE);
            Path old = cached().get(0);
            Files.setLastModifiedTime(old, FileTime.fromMillis(0));
            judge.tests(Programs.length("limits: {memory: 99}\n"), Progress.NONE);
            assertThat(cached()).hasSize(1).doesNotContain(old);
        }
    }

    @Test
    void aSitesSecretChangesOnlyTheSecretGroupsAndAForkHasOthers() {
        Problem problem = Catalogue.load("palindrome-length");
        TestSuite open = TestJudge.shared().tests(problem, Progress.NONE);
        try (Judge judge = Judge.start(JudgeSettings.in(data).withSecretSeed(7))) {
            TestSuite own = judge.tests(problem, Progress.NONE);
            assertThat(inputs(own, "small")).isEqualTo(inputs(open, "small"));
            assertThat(inputs(own, "typical")).isNotEqualTo(inputs(open, "typical"));
            TestSuite fork = judge.tests(ProblemLoader.load("fork", problem.files()), Progress.NONE);
            assertThat(inputs(fork, "typical")).isNotEqualTo(inputs(own, "typical"));
        }
    }

    private static List<String> inputs(TestSuite suite, String group) {
        return suite.group(group).stream().map(test -> test.input().sha256()).toList();
    }

    private Judge ownJudge() {
        return Judge.start(
                JudgeSettings.in(data).withJdk(TestJudge.settings().jdk()).withSpareJvms(0));
    }

    /** A killed JVM stays a zombie until its launcher reaps it, and a zombie has no command line. */
    private static void awaitDeath(ProcessHandle process) {
        Eventually.until(
                "the process to die", () -> process.info().commandLine().isEmpty());
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.list(data.resolve("tests"))) {
            return files.toList();
        }
    }
}
