package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Eventually;
import stringent.web.Browser;
import stringent.web.TestSite;
import stringent.web.Visitor;

/** Follows docs/authoring.md in a real browser, typing the very texts that the page gives. */
class AuthoringJourneyTest {
    private final TestSite site = TestSite.shared();

    @Test
    void aNewProblemGivesAStudentACounterexample() throws IOException {
        List<String> texts = codeBlocksOf(Path.of("docs", "authoring.md"));
        User instructor = site.user(Role.INSTRUCTOR);
        User student = site.user(Role.STUDENT);

        Browser author = site.browser(instructor).open("/problems").click("Authoring");
        author.fill("Title", "Repeated prefix").click("Start writing");
        String draft = author.path();
        author.fill("Statement", texts.get(0)).fill("Shape", "lines:\n  - s: {leters: a-c}");
        author.awaitText("shape.yaml, line 2");
        author.await("the preview", () -> author.text("#statement-preview").contains("occurs again"));
        author.fill("Shape", texts.get(1)).awaitText("300,000").find(".CodeMirror");
        assertThat(author.text("#shape-preview .examples")).matches("[a-c\\s]+");
        author.fill("Reference solution", texts.get(2)).check("authoring-write").click("Save");

        author.click("Programs")
                .fill("Name", "Naive")
                .fill("Source", texts.get(3))
                .click("Add the program");
        author.check("authoring-programs").click("Verification").click("Verify").awaitText("Ready to publish");
        assertThat(author.text("table.results")).contains("Naive.java", "Time limit exceeded", "% of the limit");
        assertThat(author.text()).contains("Suggested limit");
        author.check("authoring-verification").click("Publish").awaitText("Version 1 is published");

        long task = Assigning.assign(site, instructor, student, "repeated-prefix");
        Browser learner = site.browser(student).open("/tasks/" + task).awaitText("also occurs at a later position");
        learner.find(".CodeMirror");
        learner.script("document.querySelector('.CodeMirror').CodeMirror.setValue(arguments[0])", texts.get(4));
        learner.press("Submit").awaitText("Wrong answer");
        long submission = Assigning.lastSubmissionOf(site, student);
        Visitor api = site.api(student);
        Eventually.until(
                "the counterexample",
                () -> api.get("/api/v1/submissions/" + submission).json().hasNonNull("counterexample"));
        assertThat(api.get("/api/v1/submissions/" + submission).json().get("counterexample"))
                .extracting(field -> field.asText())
                .contains("aab\n", "1\n", "0\n");
        learner.await(
                "it on the page", () -> learner.text().replaceAll("\\s", "").contains("aab"));

        Browser staff =
                site.browser(instructor).open("/submissions/" + submission).click("Add as a known wrong solution");
        assertThat(staff.text()).contains("rejected/Submission" + submission + ".java");
        staff.open("/submissions/" + submission)
                .click("Add its counterexample as a test")
                .check("authoring-tests");
        assertThat(staff.click("submission-" + submission)
                        .field("data/secret/small")
                        .getDomProperty("value"))
                .isEqualTo("aab\n");
        staff.open(draft + "/versions")
                .check("authoring-versions")
                .click("Compare")
                .awaitText("From version 1 to the draft")
                .check("authoring-compare");
    }

    private static List<String> codeBlocksOf(Path page) throws IOException {
        return Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1).stripIndent())
                .toList();
    }
}
