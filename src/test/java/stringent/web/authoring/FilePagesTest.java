package stringent.web.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import stringent.problem.PackageFiles;
import stringent.web.Visitor.Reply;

class FilePagesTest extends AsAnAuthor {
    @Test
    void aFigureIsServedAndNoNameLeadsOutOfTheDraft() {
        String base = start();
        author.upload(base + "/files", "file", "a.png", new byte[] {1, 0, 0, 2}, "folder", "statement");

        assertThat(author.get(base + "/figures?name=a.png").bytes()).containsExactly(1, 0, 0, 2);
        assertThat(author.upload(base + "/files", "file", "a", new byte[] {1}, "folder", "../x")
                        .text())
                .contains("leads out of the package");
    }

    @Test
    void figuresAndAttachmentsAreServedWhateverTheirNames() throws IOException {
        List<String> names = List.of("100%.png", "saved%20so.png", "a b.png", "a+b&c;d.png", "#1.png", "图.png");
        String statement = "![](100%.png) ![](100%25.png) ![](saved%20so.png) ![](a%20b.png) ![](<a b.png>)"
                + " ![](a+b&c;d.png) ![](%231.png) ![](图.png)";
        PackageFiles archive = files("1.in", "a\n", "1.out", "a\n", "Reference.java", ECHO);
        String base = author.upload("/authoring/imports", "archive", "odd.zip", zip(archive))
                .location();
        save(base, author.get(base), "statement", statement);
        for (String name : names) {
            author.upload(base + "/files", "file", name, name.getBytes(UTF_8), "folder", "statement");
        }
        author.upload(base + "/files", "file", "5% + more.txt", "more".getBytes(UTF_8), "folder", "attachments");
        verify(base);
        author.post(base + "/publish");
        List<String> figures = List.of(
                "100%.png", "100%.png", "saved%20so.png", "a b.png", "a b.png", "a+b&c;d.png", "#1.png", "图.png");

        assertThat(filesLinkedFrom(base)).isEqualTo(figures);
        assertThat(filesLinkedFrom("/problems/" + draft().name()))
                .startsWith(figures.toArray(String[]::new))
                .endsWith("more");
        assertThat(author.get(base + "/figures?name=5%25+%2B+more.txt").body()).isEqualTo("more");
        assertThat(author.status(base + "/figures?name=5%25.png")).isEqualTo(404);
    }

    @Test
    void anUploadSaysWhenItsEncodingWasGuessed() {
        String base = start();
        String text = "Найдите самую длинную грань строки.";

        Reply guessed = author.upload(
                base + "/files",
                "file",
                "problem.en.md",
                text.getBytes(Charset.forName("windows-1251")),
                "folder",
                "statement");
        assertThat(author.follow(guessed).text()).contains("is not UTF-8, and was read as windows-1251");

        Reply sure =
                author.upload(base + "/files", "file", "problem.en.md", text.getBytes(UTF_8), "folder", "statement");
        assertThat(author.follow(sure).text()).contains("Stored").doesNotContain("UTF-8");
    }

    private List<String> filesLinkedFrom(String page) {
        return Pattern.compile("(?:src|href)=\"([^\"]*\\?name=[^\"]*)")
                .matcher(author.get(page).body())
                .results()
                .map(link -> author.get(link.group(1)).body())
                .toList();
    }
}
