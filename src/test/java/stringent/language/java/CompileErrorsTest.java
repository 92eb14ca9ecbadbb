package stringent.language.java;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.judge.Programs.LENGTH;
import static stringent.judge.Programs.SOLVE;
import static stringent.judge.Programs.main;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.judge.Judgement;
import stringent.judge.Programs;
import stringent.judge.Verdict;
import stringent.language.Diagnostic;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

class CompileErrorsTest {
    static Stream<Arguments> uploads() {
        return Stream.of(
                arguments("empty", "A.java", ""),
                arguments("empty", "A.java", " \r\n"),
                arguments("no main", "A.java", "// only a comment"),
                arguments("no main", "A.java", "class A { int f() { return 1; } }"),
                arguments(
                        "cannot start this main",
                        "A.java",
                        "class A { public static int main(String[] a) { return 0; } }"),
                arguments(
                        "One and Two",
                        "A.java",
                        "class One { public static void main(String[] a) {} } class Two { public static void main(String[] a) {} }"),
                arguments("Remove the package line", "A.java", "package java.homework;" + main("")),
                arguments(".class file", "A.java", "\u00ca\u00fe\u00ba\u00be\0\0\0="),
                arguments("Word document", "report.docx", "PK\3\4....word/document.xml"),
                arguments("PDF", "A.java", "%PDF-1.7"),
                arguments("binary file", "A.java", "\1\2\0\0\0\3\4\0\7\1\1\0"),
                arguments("C or C++", "", "#include <bits/stdc++.h>\nint main() {}"),
                arguments("Python", "", "s = input()\nprint(len(s))"),
                arguments("Python", "kmp.py", "import os\nfor x in y: pass"),
                arguments("import is unused", "A.java", "import javafx.util.Pair;\n" + main("")),
                arguments(
                        "import is unused",
                        "A.java",
                        "import com.sun.org.apache.xpath.internal.operations.Bool;\n" + main("")),
                arguments("standard library", "A.java", "import org.junit.*;\n" + main("")),
                arguments("Check its spelling", "A.java", "import java.utils.*;\n" + main("")),
                arguments("no-break space", "A.java", main("int\u00a0n = 1;")),
                arguments("1 MiB", "A.java", main(SOLVE) + " ".repeat(SourceSet.MAX_BYTES)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("uploads")
    void saysWhatIsWrongWithAnUpload(String words, String name, String bytes) {
        Judgement judgement = Programs.judge(LENGTH, new SourceFile(name, bytes.getBytes(ISO_8859_1)));
        assertThat(judgement.verdict()).isEqualTo(Verdict.CE);
        assertThat(judgement.message()).contains(words);
    }

    static Stream<Arguments> strayCharacters() {
        return Stream.of(
                arguments(
                        "int n = 0；",
                        "； (U+FF1B, full-width semicolon). Switch your input method to English, and type ;"),
                arguments("Math.abs（1);", "type ( instead"),
                arguments("int[] a = new int【1];", "type [ instead"),
                arguments("int n = ５;", "type 5 instead"),
                arguments("int n = 1５;", "type 5 instead"),
                arguments("ｉnt n = 5;", "type i instead"),
                arguments("int count = 0; сount++;", "(U+0441, cyrillic small letter es). Type c instead"),
                arguments("String s = “a”;", "left double quotation mark). Type \" instead"),
                arguments("String s = \"a”;", "right double quotation mark). Type \" instead"),
                arguments("char c = 'a’;", "Type ' instead"),
                arguments("int i = 1; i–;", "Type - or -- instead"),
                arguments("boolean b = 1 ≤ 2;", "Type <= instead"),
                arguments("\u3000int n;", "U+3000 (ideographic space). Replace each with an ordinary space"),
                arguments("int n = \u200b1;", "invisible character here, U+200B (zero width space). Delete it"),
                arguments("int n = 3²;", "only in a comment or a string"),
                arguments("int n = 1; 😀", "😀 (U+1F600, grinning face)"),
                arguments("```java", "Delete that line"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("strayCharacters")
    void namesAStrayCharacterAndWhatToType(String body, String words) {
        assertThat(Programs.judge(main(body)).message()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"int n = 个数;", "int n = сумма;", "int n = missing; // 注意；“a”"})
    void blamesNoCharacterThatJavaAllows(String body) {
        assertThat(Programs.judge(main(body)).diagnostics())
                .extracting(Diagnostic::advice)
                .containsExactly("");
    }

    @Test
    void pointsAtTheStudentsOwnLineAndColumn() {
        Judgement judgement = Programs.judge(main("int a;\n\tint b = missing;").replace("\n", "\r\n"));
        assertThat(judgement.message()).startsWith("Main.java, line 5: cannot find symbol");
        assertThat(judgement.diagnostics()).singleElement().satisfies(error -> {
            assertThat(error.line()).isEqualTo(5);
            assertThat(error.column()).isEqualTo(10);
            assertThat(error.sourceLine()).isEqualTo("\tint b = missing;");
        });
    }

    @Test
    void givesEachPieceOfAdviceOnceBesideItsError() {
        Judgement judgement = Programs.judge("import a.One;\nimport a.Two;\nimport b.*;\n" + main(""));

        assertThat(judgement.diagnostics())
                .filteredOn(error -> !error.advice().isEmpty())
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error.line() + error.advice()).startsWith("1The import is unused"),
                        error -> assertThat(error.line() + error.advice()).startsWith("3Only the standard library"));
    }

    @Test
    void anyNoiseIsACompileError() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            byte[] noise = new byte[1 + random.nextInt(3000)];
            random.nextBytes(noise);
            Judgement judgement = Programs.judge(LENGTH, new SourceFile(new String(noise, ISO_8859_1), noise));
            assertThat(judgement.verdict()).as(judgement.message()).isEqualTo(Verdict.CE);
        }
    }

    static Stream<Arguments> bombs() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(i -> "static final String S" + i + " = S" + (i - 1) + " + S" + (i - 1) + ";")
                .collect(Collectors.joining("", "static final String S0 = \"ab\";", ""));
        // Inferring the types of all these calls together takes javac minutes.
        String entries = "Map.ofEntries(" + "Map.entry(1, List.of(1)), ".repeat(1500) + "Map.entry(1, List.of()));";
        return Stream.of(
                arguments("swells", "out of memory", main("", doubling)),
                arguments(
                        "nests",
                        "out of memory",
                        main("int x = " + "(".repeat(125_000) + "1" + ")".repeat(125_000) + ";")),
                arguments("hangs", "stopped after 10 seconds", main(entries)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("bombs")
    void sourceThatOverwhelmsTheCompilerIsRefusedAndTheNextOneCompiles(String kind, String words, String source) {
        Judgement judgement = Programs.judge(source);
        assertThat(judgement.verdict()).as(judgement.message()).isEqualTo(Verdict.CE);
        assertThat(judgement.message()).contains(words);
        assertThat(Programs.judge(main(SOLVE)).verdict()).isEqualTo(Verdict.AC);
    }
}
