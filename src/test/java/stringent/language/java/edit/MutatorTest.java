package stringent.language.java.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.language.Mutant;
import stringent.language.SourceFile;

class MutatorTest {
    private static List<Mutant> slipsOf(String source) {
        return new JavaMutations(List.of(new SourceFile("A.java", source))).slips();
    }

    private static List<String> linesFor(String statement) {
        return slipsOf("class A { void f(int a, int b) {\n" + statement + "\n} }").stream()
                .map(Mutant::changedLine)
                .toList();
    }

    @Test
    void movesTheBoundaryOfEachComparison() {
        assertThat(linesFor("boolean c = a < b == a >= b;"))
                .containsExactlyInAnyOrder(
                        "boolean c = a <= b == a >= b;", "boolean c = a < b != a >= b;", "boolean c = a < b == a > b;");
    }

    @Test
    void movesNumbersByOneButNeverZeroBelowZero() {
        assertThat(linesFor("int c = a * 2 + 0;"))
                .containsExactlyInAnyOrder("int c = a * 3 + 0;", "int c = a * 1 + 0;", "int c = a * 2 + 1;");
    }

    @Test
    void runsALoopOnceOrEndsItAStepEarlyOrLateOrEmptiesIt() {
        assertThat(linesFor("while (a < b) { a++; }"))
                .containsExactlyInAnyOrder(
                        "if (a < b) { a++; }",
                        "while (a < b - 1) { a++; }",
                        "while (a <= b) { a++; }",
                        "while (a < b) { /* dropped */ }");
    }

    @Test
    void narrowsLongsAndNamesEachMutantOnce() {
        assertThat(linesFor("long c = (long) a, d = 1L;"))
                .containsExactlyInAnyOrder(
                        "int c = (long) a, d = 1L;", "long c = (int) a, d = 1L;", "long c = (long) a, d = 1;");
    }

    @Test
    void leavesTextCommentsAndTypeArgumentsAlone() {
        assertThat(linesFor("java.util.List<String> c = g(\"a < 1\", '1'); // while (a < 2)"))
                .isEmpty();
    }

    @Test
    void namesAMutantByItsLineAndColumn() {
        assertThat(slipsOf("class A {\n  boolean f(int a, int b) { return a > b; }\n}"))
                .extracting(Mutant::name)
                .containsExactly("2:38 > to >=");
    }
}
