package stringent.demo;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.files.Bundled;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.scoreboard.BoardSettings.Audience;
import stringent.scoreboard.Scoring;
import stringent.site.Site;
import stringent.submission.JudgingRule;
import stringent.submission.NewSubmission;

/** The demo's three weeks: one over, one running and one to come. Its students send the catalogue's own solutions. */
final class DemoTerm {
    private static final Rules RULES = new Rules(10, 1, null, Rules.Counting.BEST, false);

    private final Site site;
    private final Membership course;
    private final List<User> students;
    private final Instant now;
    private final Random dice = new Random(7);
    private final List<NewSubmission> sent = new ArrayList<>();

    DemoTerm(Site site, Membership course, List<User> students) {
        this.site = site;
        this.course = course;
        this.students = students;
        this.now = site.clock().instant().truncatedTo(ChronoUnit.HOURS);
    }

    void live() {
        Assignment past = assign("Week 1: Borders and periods", -11, "count-occurrences", "shortest-period");
        Assignment current = assign("Week 2: Palindromes and rotations", -4, "palindrome-length", "least-rotation");
        assign("Week 3: Many patterns at once", 3, "pattern-counts");
        for (int i = 0; i < students.size(); i++) {
            boolean late = i == 2 || i == 3;
            work(students.get(i), past, late ? Duration.ofDays(7) : Duration.ofHours(dice.nextInt(110)));
            if (i < students.size() - 3) {
                work(students.get(i), current, Duration.ofHours(dice.nextInt(60)));
            }
            if (i % 2 == 0) {
                send(
                        students.get(i),
                        past.tasks().get(0),
                        null,
                        "accepted",
                        now.minus(Duration.ofDays(12).plusHours(i)));
            }
        }
        sent.sort(Comparator.comparing(NewSubmission::receivedAt));
        sent.forEach(site.intake()::submit);
        manage(past);
    }

    private Assignment assign(String title, int opensInDays, String... problems) {
        Instant opens = now.plus(Duration.ofDays(opensInDays));
        Schedule week = new Schedule(opens, opens.plus(Duration.ofDays(7)), opens.plus(Duration.ofDays(10)));
        List<AssignmentDraft.Pick> picks = Stream.of(problems)
                .map(name -> new AssignmentDraft.Pick(name, BigDecimal.valueOf(50)))
                .toList();
        String instructions =
                "Solve each problem in **linear time**. A right but slow program earns part of the points.";
        return site.teaching()
                .assignments()
                .create(course, new AssignmentDraft(title, instructions, week, RULES, picks));
    }

    /** Perhaps a wrong try, perhaps a slow one, and mostly a right one in the end: eighteen hours at most. */
    private void work(User student, Assignment assignment, Duration start) {
        Instant at = assignment.schedule().opensAt().plus(start);
        for (Task task : assignment.tasks()) {
            List<String> kinds = new ArrayList<>();
            if (dice.nextInt(100) < 55) {
                kinds.add("wrong_answer");
            }
            if (dice.nextInt(100) < 15) {
                kinds.add("time_limit_exceeded/Naive");
            }
            if (dice.nextInt(100) < 75) {
                kinds.add("accepted");
            }
            for (String kind : kinds) {
                at = at.plus(Duration.ofMinutes(10L + dice.nextInt(170)));
                send(student, task, assignment.id(), kind, at);
            }
        }
    }

    private void send(User student, Task task, @Nullable Long assignmentId, String kind, Instant at) {
        String folder = "problems/" + task.problemName() + "/submissions";
        // The reference calls the trusted library, which a student's program cannot.
        List<String> choices = Bundled.list(folder).stream()
                .filter(path -> path.startsWith(kind) && !path.endsWith("/Reference.java"))
                .sorted()
                .toList();
        String path = choices.get(dice.nextInt(choices.size()));
        SourceSet source =
                SourceSet.of(new SourceFile(path.substring(path.indexOf('/') + 1), Bundled.read(folder + "/" + path)));
        sent.add(new NewSubmission(
                student,
                task.versionId(),
                assignmentId,
                new JudgingRule(task.forbidden(), RULES.strict()),
                source,
                at));
    }

    private void manage(Assignment past) {
        Instant extended = past.schedule().dueAt().plus(Duration.ofDays(2));
        site.teaching()
                .extensions()
                .grant(course, new Extension(past.id(), students.get(2).id(), extended, 0, "Was ill (demo)."));
        site.teaching()
                .adjustments()
                .add(
                        course,
                        past.id(),
                        students.get(1).id(),
                        BigDecimal.valueOf(5),
                        "Found a typo in a statement (demo).");
        site.teaching()
                .announcements()
                .post(
                        course,
                        "This is a **demo course**. Its people are invented, and their submissions are really judged.");
        site.scorekeeping().controls().setForCourse(course, Audience.MEMBERS, true, Scoring.POINTS);
    }
}
