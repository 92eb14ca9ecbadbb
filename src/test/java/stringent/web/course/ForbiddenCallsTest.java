package stringent.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.scoreboard.ContestRoom.WEB;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.database.Eventually;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;
import stringent.web.scoreboard.ContestRoom;

/** Forbidden calls through the pages and the API, with the real judge. */
class ForbiddenCallsTest {
    private static final String BY_INDEX_OF = """
            class Solution {
                public int countOccurrences(String text, String pattern) {
                    int count = 0;
                    int at = -1;
                    while (true) {
                        at = text.indexOf(pattern, at + 1);
                        if (at < 0) return count;
                        count++;
                    }
                }
            }
            """;

    /** The gap is for how much is still matched after a whole match. */
    private static final String BY_KMP = """
            class Solution {
                public int countOccurrences(String text, String pattern) {
                    String s = pattern + "#" + text;
                    int[] border = new int[s.length()];
                    int count = 0;
                    for (int i = 1, k = 0; i < s.length(); i++) {
                        while (k > 0 && s.charAt(i) != s.charAt(k)) k = border[k - 1];
                        if (s.charAt(i) == s.charAt(k)) k++;
                        border[i] = k;
                        if (k == pattern.length()) {
                            count++;
                            k = %s;
                        }
                    }
                    return count;
                }
            }
            """;

    /** Right, and quick, but for its last method. */
    private static final String RIGHT_WITH_A_BREACH =
            Programs.RIGHT + "class Spare { int at(String s) { return s.indexOf(s); } }";

    private final ContestRoom room = new ContestRoom();
    private final User ada = room.student("Ada Demo");
    private final Visitor teacher = WEB.as(room.instructor.user());
    private final Visitor api = WEB.api(ada);

    @Test
    void aFunctionGoesFromABreachThroughACounterexampleToFullMarksInTwoAttempts() {
        Browser browser = WEB.browser(room.instructor.user())
                .open(room.path + "/assignments/new")
                .fill("Title", "Implement KMP")
                .fill("Problem A", "Count Occurrences (count-occurrences)")
                .fill("Attempt limit", "2")
                .press("Forbidden calls in A")
                .fill("Other methods", "String.startswith");
        browser.field("Library search").click();
        browser.click("Save the assignment")
                .awaitText("Did you mean java.lang.String.startsWith?")
                .check("forbidden-edit");
        browser.fill("Other methods", "String.startsWith")
                .click("Save the assignment")
                .awaitText("Forbids java.lang.String.startsWith, search");
        String assignment = browser.path();

        browser = WEB.browser(ada).open(assignment).click("A. Count Occurrences");
        browser.find("#solution[data-ready]");
        assertThat(browser.text("#forbidden")).contains("Library search", "java.lang.String.startsWith", "Reflection");
        browser.fill("Your solution", BY_INDEX_OF)
                .press("Run the samples")
                .awaitText("Line 6 java.lang.String.indexOf is forbidden");
        browser.press("Submit").awaitText("Your attempts").awaitText("Line 6 java.lang.String.indexOf is forbidden");
        assertThat(browser.text("#outcome .verdict")).isEqualTo("Compile error");
        browser.check("forbidden-breach");

        browser.fill("Your solution", BY_KMP.formatted("0")).press("Submit");
        assertThat(browser.text(".explanation .call"))
                .isEqualTo("countOccurrences(\"aaa\", \"aa\") returned 1, expected 2.");
        browser.fill("Your solution", BY_KMP.formatted("border[k - 1]"))
                .press("Submit")
                .awaitText("Accepted");
        assertThat(browser.open(assignment).text()).contains("2 of 2", "100 / 100");
    }

