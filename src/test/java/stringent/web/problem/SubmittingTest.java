package stringent.web.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.time.Clock;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.language.SourceSet;
import stringent.problem.Catalogue;
import stringent.problem.ProblemLoader;
import stringent.web.Programs;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** The form and the API, with good input and bad. */
class SubmittingTest {
    private static final String PAGE = "/problems/" + Programs.PROBLEM;
    private static final String FORM = PAGE + "/submissions";
    private static final String API = "/api/v1" + FORM;

    private final TestSite web = TestSite.shared();
    private final User student = web.user(Role.STUDENT);
    private final Visitor browser = web.as(student);
    private final Visitor script = web.api(student);

    /** The page's path, once its event stream has said that there is no more to come. */
    private String settled(String page) {
        while (true) {
            try (Stream<String> events = browser.events(page + "/events")) {
                if (events.anyMatch("event: end"::equals)) {
                    return page;
                }
            }
        }
    }

    private JsonNode judged(String source) {
        Reply created = script.send(API, "application/x-www-form-urlencoded", source.getBytes(UTF_8));
        assertThat(created.status()).isEqualTo(201);
        settled("/submissions/" + created.json().get("id").asLong());
        return script.get(created.location()).json();
    }

    @Test
    void theApiTakesASourceAndGivesItsVerdictAndCounterexample() {
        JsonNode result = judged(Programs.NO_OVERLAP);
        assertThat(result.get("state").asText()).isEqualTo("done");
        assertThat(result.get("verdict").asText()).isEqualTo("WA");
        assertThat(result.at("/tests/0/group").asText()).isEqualTo("sample");
        // How far the search gets depends on the machine's load.
        JsonNode example = result.get("counterexample");
        assertThat(example.get("kind").asText()).isIn("shortest", "reduced");
        assertThat(example.get("actual").asText())
                .isNotEqualTo(example.get("expected").asText());
        assertThat(result.get("growth").isNull()).isTrue();
        assertThat(browser.get("/submissions/" + result.get("id") + "/counterexample")
                        .body())
                .matches("[a-z]+\n[a-z]+\n")
                .isEqualTo(example.get("input").asText());
    }

    @Test
    void whatAProgramPrintedOnASecretTestReachesNeitherPageNorApi() {
        JsonNode result = judged("""
                public class Main {
                    public static void main(String[] args) {
                        java.util.Scanner in = new java.util.Scanner(System.in);
                        String text = in.next();
                        String pattern = in.next();
                        if (text.length() > 500) {
                            System.out.println("echo" + text.length());
                            System.err.println("echo" + text.length());
                            throw new IllegalStateException("echo" + text.length());
                        }
                        int count = 0;
                        for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
                            count++;
                        }
                        System.out.println(count);
                    }
                }
                """);
        assertThat(result.at("/failure/secret").asBoolean()).isTrue();
        assertThat(result.at("/failure/input").isNull()).isTrue();
        // The one output that may be shown is that on the counterexample, which is grown from the public seed.
        String shown = "echo" + result.at("/counterexample/input").asText().indexOf('\n');
        for (String answer : new String[] {
            result.toString(), browser.get("/submissions/" + result.get("id")).body()
        }) {
            assertThat(answer).contains(shown);
            assertThat(answer.replace(shown, "")).doesNotContainPattern("echo[0-9]");
        }
    }

    @Test
    void aCheckersCounterexampleComesWithTheCheckersReason() {
        String source = Catalogue.files("longest-palindrome").text("submissions/wrong_answer/OddOnly.java");
        Reply sent = browser.post("/problems/longest-palindrome/submissions", "source", source);
        assertThat(browser.get(settled(sent.location())).text())
                .containsOnlyOnce("The input holds a longer palindrome.")
                .containsPattern(
                        "failing input .* Input a a Expected aa Your output a Step through my program Download the input");
    }

    /** It is all but sure to fail some test twice running, and the same input not nine times. */
    @Test
    void aFailureAtRandomIsSaidNotToRepeat() {
        String source = Programs.RIGHT.replace("println(count)", "println(Math.random() < 0.25 ? -1 : count)");
        assertThat(browser.get(settled(browser.post(FORM, "source", source).location()))
                        .text())
                .contains("Wrong answer", "could not be repeated", "The first failing test")
                .doesNotContain("Download the input");
    }

    @Test
    void anEmptyOrBinaryUploadIsACompileErrorThatSaysSo() {
        Reply empty = browser.upload(FORM, "file", "Main.java", new byte[0], "source", "");
        assertThat(browser.get(settled(empty.location())).text()).contains("Compile error", "empty");

        byte[] compiled = {(byte) 0xCA, (byte) 0xFE, (byte) 0xBA, (byte) 0xBE, 0, 0, 0, 61, 0, 9};
        String page =
                settled(browser.upload(FORM, "file", "Main.class", compiled).location());
        assertThat(browser.get(page).text()).contains("Compile error", ".class", "is not text");
        assertThat(browser.get(page + "/source").bytes()).isEqualTo(compiled);
        assertThat(browser.get(PAGE).text()).contains("public class Main");
    }

