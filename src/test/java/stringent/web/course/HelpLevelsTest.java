package stringent.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.scoreboard.ContestRoom.WEB;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.database.Eventually;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;
import stringent.submission.Help;
import stringent.web.Programs;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;
import stringent.web.scoreboard.ContestRoom;

/** An assignment's help level and strictness through the pages and the API, with the real judge. */
class HelpLevelsTest {
    private static final String FIXED_HASH = """
            class Solution {
                int countOccurrences(String text, String pattern) {
                    long modulus = 1_000_000_007, wanted = 0, power = 1;
                    long[] hash = new long[text.length() + 1];
                    for (char c : pattern.toCharArray()) {
                        wanted = (wanted * 131 + c) % modulus;
                        power = power * 131 % modulus;
                    }
                    int count = 0;
                    for (int end = 1; end <= text.length(); end++) {
                        hash[end] = (hash[end - 1] * 131 + text.charAt(end - 1)) % modulus;
                        int start = end - pattern.length();
                        if (start >= 0 && Math.floorMod(hash[end] - hash[start] * power, modulus) == wanted) count++;
                    }
                    return count;
                }
            }
            """;

    private final ContestRoom room = new ContestRoom();
    private final User ada = room.student("Ada Demo");
    private final Visitor teacher = WEB.as(room.instructor.user());
    private final Visitor student = WEB.as(ada);
    private final Visitor api = WEB.api(ada);
    private final Assignment homework = room.assign("Homework", Duration.ZERO, Rules.LENIENT, Programs.PROBLEM);
    private final String page = room.path + "/assignments/" + homework.id();
    private final String task = "/tasks/" + homework.tasks().get(0).id();

    @Test
    void withNoHelpNoRouteShowsAFailingInputButToStaff() {
        String inHomework = explained(task, Programs.SUBTLY_WRONG);
        String inPractice = explained("/problems/" + Programs.PROBLEM, Programs.SUBTLY_WRONG);

        String steps = student.post(inPractice + "/steps", "on", "COUNTEREXAMPLE")
                .location()
                .replaceFirst("\\?.*", "");
        Eventually.until("the recording", () -> student.status(steps + "/recording") == 200);

        save("help", "NONE");

        for (String submission : new String[] {inHomework, inPractice}) {
            assertThat(json(submission).get("counterexample").isNull()).isTrue();
            assertThat(json(submission).at("/failure/input").isNull()).isTrue();
            assertThat(student.status(submission + "/counterexample")).isEqualTo(404);
            assertThat(student.get(submission).text())
                    .contains("turned help off")
                    .doesNotContain("failing input");
            assertThat(student.events(submission + "/events").collect(Collectors.joining()))
                    .contains("turned help off")
                    .doesNotContain("failing input");
        }
        assertThat(teacher.get(inHomework).text()).contains("failing input");
        assertThat(student.get(task).text()).contains("turned help off").doesNotContain("Try your own input");
        String twin = "/tasks/" + room.contest.tasks().get(0).id();
        assertThat(api.post("/api/v1" + twin + "/runs", "source", Programs.RIGHT, "input", "aa\na\n")
                        .body())
                .contains("on the samples only");
        assertThat(student.status("/lessons/kmp")).isEqualTo(200);

        save("help", "COUNTEREXAMPLES");

        assertThat(json(inHomework).get("counterexample").isObject()).isTrue();
        assertThat(json(inHomework).get("diagnosis").isNull()).isTrue();
        assertThat(student.get(inHomework).text()).doesNotContain("Step through my program");
        assertThat(student.post(inHomework + "/steps", "on", "COUNTEREXAMPLE").text())
                .contains("does not include stepping");
        assertThat(Stream.of("", "/events", "/recording").map(part -> student.status(steps + part)))
                .containsOnly(403);
        assertThat(teacher.post(inHomework + "/steps", "on", "COUNTEREXAMPLE").location())
                .startsWith("/steps/");
        assertThat(student.status("/problems/" + Programs.PROBLEM)).isEqualTo(404);
        assertThat(json(task).get("help").asText()).isEqualTo("counterexamples");
        assertThat(teacher.get(room.path + "/audit").text()).contains("help from none to counterexamples only");
    }

    @Test
    void onlyAnAssignmentThatHasTheOldLevelCanKeepIt() {
        String old = Help.COUNTEREXAMPLES_AND_GROWTH.name();
        assertThat(save("help", old).text()).contains("Choose the help").doesNotContain("As so far");

        room.site
                .database()
                .write(handle -> handle.execute("update assignments set help = ? where id = ?", old, homework.id()));

        assertThat(teacher.get(page + "/edit").text()).contains("As so far");
        assertThat(save("help", old).location()).isEqualTo(page);
        assertThat(save().location()).isEqualTo(page);
        assertThat(json(task).get("help").asText()).isEqualTo("counterexamples-and-growth");
        assertThat(json("/problems/" + Programs.PROBLEM).get("help").asText()).isEqualTo("everything");

        String run = "/runs/"
                + api.post("/api/v1" + task + "/runs", "source", Programs.RIGHT)
                        .json()
                        .get("id");
        Eventually.until("the run", () -> json(run).hasNonNull("verdict"));
        assertThat(student.get(run).text()).doesNotContain("Step through");
        assertThat(student.post(run + "/steps", "case", "0").text()).contains("does not include stepping");
    }

