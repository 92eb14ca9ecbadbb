package stringent.web;

import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.SignUp;
import stringent.account.User;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.exchange.Template;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.scoreboard.BoardSettings.Audience;
import stringent.scoreboard.Scoring;
import stringent.scoreboard.Vantage;
import stringent.site.Site;
import stringent.site.Teaching;
import stringent.submission.SteppedRuns;
import stringent.submission.Submission;
import stringent.web.http.Route;

/** One of every kind of person around a course, and one of everything that an address can name. */
final class Cast {
    enum Person {
        VISITOR,
        /** Has an account, and no course. */
        STRANGER,
        DROPPED,
        /** Made the submission and the run. */
        STUDENT,
        CLASSMATE,
        ASSISTANT,
        /** Wrote the draft too. */
        INSTRUCTOR,
        OTHER_ASSISTANT,
        OTHER_INSTRUCTOR,
        ADMIN
    }

    private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");

    private final TestSite web;
    private final Site site;
    private final Teaching teaching;
    private final Map<Person, User> users = new EnumMap<>(Person.class);
    private final Map<String, Object> parameters = new HashMap<>();
    private final long otherCourseId;

    Cast(TestSite web) {
        this.web = web;
        site = web.site();
        teaching = site.teaching();
        users.put(Person.ADMIN, web.user(Role.ADMIN));
        users.put(Person.STRANGER, web.user(Role.STUDENT));
        Membership other = course(Person.OTHER_INSTRUCTOR);
        otherCourseId = other.course().id();
        enrol(other, Person.OTHER_ASSISTANT, CourseRole.ASSISTANT);
        Membership instructor = course(Person.INSTRUCTOR);
        enrol(instructor, Person.ASSISTANT, CourseRole.ASSISTANT);
        List.of(Person.STUDENT, Person.CLASSMATE, Person.DROPPED)
                .forEach(person -> enrol(instructor, person, CourseRole.STUDENT));
        teaching.people().setDropped(instructor, users.get(Person.DROPPED).id(), true);
        addWork(instructor, users.get(Person.STUDENT));

        site.scorekeeping().controls().setForCourse(instructor, Audience.PUBLIC, false, Scoring.POINTS);
        parameters.put(
                "link",
                site.scorekeeping().controls().settings(Vantage.of(instructor)).linkSecret());
        parameters.put(
                "draft",
                site.authoring()
                        .drafts()
                        .start(instructor.user(), "Who gets in", Template.ONE_STRING)
                        .draft()
                        .id());
        parameters.put("secret", site.accounts().links().issueAsOperator(users.get(Person.STRANGER)));
        parameters.putAll(Map.of("problem", Programs.PROBLEM, "lesson", "kmp", "file", "none.png"));
        // No rule reads these: handlers look them up below what the rule has loaded.
        List.of("token", "version", "conflict", "announcement", "adjustment").forEach(name -> parameters.put(name, 1));
    }

    /** Everyone, signed in at a server of this site. */
    Map<Person, Visitor> visiting(URI server) {
        Map<Person, Visitor> people = new EnumMap<>(Person.class);
        for (Person person : Person.values()) {
            Visitor visitor = person == Person.VISITOR ? web.visitor() : web.as(users.get(person));
            visitor.csrfToken();
            people.put(person, visitor.at(server));
        }
        return people;
    }

    String path(Route<?> route) {
        if (route.path().startsWith("/sign-up/")) {
            SignUp signUp = new SignUp(site.database(), site.accounts());
            signUp.open();
            return "/sign-up/" + signUp.code().orElseThrow();
        }
        return filled(route.path());
    }

    String pathInOtherCourse(Route<?> route) {
        return filled(route.path().replace("{course}", String.valueOf(otherCourseId)));
    }

    private String filled(String path) {
        return PARAMETER
                .matcher(path)
                .replaceAll(found -> Objects.requireNonNull(
                                parameters.get(found.group(1)), "Give the cast a " + found.group())
                        .toString());
    }

    private Membership course(Person instructor) {
        users.put(instructor, web.user(Role.INSTRUCTOR));
        return teaching.courses()
                .create(users.get(instructor), new CourseDetails("Strings", "Autumn", ZoneOffset.UTC, 0));
    }

    private void enrol(Membership instructor, Person person, CourseRole role) {
        users.put(person, web.user(Role.STUDENT));
        teaching.people().add(instructor, new NewUser(users.get(person).username(), Role.STUDENT), role);
    }

    private void addWork(Membership instructor, User student) {
        Instant opens = site.clock().instant().minus(Duration.ofHours(1));
        Instant due = opens.plus(Duration.ofDays(1));
        List<AssignmentDraft.Pick> picks = List.of(new AssignmentDraft.Pick(Programs.PROBLEM, BigDecimal.TEN));
        Assignment assignment = teaching.assignments()
                .create(
                        instructor,
                        new AssignmentDraft("Week 1", "", new Schedule(opens, due, due), Rules.LENIENT, picks));
        long taskId = assignment.tasks().get(0).id();
        SourceSet source = SourceSet.of(new SourceFile("Main.java", Programs.BROKEN));
        Submission sent = site.submissions()
                .find(teaching.tasks().submit(teaching.tasks().open(student, taskId), source))
                .orElseThrow();
        long courseId = instructor.course().id();
        parameters.putAll(Map.of(
                "course", courseId,
                "assignment", assignment.id(),
                "task", taskId,
                "user", student.id(),
                "submission", sent.id(),
                "run", site.runs().start(student, sent.versionId(), null, ForbiddenCalls.NONE, source, null),
                "steps",
                        site.steppedRuns()
                                .start(student, new SteppedRuns.Order(sent.versionId(), null, source, "a\na\n", null)),
                "rejudge",
                        site.rejudges()
                                .start(
                                        instructor.user(),
                                        courseId,
                                        "One",
                                        List.of(sent),
                                        Submission::versionId,
                                        Submission::rule)));
    }
}
