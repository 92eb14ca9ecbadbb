package stringent.problem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.problem.TestPackages.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;

class PackageFilesTest {
    private static final int CRC_AT = 16;
    private static final int SIZE_AT = 24;

    @TempDir
    Path folder;

    @Test
    void aFolderAndAZipGiveBackTheSameFiles() {
        PackageFiles files = files("a/甲.in", "1\n", "a/乙.in", "2\n", "b c+d.txt", "", "v/run", "#!/bin/sh\n");

        assertThat(PackageFiles.fromFolder(TestPackages.writeFolder(files, folder.resolve("p")))
                        .hash())
                .isEqualTo(files.hash());
        assertThat(PackageFiles.fromZip(TestPackages.writeZip(files, folder.resolve("p.zip")))
                        .hash())
                .isEqualTo(files.hash());
        assertThat(folder.resolve("p/v/run")).isExecutable();
    }

    @Test
    void neverWritesOverAFolder() {
        Path taken = TestPackages.writeFolder(files("mine", "1"), folder.resolve("p"));

        assertThatThrownBy(() -> files("mine", "2").writeFolder(taken)).hasMessageContaining("already exists");
        assertThat(taken.resolve("mine")).hasContent("1");
    }

    @Test
    void leavesOutWhatFileManagersAndGitLeaveBehind() throws IOException {
        Path zip = zip(
                UTF_8, List.of("./p/1.in", "__MACOSX/p/._1.in", "p/.DS_Store", "p/.git/HEAD", "p\\sub\\2.in", "p/d/"));

        assertThat(PackageFiles.fromZip(zip).names()).containsExactly("p/1.in", "p/sub/2.in");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 测试数据/甲1.in",
        "IBM437, Übung é/1.in",
        "IBM866, тесты/1.in",
        "windows-31j, テスト/表1.in",
        "x-windows-949, 문자열/1.in",
        "UTF-8, données/1.in"
    })
    void readsNamesInTheCodePageOfTheirWindows(String charset, String name) throws IOException {
        assertThat(PackageFiles.fromZip(zip(Charset.forName(charset), List.of(name)))
                        .names())
                .containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../1.in", "a/../../1.in", "/etc/1.in", "..\\1.in", "C:\\1.in", "../"})
    void refusesANameThatLeadsOut(String name) throws IOException {
        Path zip = zip(UTF_8, List.of(name));

        assertThatThrownBy(() -> PackageFiles.fromZip(zip)).hasMessageContaining("leads out of the package");
    }

    @Test
    void refusesALinkInAZip() throws IOException {
        Path path = folder.resolve("p.zip");
        try (var zip = new ZipArchiveOutputStream(path)) {
            var link = new ZipArchiveEntry("1.in");
            link.setUnixMode(0120777);
            zip.putArchiveEntry(link);
            zip.closeArchiveEntry();
        }

        assertThatThrownBy(() -> PackageFiles.fromZip(path)).hasMessageContaining("1.in in the zip is a link");
    }

    @Test
    void followsALinkInAFolderOnlyWhileItStaysInside() throws IOException {
        Path root = TestPackages.writeFolder(files("1.in", "a"), folder.resolve("p"));
        Files.createSymbolicLink(root.resolve("2.in"), Path.of("1.in"));
        assertThat(PackageFiles.fromFolder(root).text("2.in")).isEqualTo("a");

        Files.createSymbolicLink(root.resolve("3.in"), Files.writeString(folder.resolve("outside"), "b"));
        assertThatThrownBy(() -> PackageFiles.fromFolder(root)).hasMessageContaining("3.in is a link");
    }

    @Test
    void takesTwentyThousandEntriesAndNoMore() throws IOException {
        assertThat(PackageFiles.fromZip(zipOf(20_000)).names()).hasSize(20_000);
        for (int count : List.of(20_001, 100_000)) {
            Path zip = zipOf(count);
            assertThatThrownBy(() -> PackageFiles.fromZip(zip)).hasMessageContaining("over 20,000 entries");
        }
    }

    @Test
    void refusesOverTwoGigabytesFromTheDirectoryAlone() throws IOException {
        Path zip = restate(zip(UTF_8, List.of("1.in", "2.in")), SIZE_AT, 1_000_000_001);

        assertThatThrownBy(() -> PackageFiles.fromZip(zip)).hasMessageContaining("over 2 GB unpacked");
    }

    @ParameterizedTest
    @CsvSource({SIZE_AT + ", 1", SIZE_AT + ", 1000", CRC_AT + ", 1"})
    void holdsAFileToWhatTheDirectoryStates(int field, int value) throws IOException {
        PackageFiles files = PackageFiles.fromZip(restate(zip(UTF_8, List.of("1.in")), field, value));

        assertThatThrownBy(() -> files.writeFolder(folder.resolve("out")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("1.in in the zip is damaged");
        assertThat(folder.toFile().list()).containsExactly("p.zip");
    }

    @Test
    void saysWhenAFileIsNoZip() throws IOException {
        Path text = Files.writeString(folder.resolve("p.zip"), "Rar!");

        assertThatThrownBy(() -> PackageFiles.fromZip(text)).hasMessageContaining("not a zip archive");
    }

    private Path zipOf(int entries) throws IOException {
        Path path = folder.resolve("p.zip");
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
            zip.setMethod(ZipOutputStream.STORED);
            for (int i : IntStream.range(0, entries).toArray()) {
                var entry = new ZipEntry(i + ".in");
                entry.setSize(0);
                entry.setCrc(0);
                zip.putNextEntry(entry);
            }
        }
        return path;
    }

    /** Each file holds its own name. */
    private Path zip(Charset charset, List<String> names) throws IOException {
        Path path = folder.resolve("p.zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(path), charset)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.getBytes(UTF_8));
            }
        }
        return path;
    }

    /** Changes a field of every entry in the zip's directory. */
    private static Path restate(Path zip, int field, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(zip);
        String text = new String(bytes, ISO_8859_1);
        for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(at + field, value);
        }
        return Files.write(zip, bytes);
    }
}
