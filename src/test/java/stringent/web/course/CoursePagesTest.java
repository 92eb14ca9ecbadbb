package stringent.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseDetails;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Website;
import stringent.web.http.WebServer;

class CoursePagesTest {
    private static final String MARKUP = "<b>bold</b>";
    private static final Rules TEN_A_DAY = new Rules(10, 0, null, Rules.Counting.BEST, false);

    private static final Rules EXAM = new Rules(0, 0, null, Rules.Counting.BEST, true);
    private static WebServer server;

    private final Classroom room = new Classroom();
    private final String base = "/courses/" + room.id();

    @BeforeAll
    static void serve() {
        server = Website.start(Classroom.site(TestDatabase.H2), TestSite.SETTINGS);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void withATwoDayExtensionTheBannerTheGradeAndTheExportAllSayOnTime() {
        Assignment homework = room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:00"), TEN_A_DAY, KMP);
        User ada = room.student();
        room.setClock("2026-10-10T20:00");
        staff().post(base + "/people/" + ada.id() + "/extension", "assignment", "" + homework.id(), "days", "2");
        // A later grant of attempts leaves the days.
        staff().post(base + "/people/" + ada.id() + "/extension", "assignment", "" + homework.id(), "attempts", "1");

        assertThat(as(ada).get("/tasks/" + homework.tasks().get(0).id()).text())
                .contains("Due Sun 11 Oct 2026, 20:00 EDT, with your extension. A submission now is on time.");
        long sent = room.submit(ada, homework, Verdict.AC, 100);

        assertThat(as(ada).get("/submissions/" + sent).text()).contains("10 Oct 2026, 20:00:00 EDT, on time");
        assertThat(as(ada).get(base + "/grades").text())
                .contains("on time", "100 / 100")
                .doesNotContain("day late");
        assertThat(staff().get(base + "/grades?assignment=" + homework.id()).text())
                .contains("100 100 on time Extension");
        assertThat(staff().get(base + "/export/grades.csv?assignment=" + homework.id())
                        .body())
                .contains("on time");
    }

    @Test
    void aStudentSeesEveryStepFromScoreToGrade() {
        room.teaching
                .courses()
                .update(
                        room.instructor,
                        new CourseDetails(
                                "Strings", "", room.instructor.course().zone(), 1));
        Assignment homework =
                room.assign(room.due("2026-10-09T20:00", null), new Rules(10, 1, 5, Rules.Counting.BEST, false), KMP);
        User ada = room.student();
        room.setClock("2026-10-12T08:00");
        room.submit(ada, homework, Verdict.CE, 0);
        long counted = room.submit(ada, homework, Verdict.TLE, 60);
        staff().post(
                        base + "/people/" + ada.id() + "/adjustments",
                        "assignment",
                        "" + homework.id(),
                        "points",
                        "-2,5",
                        "why",
                        "No comments");
        staff().post(base + "/submissions/" + counted + "/comments", "body", "Think of **borders**.");

        assertThat(as(ada).get(base + "/assignments/" + homework.id()).text())
                .contains(
                        "3 days late",
                        "60% of 100 is 60; late days cover 1 day; less a 20% late penalty leaves 48.",
                        "Compile error, no attempt used",
                        "1 of 5",
                        "Adjustment No comments -2.5",
                        "1 late day spent 45.5 / 100",
                        "Comment on no. " + counted);
        assertThat(as(ada).get("/submissions/" + counted).body())
                .contains("<strong>borders</strong>")
                .doesNotContain("Send the comment");
    }

    @Test
    void noRouteShowsAStudentAProblemThatHasNotOpened() {
        Schedule later = new Schedule(room.at("2026-10-05T09:00"), room.at("2026-10-09T20:00"), null);
        Assignment homework = room.assign(later, Rules.LENIENT, KMP);
        Task task = homework.tasks().get(0);
        User ada = room.student();
        long staffsOwn = room.submit(room.instructor.user(), homework, Verdict.AC, 100);
        Map<String, Object> values = Map.of(
                "course",
                room.id(),
                "assignment",
                homework.id(),
                "task",
                task.id(),
                "problem",
                KMP,
                "user",
                ada.id(),
                "submission",
                staffsOwn,
                "lesson",
                "kmp");
        List<String> paths = Website.routes(room.site, TestSite.SETTINGS).all().stream()
                .filter(route ->
                        route.method().equals("GET") && !route.path().matches(".*/(live|events)|/api/.*openapi.*"))
                .map(route -> Pattern.compile("\\{(\\w+)}")
                        .matcher(route.path())
                        .replaceAll(name -> "" + values.getOrDefault(name.group(1), 0)))
                .toList();
        Visitor student = as(ada);

        assertThat(paths)
                .allSatisfy(path -> assertThat(student.get(path).body())
                        .as(path)
                        .doesNotContain(task.title(), "Read the <em>notes"));
        for (String path : List.of("/tasks/" + task.id(), "/problems/" + KMP)) {
            for (String action : List.of("/submissions", "/runs")) {
                assertThat(student.post(path + action, "source", "class A {}").status())
                        .as(path + action)
                        .isEqualTo(404);
            }
        }

        room.setClock("2026-10-05T09:00");
        assertThat(as(ada).get(base + "/assignments/" + homework.id()).body())
                .contains(task.title(), "Read the <em>notes");
    }

    @ParameterizedTest
    @CsvSource({
        "due, 2026-09-30T20:00, must be after the opening time",
        "due, 2027-03-14T02:30, the clocks go forward",
        "due, next Friday, must be written like 2026-10-31 20:00",
        "due, 0026-10-09T20:00, four digits",
        "closes, 2026-10-08T20:00, cannot be before the due time",
        "penalty, 101, between 0 and 100",
        "attempts, 0, between 1 and",
        "attempts, many, must be a whole number",
        "points, 1e999, must be a number",
        "points, 0.125, two decimals",
        "points, -1, cannot be negative",
        "problem, '', Choose between 1 and 26 problems",
        "problem, no-such-problem, that you may assign",
    })
    void aRefusedAssignmentSaysWhyAndKeepsWhatWasTyped(String field, String value, String reason) {
        Visitor.Reply reply = staff().post(
                        base + "/assignments/new",
                        field,
                        value,
                        "title",
                        "Borders",
                        "opens",
                        "2026-10-01T09:00",
                        "due",
                        "2026-10-09T20:00",
                        "counting",
                        "BEST",
                        field.equals("problem") ? "unused" : "problem",
                        KMP,
                        "points",
                        "50");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.text()).contains(reason);
        assertThat(reply.input("title")).isEqualTo("Borders");
        assertThat(room.teaching.assignments().list(room.instructor)).isEmpty();
    }

