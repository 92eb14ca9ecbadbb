package stringent.web.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.lesson.Lesson;
import stringent.problem.Catalogue;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.problem.TestPackages;
import stringent.site.Teaching;
import stringent.web.Browser;
import stringent.web.Programs;
import stringent.web.TestSite;
import stringent.web.Visitor;

class LessonLinkTest {
    private final TestSite site = TestSite.shared();

    @Test
    void aCounterexampleOpensInItsLesson() {
        User student = site.user(Role.STUDENT);
        long id = site.site()
                .practice()
                .submit(
                        student,
                        Programs.PROBLEM,
                        SourceSet.of(new SourceFile("A.java", Programs.NO_OVERLAP.getBytes(UTF_8))));

        Browser browser = site.browser(student).open("/submissions/" + id).awaitText("Step through this input");
        browser.check("lesson-link")
                .click("Step through this input in the lesson")
                .awaitText("Step 1 of");

        assertThat(browser.path()).isEqualTo("/lessons/kmp?text=aaa&pattern=aa");
    }

    @Test
    void everyCoreProblemLoadsItsShortInputs() {
        Visitor student = site.as(site.user(Role.STUDENT));
        List<Problem> core = Catalogue.names().stream()
                .map(Catalogue::load)
                .filter(problem -> problem.topic().flatMap(Lesson::forTopic).isPresent())
                .toList();

        assertThat(core).hasSizeGreaterThanOrEqualTo(24).allSatisfy(problem -> {
            String input = problem.shape()
                    .orElseThrow()
                    .tests("small", 0)
                    .get(20)
                    .input()
                    .text();
            LessonLink link = link(problem.name(), input).orElseThrow();
            // No lesson draws a grid.
            assertThat(link.loaded())
                    .as(problem + " on " + input)
                    .isEqualTo(!problem.name().equals("grid-search"));
            assertThat(student.status(link.path())).isEqualTo(200);
        });
    }

    @Test
    void aProblemsPageLinksToItsLesson() {
        Visitor student = site.as(site.user(Role.STUDENT));
        assertThat(student.get("/problems/distinct-substrings").body()).contains("href=\"/lessons/suffix-array\"");
        assertThat(student.get("/problems/eertree").body()).doesNotContain("href=\"/lessons/");
    }

    @Test
    void countsAndTerminatorsAreLeftOutAndSymbolsSurvive() {
        assertThat(link("pattern-counts", "2\na\nab\nbab\n").map(LessonLink::path))
                .contains("/lessons/aho-corasick?text=bab&pattern=a+ab");
        assertThat(link("palindrome-cases", "abba\nEND\n").map(LessonLink::path))
                .contains("/lessons/manacher?text=abba");
        assertThat(link("palindrome-symbols", "#&+\n").map(LessonLink::path))
                .contains("/lessons/manacher?text=%23%26%2B");
    }

    @Test
    void thePatternMayComeFirstAndAGridIsNotDrawn() {
        String patternFirst =
                "[p: {letters: ab, length: 1..3, like: t}, t: {letters: ab, spaces: inner, length: 1..9}]";
        assertThat(link("kmp", patternFirst, "a\nb a\n").map(LessonLink::path))
                .contains("/lessons/kmp?text=b+a&pattern=a");
        assertThat(link("kmp", "[g: {grid: 2 by 2, letters: ab}]", "ab\nba\n").map(LessonLink::path))
                .contains("/lessons/kmp");
        assertThat(link("hashing", patternFirst, "a\nb\n").map(LessonLink::path))
                .contains("/lessons/hashing");
    }

    @Test
    void aLongInputLeadsToThePlainLessonAndAnotherTopicToNone() {
        assertThat(link("z-function", "a".repeat(1001) + "\n").map(LessonLink::path))
                .contains("/lessons/z");
        assertThat(link("eertree", "ab\n")).isEmpty();
    }

    @Test
    void lessonsAreOffForThoseWhoSitAnExam() {
        Teaching teaching = site.site().teaching();
        Membership instructor = teaching.courses()
                .create(site.user(Role.INSTRUCTOR), new CourseDetails("Strings", "", ZoneOffset.UTC, 0));
        User student = site.user(Role.STUDENT);
        teaching.people().add(instructor, new NewUser(student.username(), Role.STUDENT), CourseRole.STUDENT);
        assertThat(site.as(student).status("/lessons/kmp")).isEqualTo(200);

        Instant end = Instant.now().plus(Duration.ofHours(2));
        teaching.assignments()
                .create(
                        instructor,
                        new AssignmentDraft(
                                "Midterm",
                                "",
                                new Schedule(end.minus(Duration.ofHours(3)), end, end),
                                new Rules(0, 0, null, Rules.Counting.BEST, true),
                                List.of(new AssignmentDraft.Pick("borders", BigDecimal.TEN))));

        assertThat(site.as(student).get("/problems/z-function").body())
                .contains("CPU time")
                .doesNotContain("href=\"/lessons/");
        for (String path : List.of("/lessons", "/lessons/kmp", "/lessons/z?text=aa")) {
            Visitor.Reply reply = site.as(student).get(path);
            assertThat(reply.status()).isEqualTo(403);
            assertThat(reply.text()).contains("Midterm");
            assertThat(site.visitor().get(path).location()).startsWith("/sign-in");
            assertThat(site.as(instructor.user()).status(path)).isEqualTo(200);
        }
    }

    private static Optional<LessonLink> link(String problem, String input) {
        return link(Catalogue.load(problem), input);
    }

    private static Optional<LessonLink> link(String topic, String lines, String input) {
        String manifest = TestPackages.MANIFEST + "keywords: [topic:%s]\n".formatted(topic);
        return link(
                TestPackages.problem(
                        Layout.MANIFEST,
                        manifest,
                        Layout.SHAPE,
                        "lines: " + lines,
                        Layout.REFERENCE,
                        TestPackages.ECHO),
                input);
    }

    private static Optional<LessonLink> link(Problem problem, String input) {
        Counterexample.Window whole = new Counterexample.Window(0, false, false);
        Counterexample found = new Counterexample(
                Counterexample.Kind.REDUCED,
                Verdict.WA,
                input,
                input.length(),
                "",
                "",
                "1",
                "2",
                whole,
                whole,
                "",
                "",
                null,
                null,
                null);
        return LessonLink.from(problem, new Explanation(found, null, ""));
    }
}