    @Test
    void aDownloadedSourceIsNamedAfterItsPublicClass() {
        String source = "public class Kmp {}\n";
        String pasted = browser.post(FORM, "source", source).location() + "/source";
        assertThat(browser.get(pasted).header("Content-Disposition")).contains("Kmp.java");
        assertThat(script.get("/api/v1" + pasted).header("Content-Disposition")).contains("Kmp.java");

        byte[] wide = source.getBytes(UTF_16);
        String uploaded = browser.upload(FORM, "file", "kmp (1).txt", wide).location() + "/source";
        assertThat(browser.get(uploaded).header("Content-Disposition")).contains("Kmp.java");
        assertThat(browser.get(uploaded).bytes()).isEqualTo(source.getBytes(UTF_8));
        assertThat(script.get("/api/v1" + uploaded).bytes()).isEqualTo(wide);
    }

    @Test
    void aFileInAnotherEncodingIsShownAsItsAuthorWroteIt() {
        byte[] gbk = ("// 字符串匹配\r" + Programs.BROKEN).getBytes(Charset.forName("GBK"));
        Reply page =
                browser.get(settled(browser.upload(FORM, "file", "作业.java", gbk).location()));
        assertThat(page.text()).contains("作业.java", "// 字符串匹配", "Line 4");
        assertThat(page.body()).doesNotContain("<b>many");
    }

    @Test
    void aCompileErrorIsToldOnceWithItsAdvice() {
        String source = "import java.util.Lst;\nclass Main {}";
        String page = browser.get(settled(browser.post(FORM, "source", source).location()))
                .text();
        assertThat(page).containsOnlyOnce("cannot find symbol").contains("The import is unused");
    }

    @Test
    void anOverlongSourceComesBackWithTheReason() {
        String source = "// mine\n" + "/".repeat(SourceSet.MAX_BYTES);
        Reply page = browser.post(FORM, "source", source);
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.body()).contains("over 1 MiB", source + "</textarea>");
        assertThat(script.send(API, "text/plain", source.getBytes(UTF_8))
                        .json()
                        .get("detail")
                        .asText())
                .contains("1 MiB");
        assertThat(browser.get("/submissions").text()).contains("Nothing sent yet");
    }

    @Test
    void aSubmissionOverTheRateLimitComesBackWithTheWait() {
        try (TestSite strict = new TestSite(Clock.systemUTC(), 1)) {
            Visitor hasty = strict.as(strict.user(Role.STUDENT));
            assertThat(hasty.post(FORM, "source", "").status()).isEqualTo(303);
            Reply page = hasty.post(FORM, "source", "// the second try");
            assertThat(page.status()).isEqualTo(429);
            assertThat(page.header("Retry-After")).isNotEmpty();
            assertThat(page.body()).contains("Too many", "// the second try</textarea>");
        }
    }

    @Test
    void anUnknownProblemIsNamedAndTheSourceIsHandedBack() {
        Reply page = browser.post("/problems/no-such/submissions", "source", Programs.BROKEN);
        assertThat(page.status()).isEqualTo(404);
        assertThat(page.text()).contains("no problem \"no-such\"", "int count =");
        assertThat(script.send("/api/v1/problems/no-such/submissions", "text/plain", new byte[0])
                        .status())
                .isEqualTo(404);
    }

    @Test
    void aRunWithoutJavaScriptKeepsTheSourceAndLinksToItsReport() {
        Reply page =
                browser.post(PAGE + "/runs", "source", Programs.NO_OVERLAP, "on", "input", "input", "ababa\r\naba");
        assertThat(page.text()).contains("See how it went", "class NoOverlap", "ababa");
        String report = page.body().replaceFirst("(?s).*href=\"(/runs/[0-9]+)\".*", "$1");
        assertThat(browser.get(settled(report)).text()).contains("Wrong answer", "Not submitted");
    }

    @Test
    void aSampleThatIsTooLongToShowSaysSoAndIsNotOfferedAsOnesOwnInput() {
        User author = web.user(Role.INSTRUCTOR);
        var files = Catalogue.files(Programs.PROBLEM)
                .with("data/sample/1.in", "a".repeat(20_000) + "\nb\n")
                .with("data/sample/1.ans", "0\n");
        web.site().problems().create(ProblemLoader.load("long-sample", files), author.id());

        Reply page = web.as(author).get("/problems/long-sample");
        assertThat(page.text()).contains("only its start is shown").containsOnlyOnce("a".repeat(16_384));
        assertThat(web.api(author)
                        .get("/api/v1/problems/long-sample")
                        .json()
                        .at("/samples/0/cut")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void theProblemPageHasItsLimitsAndTheReferencesAnswerToItsSample() {
        Eventually.until("the sample's answer", () -> browser.get(PAGE).text().contains("Output Copy 3"));
        assertThat(browser.get(PAGE).text())
                .contains("2 s a test", "512 MiB", "Java " + Runtime.version().feature(), "aaaa aa");
    }
}
