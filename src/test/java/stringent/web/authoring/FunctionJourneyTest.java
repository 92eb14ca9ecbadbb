package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.Membership;
import stringent.web.Browser;
import stringent.web.TestSite;

/** From a signature typed into a draft to a student's full marks, in a real browser. */
class FunctionJourneyTest {
    private static final String SOLUTION = """
            class Solution {
                public int findAb(String word) {
                    %s
                }
            }
            """;
    private static final String BY_LIBRARY = SOLUTION.formatted("return word.indexOf(\"ab\");");
    private static final String BY_LOOP = SOLUTION.formatted(
            "for (int i = 0; i + %d < word.length(); i++) if (word.charAt(i) == 'a' && word.charAt(i + 1) == 'b') return i; return -1;");

    private final TestSite site = TestSite.shared();
    private final User instructor = site.user(Role.INSTRUCTOR);
    private final User student = site.user(Role.STUDENT);

    @Test
    void aStudentGoesFromABreachThroughACounterexampleToFullMarks() {
        Browser author = site.browser(instructor).open("/authoring");
        author.fill("Title", "Find ab").click("Start writing").find(".CodeMirror");
        author.fill("Statement", "Where does `ab` first occur?")
                .fill("Shape", "lines:\n  - s: {letters: a-c, length: 1..200}");
        // Out from under the bar of buttons, which stays at the foot of the window.
        author.script("document.getElementById('as-function').scrollIntoView({block: 'center'})");
        author.press("Let students write just a method")
                .fill("Signature", "int findAb(String[] word)")
                .awaitText("parameters that fit the shape are (String s)");
        author.fill("Signature", "int findAb(String word)").awaitText("findAb(\"");
        author.fill("Reference solution", BY_LIBRARY).check("authoring-function");
        author.click("Save and verify").awaitText("Ready to publish").click("Publish");

        Membership course = Assigning.course(site, instructor, student);
        author.open("/courses/" + course.course().id() + "/assignments/new")
                .fill("Title", "Searching")
                .fill("Problem A", "Find ab (find-ab)")
                .press("Forbidden calls in A")
                .field("Library search")
                .click();
        String assignment = author.click("Save the assignment").path();

        Browser learner = site.browser(student).open(assignment).click("A. Find ab");
        learner.find("#solution[data-ready]");
        assertThat(learner.text("article")).contains("As a function", "int findAb(String word)");
        assertThat(learner.text(".CodeMirror")).contains("public int findAb(String word)");
        learner.fill("Your solution", BY_LIBRARY)
                .press("Submit")
                .awaitText("Line 3 java.lang.String.indexOf is forbidden");

        learner.fill("Your solution", BY_LOOP.formatted(2)).press("Submit");
        assertThat(learner.text(".explanation .call")).isEqualTo("findAb(\"ab\") returned -1, expected 0.");
        learner.check("function-assignment");
        JsonNode call = site.api(student)
                .get("/api/v1/submissions/" + Assigning.lastSubmissionOf(site, student))
                .json()
                .at("/counterexample/call");
        assertThat(call).map(JsonNode::asText).startsWith("findAb(\"ab\")", "-1", "0");

        learner.fill("Your solution", BY_LOOP.formatted(1)).press("Submit").awaitText("100 of 100");
        assertThat(learner.open(assignment).text()).contains("100 / 100");
    }
}