    @Test
    void studentsAreToldOfStrictJudgingAndAnExamCannotHaveIt() {
        assertThat(save("strict", "on", "exam", "on").text()).contains("An exam cannot be strict");
        assertThat(student.get(task).text()).doesNotContain("strict");

        save("strict", "on");

        assertThat(student.get(page).text()).contains("Judging is strict");
        assertThat(student.get(task).text()).contains("Judging is strict");
        assertThat(json(task).get("strict").asBoolean()).isTrue();
        // Their order is by due date, and the form drops any seconds that the shared clock has.
        assertThat(json(room.path + "/assignments").findParents("strict"))
                .map(each -> each.get("title").asText() + " " + each.get("strict"))
                .containsExactlyInAnyOrder("Contest false", "Homework true");
        assertThat(teacher.get(room.path + "/audit").text()).contains("strict judging from off to on");
    }

    @Test
    void theInstructorIsToldWhereStrictJudgingCanDoNothing() {
        PackageFiles files = TestPackages.bare("data/secret/1.in", "a\n", "data/secret/1.ans", "a\n");
        room.site
                .problems()
                .create(
                        ProblemLoader.load("shapeless", files),
                        room.instructor.user().id());

        save("strict", "on", "problem", "shapeless", "points", "10");

        assertThat(teacher.get(page + "/edit").text())
                .containsOnlyOnce("can do nothing for")
                .contains("nothing for Echo");
        assertThat(teacher.get(page).text()).contains("Strict judging does nothing for Echo");
    }

    @Test
    void aWeaknessCostsPointsOnlyOnceARejudgeAppliesStrictJudgingAndItsInputIsThenAlwaysShown() {
        String submission = explained(task, FIXED_HASH);
        assertThat(json(submission).at("/weakness/kind").asText()).isEqualTo("hash");
        assertThat(student.get(submission).text()).contains("Step through my program");
        assertStaffSeeTheWeakness();

        save("strict", "on", "help", "NONE");
        assertThat(json(submission).get("weakness").isNull()).isTrue();
        assertThat(student.status(submission + "/counterexample")).isEqualTo(404);
        String rejudge = finishedRejudge();
        assertThat(teacher.get(rejudge).text()).containsPattern("Ada Demo\\s+Homework\\s+100\\s+\\d\\d\\s");
        assertThat(json(submission).get("verdict").asText()).isEqualTo("AC");

        apply(rejudge, submission);
        assertThat(json(submission).get("verdict").asText()).isEqualTo("WA");
        String input = json(submission).at("/counterexample/input").asText();
        assertThat(json(submission).at("/failure/input/text").asText())
                .isNotEmpty()
                .isEqualTo(input);
        assertThat(student.get(submission + "/counterexample").body()).isEqualTo(input);
        assertThat(json(submission).get("diagnosis").isNull()).isTrue();
        assertStaffSeeTheWeakness();
        assertThat(json(explained(task, FIXED_HASH)).get("verdict").asText()).isEqualTo("WA");

        explained(task, Programs.RIGHT);
        assertThat(teacher.get(room.path + "/grades?assignment=" + homework.id())
                        .text())
                .doesNotContain("Breakable");
        room.assign("Midterm", Duration.ZERO, new Rules(0, 0, null, Rules.Counting.BEST, true), "borders");
        assertThat(json(submission).toString())
                .doesNotContain(input.lines().findFirst().orElseThrow());
    }

    private void assertStaffSeeTheWeakness() {
        for (String path : List.of(
                room.path + "/submissions?verdict=weakness",
                room.path + "/grades?assignment=" + homework.id(),
                page + task)) {
            assertThat(teacher.get(path).text()).as(path).contains("Ada Demo", "Breakable hash");
        }
        Visitor staff = WEB.api(room.instructor.user());
        assertThat(Stream.of("hash", "growth")
                        .map(kind -> staff.get("/api/v1" + room.path + "/submissions?weakness=" + kind)
                                .json()
                                .get("total")
                                .asInt()))
                .containsExactly(1, 0);
    }

    private String finishedRejudge() {
        String path = teacher.post(room.path + "/rejudges/new?assignment=" + homework.id(), "rule", "present")
                .location();
        Eventually.until("the rejudge", () -> teacher.get(path).text().contains("Whose grade would change"));
        return path;
    }

    private void apply(String rejudge, String submission) {
        teacher.post(rejudge + "/apply");
        Eventually.until(
                "the new explanation", () -> !json(submission).get("explaining").asBoolean());
    }

    private Reply save(String... more) {
        Reply form = teacher.get(page + "/edit");
        Stream<String> kept =
                Stream.of("title", "opens", "due", "points").flatMap(field -> Stream.of(field, form.input(field)));
        return teacher.post(
                page + "/edit",
                Stream.of(kept, Stream.of("counting", "BEST", "problem", Programs.PROBLEM), Stream.of(more))
                        .flatMap(fields -> fields)
                        .toArray(String[]::new));
    }

    /** The path of a new submission, once nothing more is to come. */
    private String explained(String workspace, String source) {
        long id = api.send("/api/v1" + workspace + "/submissions", "text/plain", source.getBytes(UTF_8))
                .json()
                .get("id")
                .asLong();
        Eventually.until(
                "the explanation", () -> room.site.views().view(ada, id).settled());
        return "/submissions/" + id;
    }

    private JsonNode json(String path) {
        return api.get("/api/v1" + path).json();
    }
}
