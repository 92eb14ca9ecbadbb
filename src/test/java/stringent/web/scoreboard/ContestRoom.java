package stringent.web.scoreboard;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.database.TestClock;
import stringent.judge.Verdict;
import stringent.site.Site;
import stringent.submission.Submission;
import stringent.web.TestSite;

/** A new course with one open contest, on a site whose clock stands still and whose verdicts the test dictates. */
public final class ContestRoom {
    public static final TestClock CLOCK = new TestClock();
    public static final TestSite WEB = new TestSite(CLOCK);
    private static final AtomicInteger PEOPLE = new AtomicInteger();

    public final Site site = WEB.site();
    public final Membership instructor;
    public final Assignment contest;
    public final String path;

    public ContestRoom() {
        site.problems().storeCatalogue().join();
        instructor = site.teaching()
                .courses()
                .create(
                        WEB.user(Role.INSTRUCTOR),
                        new CourseDetails("Strings", "Autumn", ZoneId.of("America/New_York"), 0));
        path = "/courses/" + instructor.course().id();
        contest = assign("Contest", Duration.ZERO, Rules.LENIENT, "count-occurrences", "borders", "least-rotation");
    }

    /** It lasts five hours, and each problem is worth 100. */
    public Assignment assign(String title, Duration opensIn, Rules rules, String... problems) {
        Instant opens = CLOCK.instant().plus(opensIn);
        Instant due = opens.plus(Duration.ofHours(5));
        List<AssignmentDraft.Pick> picks = Stream.of(problems)
                .map(name -> new AssignmentDraft.Pick(name, BigDecimal.valueOf(100)))
                .toList();
        return site.teaching()
                .assignments()
                .create(instructor, new AssignmentDraft(title, "", new Schedule(opens, due, due), rules, picks));
    }

    public User student(String name) {
        String username = "pupil" + PEOPLE.incrementAndGet();
        site.teaching().people().add(instructor, new NewUser(username, name, "", Role.STUDENT), CourseRole.STUDENT);
        return site.accounts().users().named(username).orElseThrow();
    }

    public String boardOf(Assignment assignment) {
        return path + "/assignments/" + assignment.id() + "/scoreboard";
    }

    /** Seven minutes pass, and a submission is in with this verdict. Without an assignment it is practice. */
    public long sent(User student, @Nullable Assignment assignment, String problem, @Nullable Verdict verdict) {
        CLOCK.advance(Duration.ofMinutes(7));
        return site.database().transaction(handle -> {
            long id = handle.createUpdate("""
                            insert into submissions (user_id, problem_id, version_id, assignment_id, file_name, received_at)
                            select :user, id, current_version_id, :assignment, '../Main.java', :now from problems where name = :name""")
                    .bind("user", student.id())
                    .bind("assignment", assignment == null ? null : assignment.id())
                    .bind("now", CLOCK.instant())
                    .bind("name", problem)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            handle.execute(
                    "insert into submission_sources (submission_id, content) values (?, stringtoutf8(?))",
                    id,
                    "// " + id);
            if (verdict != null) {
                judged(id, verdict);
            }
            return id;
        });
    }

    /** An accepted submission scores 100, one over the time limit 30, any other 0. */
    public void judged(long submissionId, Verdict verdict) {
        double score = verdict == Verdict.AC ? 100 : verdict == Verdict.TLE ? 30 : 0;
        site.database()
                .write(handle -> handle.execute(
                        "update submissions set verdict = ?, score = ?, cpu_millis = ? where id = ?",
                        verdict.name(),
                        score,
                        20 + submissionId % 7,
                        submissionId));
    }

    public void rejudged(long submissionId, Verdict verdict) {
        Submission submission = site.submissions().find(submissionId).orElseThrow();
        Long courseId =
                submission.assignmentId() == null ? null : instructor.course().id();
        judged(submissionId, verdict);
        site.database().write(handle -> {
            long id = handle.createUpdate(
                            "insert into rejudges (requested_by, course_id, description, state, created_at) values (?, ?, '', 'APPLIED', ?)")
                    .bind(0, instructor.user().id())
                    .bind(1, courseId)
                    .bind(2, CLOCK.instant())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            handle.execute(
                    "insert into rejudge_items (rejudge_id, submission_id, version_id) values (?, ?, ?)",
                    id,
                    submissionId,
                    submission.versionId());
        });
    }
}
