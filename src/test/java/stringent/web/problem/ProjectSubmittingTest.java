package stringent.web.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.language.java.project.Projects.APP;
import static stringent.language.java.project.Projects.COUNTER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.language.java.project.Projects;
import stringent.web.Programs;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** Solutions of several files, from the API to the pages and downloads that show them. */
class ProjectSubmittingTest {
    private static final String PAGE = "/problems/" + Programs.PROBLEM;
    private static final String API = "/api/v1" + PAGE + "/submissions";

    private final TestSite web = TestSite.shared();
    private final User student = web.user(Role.STUDENT);
    private final Visitor browser = web.as(student);
    private final Visitor script = web.api(student);

    private JsonNode done(Reply receipt) {
        assertThat(receipt.status()).as(receipt.body()).isEqualTo(201);
        Eventually.until(
                "it is judged",
                () -> script.get(receipt.location())
                        .json()
                        .get("state")
                        .asText()
                        .equals("done"));
        return script.get(receipt.location()).json();
    }

    private Reply sendZip(String... namesAndTexts) {
        return script.send(API, "application/zip", Projects.zip(namesAndTexts));
    }

    private Reply sendParts(String route, String... namesAndTexts) {
        return sendParts(script, "/api/v1" + PAGE + route, namesAndTexts);
    }

    private static Reply sendParts(Visitor sender, String path, String... namesAndTexts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            body.append("--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(namesAndTexts[i], namesAndTexts[i + 1]));
        }
        return sender.send(path, "multipart/form-data; boundary=x", (body + "--x--\r\n").getBytes(UTF_8));
    }

    @Test
    void aPageOfTheFirstReleaseCanStillHaveAFileDecoded() {
        Visitor page = browser.withHeader("X-CSRF-Token", browser.csrfToken());

        assertThat(page.send("/source-text", "application/octet-stream", "// é".getBytes(UTF_16))
                        .body())
                .isEqualTo("// é");
    }

    @Test
    void aZipIsJudgedAndTheResultSaysWhatWasLeftOut() throws IOException {
        JsonNode result = done(sendZip(Projects.maven(COUNTER)));
        assertThat(result.get("verdict").asText()).isEqualTo("AC");
        assertThat(result.get("language").asText()).isEqualTo("java");
        assertThat(result.get("files")).extracting(JsonNode::asText).containsExactly("App.java", "text/Counter.java");
        assertThat(result.at("/leftOut/0").toString())
                .isEqualTo("{\"file\":\"kmp/src/test/java/CounterTest.java\",\"reason\":\"TEST\"}");

        String path = "/submissions/" + result.get("id");
        assertThat(browser.get(path).text())
                .contains("Build output: kmp/target/", "2 files", "text/Counter.java", "int[] border");
        assertThat(Projects.unzip(browser.get(path + "/source").bytes()))
                .isEqualTo(Map.of("hw/App.java", APP, "hw/text/Counter.java", COUNTER));
        assertThat(Projects.unzip(script.get("/api/v1" + path + "/source").bytes()))
                .isEqualTo(Map.of("App.java", APP, "text/Counter.java", COUNTER));
        assertThat(script.get("/api/v1" + path + "/source?file=text/Counter.java")
                        .body())
                .isEqualTo(COUNTER);
        assertThat(script.get("/api/v1" + path + "/source?file=No.java").status())
                .isEqualTo(404);
    }

    @Test
    void aCrashInSeveralPartsLinksToItsFile() {
        JsonNode result = done(sendParts("/submissions", "Counter.java", Projects.CRASHING_COUNTER, "App.java", APP));
        assertThat(result.get("file").asText()).isEqualTo("App.java");
        assertThat(result.at("/failure/crash/file").asText()).isEqualTo("Counter.java");
        String path = "/submissions/" + result.get("id");
        Document page = Jsoup.parse(browser.get(path).body());
        assertThat(page.selectFirst("[data-go-to-line]").attr("href")).isEqualTo(path + "#Counter.java-line-11");
        assertThat(page.getElementById("Counter.java-line-11").text()).contains("border[i + 1]");
    }

    @Test
    void aRunTakesSeveralFiles() {
        JsonNode run = done(sendParts("/runs", Projects.maven(Projects.BROKEN_COUNTER)));
        assertThat(run.at("/diagnostics/0/file").asText()).isEqualTo("text/Counter.java");
        assertThat(run.get("leftOut")).hasSize(6);
        assertThat(browser.get("/runs/" + run.get("id")).text())
                .contains("text/Counter.java, line 7", "Tests: kmp/src/test");
    }

    @Test
    void aComparisonGoesFileByFile() {
        sendZip(
                "App.java",
                APP,
                "Counter.java",
                Projects.BROKEN_COUNTER,
                "Old.java",
                "class Old {}",
                "A.java",
                "class Same {}");
        Reply newer = sendZip(
                "App.java", APP, "text/Counter.java", COUNTER, "New.java", "class New {}", "B.java", "class Same {}");
        Document page = Jsoup.parse(browser.get("/submissions/" + newer.json().get("id") + "/changes")
                .body());
        assertThat(page.select("h2").eachText())
                .containsExactly("B.java was A.java", "New.java new", "text/Counter.java", "Old.java removed");
        assertThat(page.select("tr.added td:last-child").eachText()).containsExactly("class New {}", "int count = 0;");
    }

    @Test
    void aRefusalStoresNothing() {
        Reply escaping = sendZip("App.java", APP, "../Counter.java", COUNTER);
        assertThat(escaping.status()).isEqualTo(422);
        assertThat(escaping.json().get("detail").asText()).contains("../Counter.java", "leads out");
        assertThat(script.send(API, "application/zip", new byte[21 << 20])
                        .json()
                        .get("detail")
                        .asText())
                .contains("at most 20 MiB");
        assertThat(script.get("/api/v1/submissions").json().get("total").asInt())
                .isZero();
    }

    @Test
    void aLargeZipIsTakenAndOnlyItsSourcesAreKept() {
        byte[] noise = new byte[18 << 20];
        new Random(1).nextBytes(noise);
        byte[] zip = Projects.zip(
                "App.java",
                APP,
                "C.java",
                COUNTER,
                "lib/all.jar",
                Base64.getEncoder().encodeToString(noise));
        assertThat(zip.length).isGreaterThan(18 << 20);
        Reply sent = browser.upload(PAGE + "/submissions", "file", "p.zip", zip, "source", "");
        assertThat(browser.follow(sent).text()).contains("2 files");
    }

    /** A form without its CSRF token is held for sending again, as is one from a session that has ended. */
    @Test
    void aHeldFormKeepsAllItsFilesOrIsRefused() {
        String form = PAGE + "/submissions";
        String held = sendParts(browser, form, "App.java", APP, "Counter.java", COUNTER)
                .input("_held");
        assertThat(browser.follow(browser.post(form, "_held", held)).text()).contains("2 files");

        String tooLarge =
                sendParts(browser, form, "p.zip", "x".repeat(1_500_000)).input("_held");
        assertThat(browser.post(form, "_held", tooLarge, "source", "// the starter")
                        .text())
                .contains("p.zip was too large to be kept");
    }

    @Test
    void withoutTheScriptEachFileHasATextBoxThatARefusalKeeps() {
        Reply refusal = browser.post(
                PAGE + "/submissions",
                "fileName",
                "A.java",
                "source",
                "// one",
                "fileName",
                "A.java",
                "source",
                "// two");
        assertThat(refusal.status()).isEqualTo(422);
        assertThat(Jsoup.parse(refusal.body()).select("[name=source]").eachText())
                .containsExactly("// one", "// two");
    }
}
