package stringent.backup;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.SignUp;
import stringent.account.User;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Authorship;
import stringent.authoring.verify.Tiny;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.rejudge.RejudgeChoices;
import stringent.database.Eventually;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.exchange.Template;
import stringent.judge.TestJudge;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.problem.TestPackages;
import stringent.scoreboard.BoardSettings.Audience;
import stringent.scoreboard.Scoring;
import stringent.site.Site;
import stringent.site.SiteNode;
import stringent.site.Teaching;
import stringent.store.ProblemVersion;
import stringent.web.Programs;

/** Lives a very short demo term, with the real judge, and backs it up as this release's fixture. */
final class FixtureSite {
    static final String PASSWORD = "demo password";
    static final String WRONG = "class Größe { public static void main(String[] a) { System.out.println(\"a\"); } }";
    static final Instant OPENS = Instant.parse("2026-09-01T12:00:00.123456Z");

    private final TestClock clock = new TestClock(OPENS);
    private final Site site = new Site(TestDatabase.H2.open(), clock, 0);
    private final Teaching teaching = site.teaching();
    private final User teacher = account("demo-instructor", "Demo Instructor", Role.INSTRUCTOR);
    private final User student = account("demo-student", "Démo 学生", Role.STUDENT);
    private final Membership course =
            teaching.courses().create(teacher, new CourseDetails("Demo", "2026", ZoneId.of("America/New_York"), 1));

    static void backUp(Path file) {
        FixtureSite fixture = new FixtureSite();
        try (Site site = fixture.site) {
            fixture.live();
            Backup.take(site.database(), fixture.clock, file);
        }
    }

    private void live() {
        long problemId =
                site.problems().create(echo("Print the word."), teacher.id()).problemId();
        teaching.people().add(course, new NewUser(student.username(), Role.STUDENT), CourseRole.STUDENT);
        Assignment homework = teaching.assignments()
                .create(
                        course,
                        new AssignmentDraft(
                                "Homework",
                                "",
                                new Schedule(OPENS, OPENS.plus(Duration.ofDays(7)), null),
                                new Rules(10, 1, 5, Rules.Counting.BEST, false),
                                List.of(new AssignmentDraft.Pick("echo", new BigDecimal("12.5")))));
        SiteNode node = SiteNode.judging(site, SiteNode.Kind.SERVE, TestJudge.shared(), 1);
        try (node) {
            long wrong = submit(homework, WRONG);
            long right = submit(homework, TestPackages.ECHO);
            Eventually.until(
                    "both are judged and explained",
                    () -> site.submissions().find(right).orElseThrow().verdict() != null
                            && site.submissions().find(wrong).orElseThrow().counterexampleKey() != null);
            teaching.comments().add(course, wrong, "Read the input.");
            site.problems().update(site.problems().get(problemId), echo("Print the word again."), teacher.id());
            rejudge(homework);
            practise();
            author();
        }
        submit(homework, TestPackages.ECHO);
        manage(homework);
    }

    private void rejudge(Assignment homework) {
        var rejudges = site.scorekeeping().rejudges();
        long id = rejudges.start(
                course, rejudges.scopes().ofAssignment(course, homework.id()), new RejudgeChoices(true, false, false));
        Eventually.until("the rejudge ends", () -> rejudges.get(course, id).readyToApply());
        rejudges.apply(course, id);
    }

    /** Between them these fill every part of a stored judgement, explanation and run. */
    private void practise() {
        for (String program : List.of(Programs.BROKEN, Programs.FIXED_TABLE, Programs.QUADRATIC)) {
            long id = site.practice()
                    .submit(student, Programs.PROBLEM, SourceSet.of(new SourceFile("Main.java", program)));
            Eventually.until(
                    "it is explained", () -> site.views().view(student, id).settled());
        }
        long versionId = site.practice().problem(student, Programs.PROBLEM).versionId();
        long run = site.runs()
                .start(
                        student,
                        versionId,
                        null,
                        ForbiddenCalls.NONE,
                        SourceSet.of(new SourceFile("Main.java", Programs.NO_OVERLAP)),
                        "aaa\naa\n");
        Eventually.until("the run ends", () -> site.runs().get(student, run).report() != null);
        Eventually.until(
                "the samples are answered",
                () -> !site.sampleAnswers().of(versionId, student).isEmpty());
    }

    private void author() {
        Authoring authoring = site.authoring();
        Authorship started = authoring.drafts().start(teacher, "Length", Template.ONE_STRING);
        authoring.drafts().change(started, template -> Tiny.with("wrong_answer/One.java", "System.out.println(1);"));
        Authorship author = authoring.drafts().enter(teacher, started.draft().id());
        authoring.verifications().request(author);
        Eventually.until(
                "the draft is verified",
                () -> authoring
                        .verifications()
                        .latest(author.draft())
                        .orElseThrow()
                        .isFinished());
        ProblemVersion version = authoring.publishing().publish(author);
        authoring.exports().request(author, version);
        Eventually.until(
                "it is exported", () -> authoring.exports().zip(version).isPresent());
    }

    private void manage(Assignment homework) {
        Instant examOpens = OPENS.plus(Duration.ofDays(30));
        Instant examEnds = examOpens.plus(Duration.ofHours(2));
        teaching.assignments()
                .create(
                        course,
                        new AssignmentDraft(
                                "Exam",
                                "No notes.",
                                new Schedule(examOpens, examEnds, examEnds),
                                new Rules(0, 0, 3, Rules.Counting.LAST, true),
                                List.of(new AssignmentDraft.Pick("borders", BigDecimal.TEN))));
        teaching.extensions()
                .grant(course, new Extension(homework.id(), student.id(), OPENS.plus(Duration.ofDays(9)), 1, "Ill"));
        teaching.adjustments().add(course, homework.id(), student.id(), new BigDecimal("-0.25"), "Style");
        teaching.announcements().post(course, "Welcome.");
        site.scorekeeping().controls().setForCourse(course, Audience.MEMBERS, true, Scoring.ICPC);
        site.scorekeeping().controls().freeze(course, homework, clock.instant());
        new SignUp(site.database(), site.accounts()).open();
        site.accounts().passwords().set(student, PASSWORD);
        site.accounts().sessions().open(student);
        site.accounts().tokens().create(student, "demo");
        site.accounts().links().issueAsOperator(teacher);
        site.secretSeed();
        // The queue runs on the real clock, and the waiting jobs must be due whatever day it is where the test runs.
        site.database().write(handle -> handle.execute("update jobs set execution_time = ?", Instant.EPOCH));
    }

    private long submit(Assignment homework, String source) {
        clock.advance(Duration.ofMinutes(5));
        return teaching.tasks()
                .submit(
                        teaching.tasks().open(student, homework.tasks().get(0).id()),
                        SourceSet.of(new SourceFile("Main.java", source)));
    }

    private User account(String username, String name, Role role) {
        return site.accounts().users().create(new NewUser(username, name, "", role));
    }

    private static Problem echo(String statement) {
        return TestPackages.problem(
                "statement/problem.en.md",
                statement,
                "shape.yaml",
                TestPackages.SHAPE,
                "submissions/accepted/Reference.java",
                TestPackages.ECHO.replace("Echo", "Reference"));
    }
}
