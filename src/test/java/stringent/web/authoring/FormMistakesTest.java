package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import stringent.web.Visitor.Reply;

/** A refusal stands at the field that caused it. */
class FormMistakesTest extends AsAnAuthor {
    private final String address = "words-" + instructor.id();

    @Test
    void aChineseTitleAsksForAnAddress() {
        Reply asked = author.post("/authoring/drafts", "title", "最长回文 2", "template", "one-string");

        assertThat(fieldsAtFault(asked)).containsExactly("name");
        assertThat(asked.input("title")).isEqualTo("最长回文 2");
        for (String unfit : List.of("回文", "borders")) {
            assertThat(fieldsAtFault(
                            author.post("/authoring/drafts", "title", "回文", "name", unfit, "template", "one-string")))
                    .containsExactly("name");
        }
        author.post("/authoring/drafts", "title", "最长回文 2", "name", address, "template", "one-string");
        assertThat(draft().name()).isEqualTo(address);
    }

    @Test
    void anImportWithoutALatinNameAsksBeforeItIsPublished() throws IOException {
        byte[] tests = zip(files("1.in", "a\n", "1.out", "a\n", "Reference.java", ECHO));
        String base =
                author.upload("/authoring/imports", "archive", "回文.zip", tests).location();

        assertThat(verify(base).text()).contains("Its title gives none");
        assertThat(fieldsAtFault(author.post(base + "/publish", "name", "borders")))
                .containsExactly("name");
        assertThat(draft().problemId()).isNull();
        site.browser(instructor)
                .open(base + "/verification")
                .fill("Address", address)
                .check("authoring-address")
                .click("Publish")
                .awaitText("Version 1 is published");

        assertThat(author.get("/problems/" + address).text()).contains("回文");
    }

    @Test
    void everyWrongSettingIsNamedAtOnceAndNoneIsSaved() {
        Reply refused = author.post(
                start() + "/settings", "title", "Kept", "seconds", "0", "memory", "1.5", "points.small", "-1");

        assertThat(fieldsAtFault(refused)).containsExactly("seconds", "memory", "points.small");
        assertThat(refused.text()).contains("from 0.1 to 60").doesNotContain("problem.yaml");
        assertThat(refused.input("title")).isEqualTo("Kept");
        assertThat(problem().limits().cpu()).isEqualTo(Duration.ofSeconds(2));
    }

    @Test
    void theFirstFieldAtFaultHasTheFocus() {
        var browser = site.browser(instructor).open(start() + "/settings");

        browser.fill("Time limit", "0").click("Save").awaitText("from 0.1 to 60");

        browser.await("the focus", () -> "seconds".equals(browser.script("return document.activeElement.name")));
        assertThat(browser.field("Time limit").getDomAttribute("aria-invalid")).isEqualTo("true");
        browser.check("authoring-settings-refused");
    }

    @Test
    void aTopicInChineseIsKept() {
        author.post(start() + "/settings", "topic", "字符串");

        assertThat(problem().topic()).hasValue("字符串");
    }

    private static List<String> fieldsAtFault(Reply reply) {
        assertThat(reply.status()).isEqualTo(422);
        return Jsoup.parse(reply.body()).select(".field:has(.mistake) input").eachAttr("name");
    }
}
