package stringent.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.judge.Programs.LENGTH;
import static stringent.judge.Programs.SOLVE;
import static stringent.judge.Programs.main;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.Content;
import stringent.judge.suite.TestCase;
import stringent.language.SourceFile;

/** Java as people write it: each habit is accepted, and none costs a JVM for every test. */
class HabitsTest {
    private static final String READ = "int n = new Scanner(System.in).next().length();";
    private static final String TELL_PID = "System.err.print(ProcessHandle.current().pid());";

    static Stream<Arguments> habits() {
        return Stream.of(
                arguments("System.exit", SOLVE + "System.exit(0);"),
                arguments(
                        "exit under catch and finally",
                        "try {" + SOLVE
                                + "System.exit(0); } catch (Throwable t) { System.out.println(9); } finally { System.out.println(9); }"),
                arguments("halt", SOLVE + "Runtime.getRuntime().halt(0);"),
                arguments(
                        "exit by method reference",
                        SOLVE + "java.util.function.IntConsumer f = System::exit; f.accept(0);"),
                arguments(
                        "exit from a joined thread",
                        "Thread t = new Thread(() -> {" + SOLVE
                                + "System.exit(0); }); t.start(); t.join(); System.out.println(9);"),
                arguments("closes its streams", SOLVE + "System.in.close(); System.out.close(); System.err.close();"),
                arguments(
                        "replaces System.out",
                        "System.setOut(new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));"
                                + SOLVE),
                arguments(
                        "replaces System.in",
                        "System.setIn(new ByteArrayInputStream(System.in.readAllBytes()));" + SOLVE),
                arguments(
                        "FileDescriptor, closed",
                        "try (var in = new Scanner(new FileInputStream(FileDescriptor.in)); var out = new PrintWriter(new FileWriter(FileDescriptor.out))) { out.println(in.next().length()); }"),
                arguments(
                        "a channel",
                        "var b = java.nio.ByteBuffer.allocate(99); System.out.println(new FileInputStream(FileDescriptor.in).getChannel().read(b) - 1);"),
                arguments("available()", "System.out.println(System.in.available() - 1);"),
                arguments("/dev/stdin", "System.out.println(new Scanner(new File(\"/dev/stdin\")).next().length());"),
                arguments(
                        "big-stack thread",
                        "new Thread(null, () -> { try { Thread.sleep(5); } catch (Exception e) {}" + SOLVE
                                + "}, \"\", 1 << 29).start();"),
                arguments(
                        "tries input.txt",
                        "Scanner in; try { in = new Scanner(new File(\"input.txt\")); } catch (FileNotFoundException e) { in = new Scanner(System.in); } System.out.println(in.next().length());"),
                arguments("asks whether input.txt exists", "if (!new File(\"input.txt\").exists())" + SOLVE),
                arguments(
                        "debug output on System.err",
                        "for (int i = 0; i < 100000; i++) System.err.print(\"\");" + SOLVE),
                arguments(
                        "flushes in a shutdown hook",
                        READ
                                + "var out = new PrintWriter(System.out); Runtime.getRuntime().addShutdownHook(new Thread(out::flush)); out.println(n);"),
                arguments(
                        "a sleeping daemon",
                        SOLVE
                                + "Thread t = new Thread(() -> { try { Thread.sleep(99999); } catch (Exception e) {} }); t.setDaemon(true); t.start();"),
                arguments("printf", READ + "System.out.printf(\"%d%s%n\", n, \"\"); System.out.printf(\"%1s\", \"\");"),
                arguments(
                        "random numbers and time",
                        "new java.security.SecureRandom().nextInt(); java.time.LocalDate.now();" + SOLVE));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("habits")
    void isAcceptedInAFreshJvmAndInASharedOne(String habit, String body) {
        List<TestCase> tests = TestJudge.shared().tests(LENGTH, Progress.NONE).all();
        try (Trial trial = Programs.trial(LENGTH, main(TELL_PID + body))) {
            RunSummary fresh = trial.runFresh(tests.get(0));
            assertThat(fresh.verdict()).as("%s", fresh).isEqualTo(Verdict.AC);
            // A busy host may now and then keep a thread from ending in time, which costs one JVM.
            List<RunSummary> shared = Stream.concat(tests.stream(), tests.stream())
                    .map(trial::run)
                    .toList();
            assertThat(shared).extracting(RunSummary::verdict).containsOnly(Verdict.AC);
            assertThat(shared.stream().map(RunSummary::stderr).distinct())
                    .hasSizeLessThan(5)
                    .doesNotContain(fresh.stderr());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public class Kmp { MAIN }",
                "package edu.course.hw1; class Solution { MAIN }",
                "package stringent.inside; class Runner { MAIN }",
                "class Helper {} class Second { MAIN }",
                "public class Outer { static class Inner { MAIN } }",
                "class Base { MAIN } public class Derived extends Base {}",
                "class Scratch { public static void main(String[] a) {} } public class Real { MAIN }",
                "class Scratch { public static void main(String[] a) {} } class Upload { MAIN }",
                "class Scratch { public static void main(String[] a) {} } class Main { MAIN }",
                "/* public class Fake { public static void main(String[] a) {} } */ enum E { ; MAIN }",
                "interface I { MAIN }"
            })
    void findsMainWhereverItIs(String outline) {
        String source = outline.replace(
                "MAIN", "public static void main(String... a) {" + SOLVE.replace("new ", "new java.util.") + "}");
        assertAccepted(Programs.judge(LENGTH, new SourceFile("C:\\hw\\Upload (1).java", source)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "GBK"})
    void readsChineseNamesInAnyEncoding(String encoding) {
        String source = "package 作业;\r\n// 字符串\r\n"
                + main("if (\"字符\".length() == 2)" + SOLVE).replace("Main", "主类");
        assertAccepted(Programs.judge(LENGTH, new SourceFile("主类.java", source.getBytes(Charset.forName(encoding)))));
    }

    @Test
    void readsWindowsTextWithAnyLineEnd() {
        String source = "// Größe\r" + main("if (\"é\".charAt(0) == 0xe9)" + SOLVE);
        assertAccepted(Programs.judge(LENGTH, new SourceFile("", source.getBytes(Charset.forName("windows-1252")))));
        assertAccepted(Programs.judge("\uFEFF" + source));
    }

    @Test
    void keepsTheOrderOfSystemOutAndItsDescriptor() {
        String body = "System.out.print(1); new FileOutputStream(FileDescriptor.out).write('2'); System.out.print(3);";
        assertThat(Programs.run(LENGTH, main(body), "").actual().text()).isEqualTo("123");
    }

    @Test
    void printsAsTheJdkDoes() {
        String body = """
                System.out.print(1.5); System.out.print('é'); System.out.print((String) null); System.out.println(new char[] {'x'});
                for (char half : "😀".toCharArray()) System.out.print(half);
                System.out.printf("%5d|%s|%,d|%.2f|%%|%s%n", 7, List.of(1), 12345, 0.5, null);
                System.out.append("ab", 1, 2).println(true); System.out.write(new byte[] {'z'});""";
        assertThat(Programs.run(LENGTH, main(body), "").actual().text())
                .isEqualTo("1.5énullx\n😀    7|[1]|12,345|0.50|%|null\nbtrue\nz");
    }

    @Test
    void flushesEvenWhenExitIsReachedByReflection() {
        assertAccepted(Programs.judge(main(SOLVE + "System.class.getMethod(\"exit\", int.class).invoke(null, 0);")));
    }

    @Test
    void isInTimePrintingTwoMillionValuesOneByOne() {
        String body =
                "for (int i = 0; i < 1000000; i++) { System.out.print(i % 100 + \" \"); System.out.printf(\"%d \", i % 9); System.err.println(i); }";
        assertThat(Programs.run(LENGTH, main(body), "").verdict()).isEqualTo(Verdict.AC);
    }

    @Test
    void aThreadThatWillNotStopCannotReachTheNextTest() {
        String noisy =
                "Thread t = new Thread(() -> { while (true) if (ended) System.out.print(\"\"); }); t.setDaemon(true); t.start();";
        try (Trial trial = Programs.trial(LENGTH, main(TELL_PID + noisy, "static volatile boolean ended;"))) {
            assertThat(trial.run(Content.of("")).stderr())
                    .isNotEqualTo(trial.run(Content.of("")).stderr());
        }
    }

    @Test
    void runsInstanceMainsAndCompactSourceFilesWhereTheJdkHasThem() {
        if (Programs.jdk() < 25) {
            assertThat(Programs.judge("class A { void main() {} }").message()).contains("cannot start this main");
            return;
        }
        assertAccepted(Programs.judge(
                "class A { int n = 1; void main() { System.out.println(IO.readln().length() * n++); } }"));
        String compact =
                "List<String> seen = new ArrayList<>();\nvoid main() { seen.add(IO.readln()); IO.println(seen.getFirst().length()); }";
        try (Trial trial = Programs.trial(LENGTH, compact)) {
            assertThat(trial.run(Content.of("ab\ncd\n")).actual().text()).isEqualTo("2\n");
            assertThat(trial.run(Content.of("abc\n")).actual().text()).isEqualTo("3\n");
        }
        assertAccepted(Programs.judge(LENGTH, new SourceFile("1-kmp.java", compact)));
    }

    private static void assertAccepted(Judgement judgement) {
        assertThat(judgement.verdict()).as(judgement.message()).isEqualTo(Verdict.AC);
    }
}
