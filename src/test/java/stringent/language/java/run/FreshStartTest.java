package stringent.language.java.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.judge.Programs.LENGTH;
import static stringent.judge.Programs.main;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.Content;
import stringent.judge.RunSummary;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.language.Build;
import stringent.language.SourceFile;
import stringent.language.Trust;

/** Each program prints something that an earlier test in the same JVM would have changed. */
class FreshStartTest {
    private static final boolean KEPT = true;
    private static final boolean RELOADED = false;

    static Stream<Arguments> programs() {
        return Stream.of(
                arguments(
                        KEPT,
                        "000.00.0falsenull",
                        "p(\"\" + i++ + l++ + f++ + d++ + b + s); b = true; s = \"x\";",
                        "static int i; static long l; static float f; static double d; static boolean b; static String s;"),
                arguments(
                        KEPT,
                        "7 0 5",
                        "p(n++ + \" \" + A[0]++ + \" \" + K);",
                        "static int n = 7; static final int[] A = new int[1]; static final int K = 5;"),
                arguments(
                        KEPT,
                        "init 0",
                        "p(Node.count++);",
                        "static { p(\"init \"); } static class Node { static int count; }"),
                arguments(
                        KEPT,
                        "0",
                        "p(early); late = 9;",
                        "static int early = peek(); static int late; static int peek() { return late; }"),
                arguments(
                        KEPT,
                        "input",
                        "p(IN.readLine());",
                        "static final BufferedReader IN = new BufferedReader(new InputStreamReader(System.in));"),
                arguments(KEPT, "0", "assert false; Runnable r = () -> p(n++); r.run();", "static int n;"),
                arguments(KEPT, "null", "p(System.getProperty(\"k\")); System.setProperty(\"k\", \"v\");", ""),
                arguments(KEPT, "0.5", "System.out.printf(\"%.1f\", 0.5); Locale.setDefault(Locale.GERMANY);", ""),
                arguments(
                        KEPT,
                        "UTC",
                        "p(TimeZone.getDefault().getID()); TimeZone.setDefault(TimeZone.getTimeZone(\"Asia/Tokyo\"));",
                        ""),
                arguments(
                        KEPT,
                        "false main",
                        "p(Thread.interrupted() + \" \" + Thread.currentThread().getName()); Thread.currentThread().interrupt(); Thread.currentThread().setName(\"x\");",
                        ""),
                arguments(
                        KEPT,
                        "null",
                        "p(T.get()); T.set(1);",
                        "static final InheritableThreadLocal<Integer> T = new InheritableThreadLocal<>();"),
                arguments(
                        KEPT,
                        "main",
                        "p(Sub.currentThread().getName()); Sub.currentThread().setName(\"x\");",
                        "static class Sub extends Thread {}"),
                arguments(
                        KEPT,
                        "1000",
                        "new Thread(null, () -> p(depth(1000) + n++), \"\", 1 << 28).start();",
                        "static int n; static int depth(int k) { return k == 0 ? 0 : depth(k - 1) + 1; }"),
                arguments(KEPT, "4950", "p(java.util.stream.IntStream.range(0, 100).parallel().sum());", ""),
                arguments(
                        RELOADED,
                        "first lazy 0",
                        "p(\"first \"); p(Lazy.n++);",
                        "static class Lazy { static int n; static { p(\"lazy \"); } }"),
                arguments(RELOADED, "0", "p(E.A.n++);", "enum E { A; int n; }"),
                arguments(RELOADED, "1", "p(Main.class.getDeclaredFields().length);", "static int n;"),
                arguments(
                        RELOADED,
                        "0",
                        "p(n++);",
                        "static int n; static { start(); } static void start() { new Thread().start(); }"),
                arguments(RELOADED, "0", "p(n);", "static int n; protected void finalize() { n++; }"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("programs")
    void everyTestStartsAsInANewJvm(boolean kept, String printed, String body, String members) {
        String source = main(body, members + "static void p(Object o) { System.out.print(o); }");
        var program =
                (JavaProgram) TestJudge.shared().compile(Build.of(Trust.STUDENT, new SourceFile("Main.java", source)));
        assertThat(program.image(false).keepsClasses()).isEqualTo(kept);
        try (Trial trial = TestJudge.shared().trial(LENGTH, program)) {
            for (int round = 0; round < 3; round++) {
                RunSummary outcome = trial.run(Content.of("input\n"));
                assertThat(outcome.actual().text()).as("%s", outcome).isEqualTo(printed);
            }
            assertThat(trial.runFresh(Content.of("input\n")).actual().text()).isEqualTo(printed);
        }
    }
}
