package stringent.course;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.grade.AssignmentGrade;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.site.Site;
import stringent.site.Teaching;
import stringent.submission.GivenResults;

/**
 * A new course with its instructor, on a site whose clock stands still and where results are given, not judged. The
 * site is shared by all classrooms on the same kind of database; each starts it on 1 October 2026.
 */
public final class Classroom {
    public static final String KMP = "count-occurrences";
    public static final String Z = "z-function";

    private static final TestClock CLOCK = new TestClock();
    private static final Map<TestDatabase, Site> SITES = new EnumMap<>(TestDatabase.class);
    private static final AtomicInteger NAMES = new AtomicInteger();

    public final Site site;
    public final Teaching teaching;
    public final Membership instructor;
    private final ZoneId zone;

    public Classroom() {
        this(TestDatabase.H2);
    }

    public Classroom(TestDatabase kind) {
        this(kind, "America/New_York", 0);
    }

    public Classroom(TestDatabase kind, String zone, int lateDays) {
        this.site = site(kind);
        this.teaching = site.teaching();
        this.zone = ZoneId.of(zone);
        setClock("2026-10-01T12:00");
        this.instructor = teaching.courses()
                .create(account(Role.INSTRUCTOR), new CourseDetails("Strings", "Fall 2026", this.zone, lateDays));
    }

    public static synchronized Site site(TestDatabase kind) {
        return SITES.computeIfAbsent(kind, unused -> new Site(kind.open(), CLOCK, 0));
    }

    public long id() {
        return instructor.course().id();
    }

    /** A time on the course's clocks, such as 2026-10-31T20:00. */
    public Instant at(String local) {
        return LocalDateTime.parse(local).atZone(zone).toInstant();
    }

    public void setClock(String local) {
        CLOCK.set(at(local));
    }

    /** A username that no account has. */
    public static String unusedName() {
        return "person" + NAMES.incrementAndGet();
    }

    public User account(Role role) {
        return site.accounts().users().create(new NewUser(unusedName(), role));
    }

    public User student() {
        return enrol(account(Role.STUDENT), CourseRole.STUDENT).user();
    }

    public Membership enrol(User user, CourseRole role) {
        teaching.people().add(instructor, new NewUser(user.username(), Role.STUDENT), role);
        return enter(user);
    }

    public Membership enter(User user) {
        return teaching.courses().enter(user, id());
    }

    /** Opens on 1 October; the close may be null. */
    public Schedule due(String due, String closes) {
        return new Schedule(at("2026-10-01T00:00"), at(due), closes == null ? null : at(closes));
    }

    /** Each problem is worth 100. */
    public static AssignmentDraft draft(Schedule schedule, Rules rules, String... problems) {
        List<AssignmentDraft.Pick> picks = Arrays.stream(problems)
                .map(name -> new AssignmentDraft.Pick(name, BigDecimal.valueOf(100)))
                .toList();
        return new AssignmentDraft("Homework", "Read the *notes* first.", schedule, rules, picks);
    }

    public Assignment assign(Schedule schedule, Rules rules, String... problems) {
        return teaching.assignments().create(instructor, draft(schedule, rules, problems));
    }

    /** Submits to the assignment's first problem, and leaves it waiting. */
    public long submit(User user, Assignment assignment) {
        return teaching.tasks()
                .submit(
                        teaching.tasks().open(user, assignment.tasks().get(0).id()),
                        SourceSet.of(new SourceFile("A.java", "class A {}")));
    }

    public long submit(User user, Assignment assignment, Verdict verdict, double score) {
        long id = submit(user, assignment);
        GivenResults.judge(site, id, verdict, score);
        return id;
    }

    /** As the student is shown it. */
    public AssignmentGrade grade(User student, Assignment assignment) {
        return teaching.grades().of(enter(student), student.id()).assignment(assignment.id());
    }

    /** Newest first. */
    public List<String> auditLog() {
        return teaching.audit().page(instructor, null, Long.MAX_VALUE).stream()
                .map(AuditLog.Entry::description)
                .toList();
    }
}
