package stringent.web.rejudge;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.scoreboard.ContestRoom.WEB;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Task;
import stringent.database.Eventually;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;
import stringent.site.Site;
import stringent.store.ProblemVersion;
import stringent.submission.Results;
import stringent.web.Browser;
import stringent.web.Visitor;
import stringent.web.scoreboard.ContestRoom;

/** With the real judge: the problem's first version has a wrong answer file, which its second corrects. */
class RejudgeRoutesTest {
    private static final String SAYS_TYPO =
            "class A { public static void main(String[] a) { System.out.println(\"typo\"); } }";

    private final ContestRoom room = new ContestRoom();
    private final Site site = room.site;
    private final User ada = room.student("Ada Lovelace");
    private final Visitor teacher = WEB.as(room.instructor.user());
    private final ProblemVersion first =
            site.problems().create(echo("typo"), room.instructor.user().id());
    private final Assignment homework = room.assign("Homework", Duration.ZERO, Rules.LENIENT, first.name());
    private final Task task = homework.tasks().get(0);
    private final ProblemVersion second =
            site.problems().update(site.problems().get(first.problemId()), echo("word"), null);
    private final String rejudges = room.path + "/rejudges";

    @Test
    void previewsWhoseGradeWouldChangeAndChangesItOnlyWhenApplied() {
        User bob = room.student("Bob Typo");
        long right = submit(ada, TestPackages.ECHO);
        submit(bob, SAYS_TYPO);
        Browser browser = WEB.browser(room.instructor.user())
                .open(rejudges)
                .click("A. Echo")
                .check("rejudge-new");

        browser.click("Start the rejudge").awaitText("Whose grade would change").check("rejudge-preview");
        assertThat(browser.text())
                .containsPattern("Ada Lovelace\\s+Homework\\s+0\\s+100")
                .containsPattern("Bob Typo\\s+Homework\\s+100\\s+0");
        assertThat(pointsOf(ada)).isZero();
        assertThat(pinnedVersion()).isEqualTo(first.id());

        long straggler = submit(ada, TestPackages.ECHO);
        browser.click("Apply").awaitText("2 grades changed").awaitText("1 later submission");
        assertThat(pointsOf(ada)).isEqualTo(100);
        assertThat(pointsOf(bob)).isZero();
        assertThat(pinnedVersion()).isEqualTo(second.id());
        assertThat(site.results().history(right))
                .extracting(Results.Result::verdict)
                .containsExactly(Verdict.WA, Verdict.AC);
        assertThat(teacher.get(room.path + "/audit").text()).contains("changed the grade for Homework from 100 to 0");

        String followUp = finished("task=" + task.id(), "onlyOutdated", "on");
        assertThat(site.rejudges().items(idOf(followUp)))
                .extracting(item -> item.submissionId())
                .containsExactly(straggler);
        browser.open(rejudges).check("rejudge-list");
    }

    @Test
    void aDiscardedRejudgeChangesNothingAndCannotBeApplied() {
        submit(ada, TestPackages.ECHO);
        String rejudge = finished("assignment=" + homework.id(), "version", "newest");

        teacher.post(rejudge + "/discard");
        assertThat(teacher.post(rejudge + "/apply").text()).contains("already been applied or discarded");
        assertThat(pointsOf(ada)).isZero();
        assertThat(pinnedVersion()).isEqualTo(first.id());
    }

    @Test
    void anEarlierRejudgeCannotUndoALaterOneByAnotherVersion() {
        submit(ada, TestPackages.ECHO);
        String earlier = finished("task=" + task.id(), "version", "pinned");
        teacher.post(finished("task=" + task.id(), "version", "newest") + "/apply");

        assertThat(teacher.post(earlier + "/apply").text()).contains("would undo it");
        assertThat(pointsOf(ada)).isEqualTo(100);
    }

    @Test
    void oneSubmissionIsRejudgedWithoutMovingTheClassAndOnlyByItsOwnCourse() {
        long submission = submit(ada, TestPackages.ECHO);
        String rejudge = finished("submission=" + submission, "version", "newest");
        ContestRoom other = new ContestRoom();
        Visitor stranger = WEB.as(other.instructor.user());

        assertThat(stranger.post(other.path + "/rejudges/new?submission=" + submission)
                        .status())
                .isEqualTo(404);
        assertThat(stranger.post(other.path + "/rejudges/new?task=" + task.id()).status())
                .isEqualTo(404);
        assertThat(stranger.post(other.path + "/rejudges/" + idOf(rejudge) + "/apply")
                        .status())
                .isEqualTo(404);
        teacher.post(rejudge + "/apply");
        assertThat(pointsOf(ada)).isEqualTo(100);
        assertThat(pinnedVersion()).isEqualTo(first.id());
    }

    private Problem echo(String answer) {
        return ProblemLoader.load(
                "echo" + room.instructor.course().id(),
                TestPackages.bare("data/secret/1.in", "word\n", "data/secret/1.ans", answer + "\n"));
    }

    private long submit(User student, String source) {
        var tasks = site.teaching().tasks();
        long id = tasks.submit(tasks.open(student, task.id()), SourceSet.of(new SourceFile("", source)));
        Eventually.until(
                "it is judged", () -> site.submissions().find(id).orElseThrow().verdict() != null);
        return id;
    }

    /** Starts a rejudge, and returns its path once it has been judged. */
    private String finished(String scope, String... fields) {
        String path = teacher.post(rejudges + "/new?" + scope, fields).location();
        Eventually.until(
                "the rejudge ends",
                () -> site.rejudges().find(idOf(path)).orElseThrow().readyToApply());
        return path;
    }

    private static long idOf(String path) {
        return Long.parseLong(path.substring(path.lastIndexOf('/') + 1));
    }

    private int pointsOf(User student) {
        return site.teaching()
                .grades()
                .of(room.instructor, student.id())
                .points()
                .intValueExact();
    }

    private long pinnedVersion() {
        return site.teaching()
                .assignments()
                .get(room.instructor, homework.id())
                .tasks()
                .get(0)
                .versionId();
    }
}
