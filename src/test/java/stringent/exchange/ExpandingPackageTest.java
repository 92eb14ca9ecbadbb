package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.problem.TestPackages.MANIFEST;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.exchange.latex.Latex;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.TestPackages;

/** Packages within every limit on size that ask for gigabytes or hours. Each is read or refused at once. */
class ExpandingPackageTest {
    private static final PackageFiles SOUND = TestPackages.bare("data/secret/1.in", "a\n", "data/secret/1.ans", "a\n");
    private static final String LONG = "a".repeat(900_000);

    @Test
    void aLongConstantInManyFiles() {
        assertRefused(
                withMany(SOUND, 5000, "submissions/accepted/%d.java", "{{a}}")
                        .with(Layout.MANIFEST, MANIFEST + "constants: {a: " + "a".repeat(10_000) + "}"),
                "over 16 MiB written out");
    }

    @Test
    void manyLargeSettingsFiles() {
        assertRefused(withMany(SOUND, 200, "data/secret/%d/test_group.yaml", "#" + LONG), "over 2 MiB together");
    }

    @Test
    void longFlagsThatManyGroupsInherit() {
        PackageFiles legacy = TestPackages.files("data/testdata.yaml", "output_validator_flags: " + "a".repeat(20_000));
        assertRefused(withMany(legacy, 500, "data/secret/%d/1.in", ""), "at most 2000 characters");
    }

    @Test
    void oneFileUsedForManyTests() {
        Content gigabyte = Content.stored(1_000_000_000, "0".repeat(64), InputStream::nullInputStream);
        assertThatThrownBy(PackageFiles.of(Map.of("1.in", gigabyte, "2.in", gigabyte, "3.in", gigabyte))::hash)
                .hasMessageContaining("over 2 GB");
    }

    @Test
    void anEmptyFilePackedAsEndlessEmptyBlocks(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("padded.zip");
        try (var zip = new ZipArchiveOutputStream(Files.newOutputStream(path))) {
            var entry = new ZipArchiveEntry("1.in");
            entry.setMethod(ZipArchiveEntry.DEFLATED);
            entry.setSize(0);
            entry.setCrc(0);
            entry.setCompressedSize(5000);
            zip.addRawArchiveEntry(entry, Content.of(new byte[5000]).open());
        }
        assertThatThrownBy(() -> PackageFiles.fromZip(path)).hasMessageContaining("far larger packed");
    }

    @Test
    void patternsOfManyStarsOverLongNames() {
        PackageFiles files = withMany(SOUND, 20, "submissions/rejected/" + "a".repeat(300) + "%d.java", "")
                .with(Layout.EXPECTATIONS, "'*/" + "*a".repeat(30) + "b': {permitted: [AC]}");
        assertThat(Imports.of(files).load().solutions())
                .hasSize(20)
                .allMatch(solution -> solution.permitted().size() == 4);
    }

    @Test
    void linesFromEachOfWhichASearchWouldReadToTheEnd() {
        String blank = "\n".repeat(200_000);
        assertThat(Imports.of(SOUND.with("domjudge-problem.ini", blank + "a\ntimelimit=3"))
                        .load()
                        .limits()
                        .cpu())
                .hasSeconds(3);

        String source = "import stringent.algorithms.Kmp;\nclass A {}" + blank + "a/*" + "\nimport a".repeat(5_000)
                + "\npublic " + "final ".repeat(10_000) + "*/";
        assertThat(Standalone.of(TestPackages.files("A.java", source)).get("A.java"))
                .contains("class Kmp");
    }

    @Test
    void latexThatGrowsWithItsNesting() {
        String latex = "\\begin{quote}".repeat(38) + "x\\par ".repeat(100_000);
        assertThatThrownBy(() -> Latex.toMarkdown(latex, PackageFiles.EMPTY))
                .hasMessageContaining("too long to convert");
    }

    @Test
    void latexThatIsSlowToSearchOrToNormalise() {
        String name = "\\end{".repeat(50_000) + "}".repeat(50_000);
        assertThatThrownBy(() -> Latex.toMarkdown("\\begin{" + name + "}" + name, PackageFiles.EMPTY))
                .hasMessageContaining("\\begin with no name");
        String marks = "\u0301".repeat(100_000) + "\u0327".repeat(100_000);
        assertThat(Latex.toMarkdown("\\'{" + marks + "}", PackageFiles.EMPTY).markdown())
                .startsWith(marks);
    }

    private static PackageFiles withMany(PackageFiles files, int count, String name, String text) {
        Content content = Content.of(text);
        Map<String, Content> more = new HashMap<>();
        for (int i = 0; i < count; i++) {
            more.put(name.formatted(i), content);
        }
        return files.withAll(more);
    }

    private static void assertRefused(PackageFiles files, String words) {
        assertThatThrownBy(() -> Imports.of(files).load())
                .isInstanceOf(UserError.class)
                .hasMessageContaining(words);
    }
}
