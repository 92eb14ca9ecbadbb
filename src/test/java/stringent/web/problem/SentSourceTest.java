package stringent.web.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.web.Programs;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** No part of a form is dropped in silence. */
class SentSourceTest {
    private static final String PAGE = "/problems/" + Programs.PROBLEM;

    private final TestSite web = TestSite.shared();
    private final User student = web.user(Role.STUDENT);
    private final Visitor browser = web.as(student);
    private final Visitor script = web.api(student);

    /** Each part is its field's name, with {@code @NAME} for a file. */
    @ParameterizedTest
    @CsvSource({
        "submissions, file@A.java file@../B.java, leads out of the solution",
        "submissions, file@ file@B.java, has no name",
        "submissions, file@A.java source@B.java, more than one source",
        "submissions, file@A.java source, more than one source",
        "submissions, file@A.java file, more than one source",
        "submissions, source source, more than one source",
        "submissions, file@A.java file2@B.java, The file B.java",
        "runs, file@A.java source, more than one source",
        "runs, source input@a.in input@b.in, Both a.in and b.in",
        "runs, source input@a.in input, Both the file a.in",
        "runs, source input input, more than one input"
    })
    void twoOfWhatTakesOneAreRefusedAndNothingIsStored(String route, String parts, String reason) {
        StringBuilder body = new StringBuilder();
        for (String part : parts.split(" ", -1)) {
            body.append("--x\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\nclass A {}\r\n"
                    .formatted(part.replace("@", "\"; filename=\"")));
        }

        Reply refusal = script.send(
                "/api/v1" + PAGE + "/" + route,
                "multipart/form-data; boundary=x",
                (body + "--x--\r\n").getBytes(UTF_8));

        assertThat(refusal.status()).isEqualTo(422);
        assertThat(refusal.json().get("detail").asText()).contains(reason);
        assertThat(script.get("/api/v1/submissions").json().get("total").asInt())
                .isZero();
    }

    @Test
    void aChosenFileReplacesTheTextThatThePageCameWithButNotTextThatWasTyped() {
        Reply page = browser.get(PAGE);
        String served = page.input("served");
        String starter = Jsoup.parse(page.body()).selectFirst("#source").wholeText();

        Reply refusal = send("// typed", served);
        assertThat(refusal.status()).isEqualTo(422);
        assertThat(refusal.body()).contains("no attempt was used", "// typed</textarea>");

        assertThat(send(starter, served).location()).startsWith("/submissions/");
        assertThat(send(Programs.BROKEN, served).location()).startsWith("/submissions/");
    }

    private Reply send(String editor, String served) {
        return browser.upload(
                PAGE + "/submissions",
                "file",
                "A.java",
                Programs.BROKEN.getBytes(UTF_16),
                "source",
                editor,
                "served",
                served);
    }
}