    @Test
    void anExamWithNoClosingTimeClosesWhenItIsDueAndHidesTheLessons() {
        staff().post(
                        base + "/assignments/new",
                        "title",
                        "Midterm",
                        "opens",
                        "2026-10-01T11:00",
                        "due",
                        "2026-10-01T13:00",
                        "counting",
                        "LAST",
                        "exam",
                        "on",
                        "problem",
                        KMP,
                        "points",
                        "10");
        Visitor student = as(room.student());

        assertThat(student.get("/lessons/kmp").status()).isEqualTo(403);
        assertThat(student.get("/problems/" + Z).text()).doesNotContain("Try your own input");
        room.setClock("2026-10-01T13:01");
        assertThat(student.get("/lessons/kmp").status()).isEqualTo(200);
        assertThat(student.get("/problems/" + Z).text()).contains("Try your own input");
    }

    @Test
    void theFormLeavesTheCloseEmptyOnlyForAnExamThatClosesWhenItIsDue() {
        Schedule strict = room.due("2026-10-09T20:00", "2026-10-09T20:00");

        assertThat(closesInForm(room.assign(strict, EXAM, KMP))).isEmpty();
        assertThat(closesInForm(room.assign(strict, TEN_A_DAY, KMP))).isEqualTo("2026-10-09T20:00");
        assertThat(closesInForm(room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:10"), EXAM, KMP)))
                .isEqualTo("2026-10-09T20:10");
    }

    @Test
    void aBoardThatWasSetUpBeforeItsAssignmentBecameAnExamIsKeptToStaffAndNoLinkLeadsToIt() {
        Assignment midterm = room.assign(room.due("2026-10-09T20:00", "2026-10-09T20:00"), TEN_A_DAY, KMP);
        String page = base + "/assignments/" + midterm.id();
        Visitor student = as(room.student());
        staff().post(page + "/scoreboard/settings", "scoring", "icpc");
        assertThat(student.get(page).text()).contains("Its scoreboard");
        assertThat(staff().get(page + "/scoreboard").text()).contains("See it as students do", "Times are minutes");

        room.teaching
                .assignments()
                .update(room.instructor, midterm.id(), Classroom.draft(midterm.schedule(), EXAM, KMP));

        assertThat(student.status(page + "/scoreboard")).isEqualTo(404);
        assertThat(student.get(page).text()).doesNotContain("Its scoreboard");
        assertThat(staff().get(page + "/scoreboard").text())
                .contains("Students do not see this board")
                .doesNotContain("See it as students do");
    }

    @Test
    void anAmbiguousRosterIsAppliedOnlyOnceItsQuestionIsAnswered() {
        String name = Classroom.unusedName();
        byte[] file = "Name,Email,Email\nAda,%s@home.example,%s@school.example\n"
                .formatted(name, name)
                .getBytes(UTF_8);
        Visitor staff = staff();
        Visitor.Reply guessed = staff.upload(base + "/roster", "file", "class.csv", file);
        assertThat(guessed.text()).contains("A guess").doesNotContain("Apply the roster");
        String held = guessed.input("held");
        assertThat(staff.post(base + "/roster/apply", "held", held, "previewed", guessed.input("previewed"))
                        .text())
                .contains("Answer this first");

        String previewed = staff.post(base + "/roster", "held", held, "question", "email", "answer-email", "3")
                .input("previewed");
        Visitor.Reply applied = staff.post(
                base + "/roster/apply", "held", held, "question", "email", "answer-email", "3", "previewed", previewed);

        assertThat(staff.follow(applied).text()).contains("1 added", name + "@school.example");
    }

    @Test
    void whatPeopleTypeStaysTextInPagesAndInTheFileOfLinks() {
        Visitor staff = staff();
        String username = Classroom.unusedName();
        staff.post(base + "/people", "username", username, "name", "=SUM(A1)" + MARKUP, "role", "student");
        staff.post(base + "/settings", "name", MARKUP, "term", MARKUP, "zone", "UTC");
        staff.post(base + "/announcements", "body", "<script>alert(1)</script>");
        long user = room.site.accounts().users().named(username).orElseThrow().id();

        for (String page : List.of(
                "",
                "/people",
                "/people/" + user,
                "/grades",
                "/submissions?q=%3Cb%3Ebold%3C/b%3E",
                "/audit",
                "/settings")) {
            assertThat(staff.get(base + page).body())
                    .as(page)
                    .contains("&lt;b&gt;bold")
                    .doesNotContain(MARKUP, "<script>alert");
        }
        assertThat(staff.post(base + "/links").body()).contains(",'=SUM(A1)");
    }

    @Test
    void aLongListIsCutIntoPagesThatKeepTheFilter() {
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        IntStream.range(0, 51).forEach(i -> room.submit(ada, homework));
        Visitor staff = staff();

        assertThat(staff.get(base + "/submissions?verdict=waiting").body())
                .contains("1 to 50 of 51", "?verdict=waiting&amp;page=2");
        assertThat(staff.get(base + "/submissions?verdict=waiting&page=2").text())
                .contains("51 to 51 of 51 Previous")
                .doesNotContain("Next");
        assertThat(staff.get(base + "/submissions?page=999999999999").text()).contains("Past the end of the list");
    }

    @Test
    void aCourseIsCopiedToTheDayGivenAndArchived() {
        room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        Visitor staff = staff();

        assertThat(staff.follow(staff.post(base + "/copy", "new-term", "Spring 2027", "start", "2027-01-28"))
                        .text())
                .contains("Strings (Spring 2027)", "Due Fri 5 Feb 2027, 20:00 EST");
        assertThat(staff.follow(staff.post(base + "/archive")).text())
                .contains("This course is archived")
                .doesNotContain("New assignment");
        assertThat(staff.get("/courses").text()).contains("Archived Strings (Fall 2026)");
    }

    private String closesInForm(Assignment assignment) {
        return staff().get(base + "/assignments/" + assignment.id() + "/edit").input("closes");
    }

    private Visitor staff() {
        return as(room.instructor.user());
    }

    private Visitor as(User user) {
        return new Visitor(server.url())
                .withSession(room.site.accounts().sessions().open(user));
    }
}
