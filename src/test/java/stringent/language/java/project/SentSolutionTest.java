package stringent.language.java.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.language.java.project.Projects.APP;
import static stringent.language.java.project.Projects.COUNTER;
import static stringent.language.java.project.Projects.picked;
import static stringent.language.java.project.Projects.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.language.CompileError;
import stringent.language.SentFile;
import stringent.language.SentSolution;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

class SentSolutionTest {
    @TempDir
    Path folder;

    private static List<String> leftOut(SourceSet sources) {
        return sources.leftOut().stream()
                .map(left -> left.reason() + " " + left.file())
                .toList();
    }

    private static void assertRefused(byte[] zip, String words) {
        assertThatThrownBy(() -> SentSolution.of("a.zip", zip))
                .isInstanceOf(CompileError.class)
                .hasMessageContaining(words);
    }

    private static String[] classes(int count, int paddingBytes) {
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> Stream.of("C" + i + ".java", "class C" + i + " {}" + " ".repeat(paddingBytes)))
                .toArray(String[]::new);
    }

    @Test
    void aMavenProjectGivesTheSameFromAZipAndFromAFolder() throws IOException {
        String[] project = Projects.maven(COUNTER);
        for (SourceSet sources : List.of(picked(project), SentSolution.at(List.of(Projects.write(folder, project))))) {
            assertThat(sources.names()).containsExactly("App.java", "text/Counter.java");
            assertThat(sources.files().get(1).text()).isEqualTo(COUNTER);
            assertThat(leftOut(sources))
                    .containsExactly(
                            "TEST kmp/src/test/java/CounterTest.java",
                            "DESCRIPTOR kmp/src/main/java/module-info.java",
                            "BUILD_OUTPUT kmp/target/",
                            "SETTINGS kmp/.idea/",
                            "NOT_SOURCE kmp/pom.xml",
                            "LITTER __MACOSX/");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    bin/hw/App.java                 | package hw; class App {}                 | BUILD_OUTPUT bin/
                    out/production/p/hw/App.class   | x                                        | BUILD_OUTPUT out/
                    build/generated/Made.java       | class Made {}                            | BUILD_OUTPUT build/
                    dist/p.jar                      | x                                        | BUILD_OUTPUT dist/
                    src/hw/App.class                | x                                        | BUILD_OUTPUT src/hw/App.class
                    test/hw/Cases.java              | package hw; class Cases {}               | TEST test/hw/Cases.java
                    src/hw/Checks.java              | import static org.junit.Assert.*;        | TEST src/hw/Checks.java
                    src/hw/Old.java                 | class Old extends junit.framework.TestCase {} | TEST src/hw/Old.java
                    src/hw/Ng.java                  | class Ng { @org.testng.annotations.Test void f() {} } | TEST src/hw/Ng.java
                    src/hw/package-info.java        | package hw;                              | DESCRIPTOR src/hw/package-info.java
                    src/hw/build/Later.java         | ''                                       | EMPTY src/hw/build/Later.java
                    .history/src/hw/App_2024.java   | class App {}                             | SETTINGS .history/
                    nbproject/project.xml           | x                                        | SETTINGS nbproject/
                    p.iml                           | x                                        | SETTINGS p.iml
                    src/hw/._App.java               | x                                        | LITTER src/hw/._App.java
                    src/hw/App.java~                | x                                        | NOT_SOURCE src/hw/App.java~
                    data/long/1.in                  | x                                        | NOT_SOURCE data/
                    """)
    void leavesOutAndSaysWhy(String name, String text, String said) {
        SourceSet sources = picked("src/hw/App.java", APP, "src/hw/text/Counter.java", COUNTER, name, text);
        assertThat(sources.names()).containsExactly("App.java", "text/Counter.java");
        assertThat(leftOut(sources)).containsExactly(said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    src/hw/build/Table.java  | package hw.build; class Table {}
                    src/out/Printer.java     | package out; class Printer {}
                    src/test/Demo.java       | package test; class Demo {}
                    src/hw/Test.java         | package hw; class Test { String s = "org.junit"; } // import org.junit.Test;
                    src/hw/Stray.java        | import org.junit.Test; class Stray { void main() { System.in.read(); } }
                    src/hw/Solution.java     | class Solution { @org.junit.Test void check() {} }
                    src/hw/Saved.java.txt    | package hw; class Saved {}
                    build/Counter.java       | class Counter {}
                    """)
    void keepsWhatOnlyLooksAsIfItWereNoSource(String name, String text) {
        SourceSet sources = picked("src/hw/App.java", APP, name, text);
        assertThat(sources.files()).hasSize(2);
        assertThat(sources.leftOut()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"test/", "build/src/", "Tests/out/"})
    void aProjectMayItselfBeCalledSo(String root) {
        assertThat(picked(root + "A.java", "class A {}", root + "B.java", "class B {}")
                        .names())
                .containsExactly("A.java", "B.java");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 字符串作业, 匹配", "IBM437, Übung größer, Zähler"})
    void readsTheNamesOfAWindowsZip(String charset, String project, String type) {
        byte[] zip = zip(
                Charset.forName(charset),
                project + "\\src\\",
                "",
                project + "\\src\\App.java",
                APP,
                project + "\\src\\" + type + ".java",
                "class " + type + " {}");
        assertThat(SentSolution.of("", zip).names()).containsExactly("App.java", type + ".java");
    }

    @Test
    void filesOfOneNameAreToldApartByPackageAndACopyIsLeftOut() {
        SourceSet sources = SentSolution.of(Stream.of("package a;", "package b.c;", "package a;")
                .map(line -> SentFile.of("Node.java", (line + " class Node {}").getBytes(UTF_8)))
                .toList());
        assertThat(sources.names()).containsExactly("a/Node.java", "b/c/Node.java");
        assertThat(leftOut(sources)).containsExactly("COPY Node.java");
        assertThatThrownBy(() -> SentSolution.of(List.of(
                        SentFile.of("A.java", "class A {}".getBytes(UTF_8)),
                        SentFile.of("A.java", "class A { }".getBytes(UTF_8)))))
                .hasMessageContaining("Two different files are both A.java");
    }

    @Test
    void takesAllThatTheLimitsAllowAndCountsNoTest() {
        List<String> project = new ArrayList<>(List.of(classes(50, 20_000)));
        project.addAll(List.of("CounterTest.java", Projects.UNIT_TEST + " ".repeat(100_000)));
        assertThat(picked(project.toArray(String[]::new)).files()).hasSize(50);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused(zip(classes(51, 0)), "There are 51 source files");
        assertRefused(zip(classes(600, 0)), "at most 50");
        assertRefused(zip(classes(2, 600_000)), "over 1 MiB");
        assertRefused(zip(classes(1, 30 << 20)), "over 1 MiB");
        assertRefused(Arrays.copyOf(zip(classes(1, 0)), SentSolution.MAX_ZIP_BYTES + 1), "over 20 MB");
    }

    @Test
    void believesNoSizeThatAZipStates() {
        assertRefused(statingSize(zip("zeros.bin", "0"), 2_000_000_000), "would unpack to over 200 MB");
        assertRefused(statingSize(zip("A.java", " ".repeat(500_000)), 1000), "A.java in the zip is damaged");
    }

    private static byte[] statingSize(byte[] zip, int sizeBytes) {
        int directory = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(directory + 24, sizeBytes)
                .array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../A.java", "src/../../notes.txt", "/tmp/A.java", "..\\A.java", "C:\\A.java"})
    void refusesAPathThatLeadsOut(String name) {
        assertRefused(zip("App.java", APP, name, "class A {}"), "leads out of the zip");
    }

    @Test
    void saysWhatThereWasInPlaceOfSources() {
        assertRefused(zip("bin/App.class", "x", "inner.zip", "x"), "Build output: bin/\nNot source code: inner.zip");
        assertRefused(zip(), "no Java source");
        assertRefused(Arrays.copyOf(zip("App.java", APP), 100), "damaged or cut short");
    }

    @Test
    void aDamagedZipIsRefusedOrReadRight() {
        byte[] whole = zip("App.java", APP, "Counter.java", COUNTER);
        Random random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            byte[] zip = whole.clone();
            zip[4 + random.nextInt(zip.length - 4)] = (byte) random.nextInt(256);
            try {
                assertThat(SentSolution.of("a.zip", zip).files())
                        .extracting(SourceFile::text)
                        .isSubsetOf(APP, COUNTER);
            } catch (CompileError refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
    }

    @Test
    void aLongListOfWhatWasLeftOutIsCut() {
        String[] project = Stream.concat(
                        Stream.of("App.java", APP),
                        IntStream.range(0, 400).boxed().flatMap(i -> Stream.of(i + ".in", "")))
                .toArray(String[]::new);
        assertThat(leftOut(picked(project))).hasSize(31).endsWith("NOT_SOURCE …");
    }

    @Test
    void followsNoLinkToAFolder() throws IOException {
        Projects.write(folder, "App.java", APP);
        Files.createSymbolicLink(folder.resolve("loop"), folder);
        assertThat(leftOut(SentSolution.at(List.of(folder)))).containsExactly("NOT_SOURCE loop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.zip", "A.ZIP", "upload"})
    void aZipBesideOtherFilesIsRefusedButOneInAFolderIsLeftOut(String name) throws IOException {
        byte[] zip = zip("App.java", APP);
        SentFile loose = SentFile.of("Counter.java", COUNTER.getBytes(UTF_8));
        Path project = Projects.write(folder, "Counter.java", COUNTER);
        Path zipped = Files.write(folder.resolve(name), zip);

        assertThatThrownBy(() -> SentSolution.of(List.of(loose, SentFile.of(name, zip))))
                .isInstanceOf(CompileError.class)
                .hasMessageContaining(name + " is a zip, and a zip must be sent alone");
        assertThatThrownBy(() -> SentSolution.at(List.of(zipped, folder.resolve("Counter.java"))))
                .hasMessageContaining(name + " is a zip, and a zip must be sent alone");
        assertThat(leftOut(SentSolution.at(List.of(project)))).containsExactly("NOT_SOURCE " + name);
        assertThat(leftOut(SentSolution.of(List.of(loose, SentFile.of("old/" + name, zip), SentFile.of("a.jar", zip)))))
                .containsExactlyInAnyOrder("NOT_SOURCE old/", "NOT_SOURCE a.jar");
    }
}
