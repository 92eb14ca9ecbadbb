package stringent.language.java.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.judge.Programs.main;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stringent.inside.trace.Trace;
import stringent.judge.Programs;
import stringent.judge.Trial;
import stringent.language.trace.LineCount;
import stringent.language.trace.Place;
import stringent.language.trace.Pointer;
import stringent.language.trace.TraceJobs;
import stringent.language.trace.Traced;
import stringent.language.trace.TracedStep;
import stringent.language.trace.Tracer;
import stringent.language.trace.Variable;

class TracerTest {
    private static final int PLENTY = 1 << 20;

    private static <T> T with(String source, Function<Tracer, T> use) {
        try (Trial trial = Programs.trial(Programs.LENGTH, source)) {
            return use.apply(trial.tracer().orElseThrow());
        }
    }

    private static Traced<Void> count(String source, String input, long mostSteps) {
        return with(source, tracer -> tracer.count(TraceJobs.on(input), mostSteps));
    }

    private static Traced<TracedStep> steps(String source, String input) {
        return with(source, tracer -> tracer.steps(TraceJobs.on(input), 1000, 0, PLENTY));
    }

    private static Map<String, Variable> variables(TracedStep step) {
        return step.variables().stream().collect(Collectors.toMap(Variable::name, each -> each));
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    @Test
    void showsEachLineWithItsVariablesAndTheOutputSoFar() {
        Traced<TracedStep> traced = steps(main("""
                String s = new Scanner(System.in).next();
                table = new int[1_000_000];
                for (int i = 1; i < s.length(); i++) {
                    table[i] = s.charAt(i - 1) - 'a';
                    System.out.print(table[i]);
                }""", "static int[] table;"), "bca");

        assertThat(traced.end()).isEqualTo(Traced.End.FINISHED);
        assertThat(traced.output().text()).isEqualTo("12");
        assertThat(traced.records())
                .extracting(step -> step.place().line())
                .containsExactly(4, 5, 6, 6, 7, 8, 6, 6, 7, 8, 6, 6, 10);
        TracedStep secondPrint = traced.records().get(9);
        assertThat(secondPrint.outputBytes()).isEqualTo(1);
        assertThat(secondPrint.pointers())
                .containsExactlyInAnyOrder(
                        new Pointer("s", List.of("i"), List.of()), new Pointer("table", List.of("i"), List.of()));
        Map<String, Variable> seen = variables(secondPrint);
        assertThat(seen).containsOnlyKeys("s", "table", "i");
        assertThat(seen.get("i").text()).isEqualTo("2");
        assertThat(seen.get("s").cells()).containsExactly("b", "c", "a");
        assertThat(seen.get("table").cells()).startsWith("0", "1", "2", "0");
        assertThat(seen.get("table").length()).isEqualTo(1_000_000);
    }

    @Test
    void looksAtObjectsWithoutCallingThem() {
        Traced<TracedStep> traced =
                steps(main("Node root = new Node(); root.fail = root;\nList<Node> all = List.of(root);", """
                static class Node { Node fail;
                    public String toString() { System.out.print("called"); return ""; } }"""), "");

        Map<String, Variable> seen = variables(last(traced.records()));
        assertThat(seen.get("root").cells()).containsExactly("fail = Node 1");
        assertThat(seen.get("all").cells()).containsExactly("Node 1");
        assertThat(traced.output().text()).isEmpty();
    }

    @Test
    void everyKindOfCodeStillVerifiesAndBehaves() {
        String source = main("""
                long total = 0; double half = 0.5; Object o = "ab";
                StringBuilder built =
                        new StringBuilder(total > 0 ? "x"
                                : new String(new char[] {'y'}));
                if (o instanceof String text && !text.isEmpty()) total += text.length();
                try (Scanner in = new Scanner(System.in)) {
                    synchronized (o) { total += switch (in.next()) { case "a" -> 1; default -> 2; }; }
                } finally { total += new Child(3).size; }
                java.util.function.LongUnaryOperator twice = x -> x * 2 + built.length();
                Thread other = new Thread(() -> built.append("z")); other.start(); other.join();
                System.out.print(twice.applyAsLong(total) + " " + new Pair(1, half) + Side.LEFT);
                System.exit(0);""", """
                record Pair(int a, double b) {} enum Side { LEFT }
                static class Parent { final int size; Parent(int size) { this.size = size; } }
                static class Child extends Parent { Child(int n) { super(n > 0
                        ? n : 0); } }""");

        with(source, tracer -> {
            Traced<Void> counted = tracer.count(TraceJobs.on("a"), PLENTY);
            Traced<TracedStep> stepped = tracer.steps(TraceJobs.on("a"), PLENTY, 0, PLENTY);
            assertThat(counted.output().text())
                    .isEqualTo("14 Pair[a=1, b=0.5]LEFT")
                    .isEqualTo(stepped.output().text());
            return assertThat(stepped.records()).hasSize((int) counted.steps());
        });
    }

    @Test
    void stopsALoopThatCatchesEverythingAfterTheGivenSteps() {
        String source = main(
                "int i = 0;\nwhile (true) { try { synchronized (args) { while (i >= 0) i %= 7; } } catch (Throwable t) {} finally { i = 0; } }");

        Traced<TracedStep> traced = with(source, tracer -> tracer.steps(TraceJobs.on(""), 5000, 4998, PLENTY));

        assertThat(traced.end()).isEqualTo(Traced.End.OUT_OF_STEPS);
        assertThat(traced.last()).contains(new Place("Main.java", 5));
        assertThat(traced.records()).extracting(TracedStep::number).containsExactly(4998L, 4999L);
    }

    @Test
    void stopsWhenTheBytesRunOut() {
        Traced<TracedStep> traced = with(
                main("for (int i = 0; i >= 0; i++) {}"), tracer -> tracer.steps(TraceJobs.on(""), PLENTY, 0, 2000));

        assertThat(traced.end()).isEqualTo(Traced.End.OUT_OF_BYTES);
        assertThat(traced.records()).hasSizeBetween(10, 100);
    }

    @Test
    void keepsTheStepsBeforeACrash() {
        Traced<TracedStep> traced = steps(main("int[] a = new int[2];\nint i = 2;\na[i] = 1;"), "");

        assertThat(traced.end()).isEqualTo(Traced.End.FAILED);
        assertThat(traced.crash().orElseThrow().line()).isEqualTo(6);
        assertThat(variables(last(traced.records())).get("i").text()).isEqualTo("2");
    }

    @Test
    void chargesCallsByTheLettersThatTheyCover() {
        Traced<Void> traced = count(main("""
                String s = new Scanner(System.in).next();
                char[] c = s.toCharArray();
                s.substring(2);
                Arrays.mismatch(c, 0, 9, c, 1, 10);
                s.indexOf("aab");
                s.equals("aaaa");
                s.startsWith("aab", 1);
                System.arraycopy(c, 0, c, 1, 5);
                new StringBuilder().append(s).insert(0, 'x');"""), "aaaaaaaaab", PLENTY);

        assertThat(traced.lines())
                .extracting(LineCount::letters)
                .containsExactly(0L, 10L, 8L, 8L, 25L, 0L, 2L, 5L, 21L, 0L);
    }

    @Test
    void theJudgeWeighsLettersAsTheSandboxDoes() {
        assertThat(LineCount.LETTERS_A_STEP).isEqualTo(Trace.LETTERS_A_STEP);
    }

    @Test
    void aMethodTooLongForProbesRunsUnwatched() {
        String source = main(
                "System.out.print(big());",
                "static int big() { int x = 0;\n" + "x++;\n".repeat(12_000) + "return x; }");

        Traced<Void> traced = count(source, "", PLENTY);

        assertThat(traced.output().text()).isEqualTo("12000");
        assertThat(traced.steps()).isEqualTo(2);
    }

    /** Its jumps no longer reach, and ASM refuses the work of mending them. */
    @Test
    void soDoesOneWithTooManyBranches() {
        String unused =
                IntStream.range(0, 5000).mapToObj(i -> "long u" + i + ";").collect(Collectors.joining());
        String shown =
                IntStream.range(0, 20).mapToObj(i -> "int v" + i + " = x;").collect(Collectors.joining());
        String big = "static int big(int x) {" + unused + shown + "\nwhile (x < 9) {\n"
                + "if (x > 9) x++;\n".repeat(120) + "x++; } return x; }";

        assertThat(steps(main("System.out.print(big(8));", big), "").output().text())
                .isEqualTo("9");
    }

    @Test
    void aForgedTraceIsLost() {
        Traced<Void> traced = count(main("""
                var exit = Runtime.class.getMethod("halt", int.class);
                new FileOutputStream(FileDescriptor.out).write(new byte[] {1, 2, 3, 0, 0, 0, 3});
                exit.invoke(Runtime.getRuntime(), 0);"""), "", PLENTY);

        assertThat(traced.end()).isEqualTo(Traced.End.LOST);
    }
}