    @Test
    void aRuleAddedLaterChangesNoGradeUntilItsRejudgeIsApplied() {
        Assignment homework = room.assign("Homework", Duration.ZERO, Rules.LENIENT, Programs.PROBLEM);
        String page = room.path + "/assignments/" + homework.id();
        long earlier = submit(homework, RIGHT_WITH_A_BREACH);
        assertThat(verdict(earlier)).isEqualTo("AC");

        assertThat(save(homework, "forbidden-sets-0", "search").location()).isEqualTo(page);
        assertThat(verdict(submit(homework, RIGHT_WITH_A_BREACH))).isEqualTo("CE");
        assertThat(points()).isEqualTo(100);

        Browser browser = WEB.browser(room.instructor.user())
                .open(page)
                .awaitText("have changed since 1 submission came in")
                .check("forbidden-changed");
        browser.click("Rejudge problem A").check("forbidden-rejudge");
        browser.click("Start the rejudge").awaitText("Whose grade would change");
        assertThat(browser.text())
                .contains("under the changed rule")
                .containsPattern("Ada Demo\\s+Homework\\s+100\\s+0");
        assertThat(points()).isEqualTo(100);

        browser.click("Apply").awaitText("1 grade changed");
        assertThat(verdict(earlier)).isEqualTo("CE");
        assertThat(points()).isZero();
        assertThat(teacher.get(page).text()).doesNotContain("have changed");
    }

    @Test
    void theApiShowsTheRuleAndPracticeIsUnderNone() {
        Assignment homework = room.assign("Homework", Duration.ZERO, Rules.LENIENT, Programs.PROBLEM);
        save(homework, "forbidden-sets-0", "sorting", "forbidden-names-0", "String.indexOf");
        String rule = "[\"java.lang.String.indexOf\",\"sorting\"]";
        assertThat(api.get(task(homework)).json().get("forbidden")).hasToString(rule);
        assertThat(api.get("/api/v1" + room.path + "/assignments").body()).contains(rule);

        JsonNode breach = judged(submit(homework, BY_INDEX_OF)).at("/diagnostics/0");
        assertThat(List.of(breach.get("file").asText(), breach.get("line").asText()))
                .containsExactly("Main.java", "6");

        String practice = "/api/v1/problems/" + Programs.PROBLEM;
        assertThat(api.get(practice).json().get("forbidden")).hasToString("[]");
        assertThat(verdict(submit(practice, RIGHT_WITH_A_BREACH))).isEqualTo("AC");
    }

    @Test
    void aRuleStaysWithItsProblemWhenAnEarlierRowIsLeftEmpty() {
        Assignment homework = room.assign("Homework", Duration.ZERO, Rules.LENIENT, Programs.PROBLEM);
        save(
                homework,
                "problem",
                "",
                "points",
                "100",
                "problem",
                "borders",
                "points",
                "5",
                "forbidden-sets-2",
                "search");
        assertThat(room.site
                        .teaching()
                        .assignments()
                        .get(room.instructor, homework.id())
                        .tasks())
                .extracting(task -> task.problemName() + ":" + task.forbidden().text())
                .containsExactly("count-occurrences:", "borders:search");
    }

    private Reply save(Assignment assignment, String... more) {
        String edit = room.path + "/assignments/" + assignment.id() + "/edit";
        Reply form = teacher.get(edit);
        Stream<String> kept =
                Stream.of("title", "opens", "due", "points").flatMap(field -> Stream.of(field, form.input(field)));
        return teacher.post(
                edit,
                Stream.of(kept, Stream.of("counting", "BEST", "problem", Programs.PROBLEM), Stream.of(more))
                        .flatMap(fields -> fields)
                        .toArray(String[]::new));
    }

    private static String task(Assignment assignment) {
        return "/api/v1/tasks/" + assignment.tasks().get(0).id();
    }

    private long submit(Assignment assignment, String source) {
        return submit(task(assignment), source);
    }

    private long submit(String path, String source) {
        return api.send(path + "/submissions", "text/plain", source.getBytes(UTF_8))
                .json()
                .get("id")
                .asLong();
    }

    private JsonNode judged(long id) {
        String path = "/api/v1/submissions/" + id;
        Eventually.until("the verdict", () -> api.get(path).json().hasNonNull("verdict"));
        return api.get(path).json();
    }

    private String verdict(long id) {
        return judged(id).get("verdict").asText();
    }

    private int points() {
        return room.site
                .teaching()
                .grades()
                .of(room.instructor, ada.id())
                .points()
                .intValue();
    }
}
