package stringent.language.java.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

class ExportedSourceTest {
    @TempDir
    Path folder;

    private ExportedSource compiled(SourceFile sent) throws IOException {
        ExportedSource source = ExportedSource.of(sent);
        Path file =
                Files.write(folder.resolve(source.file().name()), source.file().bytes());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();
        return source;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "public class Kmp {}\r\n",
                "// public class Old {\n/* public class Older { */ public /**/ final class Kmp {}",
                "class A { String s = \"}\\\" public class B {\"; char c = '}'; public class In {} } public enum Kmp {}",
                "class A { String s = \"\"\"\n } \" public class B { \\\"\"\" \"\"\"; } public record Kmp(int a) {}",
                "@interface A { Class<?>[] value(); } @A({String.class}) public @A2 class Kmp {} @interface A2 {}",
                "// \\u000a \\u0070ublic class \\u004bmp {} // \\\\u000a public class B {}",
                "import java.util.*;; public interface Kmp<T extends List<T>> {}"
            })
    void namesTheFileAfterItsPublicClassAndChangesNothingInIt(String text) throws IOException {
        for (String name : new String[] {"", "Main.java"}) {
            SourceFile file = compiled(new SourceFile(name, text)).file();
            assertThat(file.name()).isEqualTo("Kmp.java");
            assertThat(file.bytes()).isEqualTo(text.getBytes(UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "GBK"})
    void anyEncodingBecomesUtf8WithoutAMark(String charset) throws IOException {
        String text = "// 字符串匹配\npublic class Kmp {}";
        byte[] bytes = ((charset.startsWith("UTF") ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));

        assertThat(compiled(new SourceFile("kmp (1).java.txt", bytes)).file().bytes())
                .isEqualTo(text.getBytes(UTF_8));
    }

    @Test
    void severalFilesGetPathsOfTheirOwnByPackage() {
        SourceSet sources = new SourceSet(
                List.of(
                        new SourceFile("x/1.java", "package a; public class Node {}"),
                        new SourceFile("2.java", "package b; public class Node {}"),
                        new SourceFile("x/Parts.java", "class One {}"),
                        new SourceFile("y/Parts.java", "class Two {}")),
                List.of());
        assertThat(ExportedSource.tree(sources))
                .extracting(SourceFile::name)
                .containsExactly("a/Node.java", "b/Node.java", "Parts.java", "_Parts.java");
    }

    @Test
    void ofSeveralPublicClassesTheOneWithMainStaysPublic() throws IOException {
        String rest = " class Table {}\npublic class Kmp { public static void main(String[] args) {} }";
        ExportedSource source = compiled(new SourceFile("", "package hw . one; public" + rest));

        assertThat(source.folders()).containsExactly("hw", "one");
        assertThat(source.file().text()).isEqualTo("package hw . one; /* public */" + rest);
    }

    @Test
    void withoutAPublicClassTheJudgesNameForTheFileHolds() throws IOException {
        assertThat(compiled(new SourceFile("", "class Kmp {}")).file().name()).isEqualTo("Main.java");
        assertThat(compiled(new SourceFile("mine (2).txt", "class Kmp {}"))
                        .file()
                        .name())
                .isEqualTo("mine.java");
        assertThat(ExportedSource.of(new SourceFile("", "public record Pair() {} void main() {}"))
                        .file()
                        .name())
                .isEqualTo("Main.java");
    }

    @Test
    void whatIsNoJavaStaysAsItWasSent() {
        for (SourceFile sent : new SourceFile[] {
            new SourceFile("Main.class", new byte[] {-54, -2, -70, -66, 0, 0, 0, 61}),
            new SourceFile("a.py", "print(1)")
        }) {
            assertThat(ExportedSource.of(sent).file()).isSameAs(sent);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/* ", "\"\\", "\"\"\" \"", "\\u", "public class A {}", "(", "}"})
    void survivesTheLargestSourceOfAnyOnePiece(String piece) {
        SourceFile sent = new SourceFile("", piece.repeat(SourceSet.MAX_BYTES / piece.length()));

        assertThat(ExportedSource.of(sent).file().name()).endsWith(".java");
    }
}
