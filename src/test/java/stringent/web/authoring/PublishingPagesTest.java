package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.exchange.Found;
import stringent.exchange.Packages;
import stringent.problem.PackageFiles;
import stringent.web.Visitor.Reply;

class PublishingPagesTest extends AsAnAuthor {
    @Test
    void aFailedVerificationShowsTheInputAndKeepsTheDraft() {
        String base = start();
        save(
                base,
                author.get(base),
                "reference",
                "class R { public static void main(String[] a) { throw new Error(\"broken\"); } }");
        String before = draft().filesHash();

        Reply page = verify(base);

        assertThat(page.text()).contains("Not verified", "broken", "abaab").doesNotContain("Ready to publish");
        assertThat(draft().filesHash()).isEqualTo(before);
        assertThat(author.post(base + "/publish").status()).isEqualTo(422);
    }

    @Test
    void publishingOffersARejudgeAndChangesNoAssignment(@TempDir Path folder) throws IOException {
        PackageFiles tests = files("1.in", "a\n", "1.out", "a\n", "Reference.java", ECHO);
        String base = author.upload("/authoring/imports", "archive", "echo.zip", zip(tests))
                .location();
        assertThat(verify(base).text()).contains("Ready to publish", "cross-check");
        author.post(base + "/publish");
        User student = site.user(Role.STUDENT);
        long task = Assigning.assign(site, instructor, student, draft().name());

        author.post(base + "/tests", "group", "secret", "input", "b");
        verify(base);
        Reply versions = author.follow(author.post(base + "/publish"));

        assertThat(versions.text()).contains("Version 2 is published", "is still judged by version 1");
        assertThat(versions.body()).contains("/rejudges/new?task=" + task);
        assertThat(site.site()
                        .versions()
                        .get(site.site()
                                .teaching()
                                .tasks()
                                .open(student, task)
                                .task()
                                .versionId())
                        .number())
                .isOne();
        assertThat(site.as(student).status("/problems/" + draft().name())).isEqualTo(404);
        assertThat(author.get(base + "/compare?from=1&to=2").text()).contains("data/secret/by-hand.in added");

        author.post(base + "/versions/2/export");
        Eventually.until("the export", () -> author.status(base + "/versions/2/export") == 200);
        Path zip = Files.write(
                folder.resolve("echo.zip"),
                author.get(base + "/versions/2/export").bytes());
        assertThat(Packages.open(zip.toString(), note -> {}).files().text("data/secret/by-hand.ans"))
                .isEqualTo("b\n");
        Files.write(zip, author.get(base + "/versions/2/export?format=legacy").bytes());
        assertThat(Packages.find(zip, false).get(0).convert().format()).isEqualTo(Found.Format.KATTIS_LEGACY);
        assertThat(author.get(base + "/versions/2/export?format=word").text()).contains("no export format");
        site.browser(instructor).open(base + "/versions").awaitText("BAPCtools").check("authoring-export");

        author.post(base + "/versions/1/restore");
        assertThat(problem().group("secret").orElseThrow().tests()).hasSize(1);
    }
}
