package stringent.course.grade;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import stringent.course.Course;
import stringent.course.CourseRole;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.database.Database;
import stringent.language.ForbiddenCalls;

/** Practice as a course of one assignment, which holds the catalogue and is never due, so that it ranks like any. */
public final class PracticeWork {
    /** The id of its course and of its assignment, which no real one has. */
    public static final long ID = 0;

    private static final Course COURSE = new Course(ID, "Practice", "", ZoneId.of("UTC"), 0, null, false);
    private static final Schedule ALWAYS = new Schedule(Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z"), null);
    private static final BigDecimal POINTS = BigDecimal.valueOf(100);

    /** How long a renamed or disabled account may keep its old line while nobody submits. */
    private static final Duration NAMES_LAST = Duration.ofSeconds(30);

    /** No lock makes the ids of practice commit in order, but no transaction stays open for this long. */
    private static final Duration SETTLING = Duration.ofMinutes(3);

    private final Database database;
    private final Clock clock;
    private final AttemptCache attempts = new AttemptCache(ID);
    private GradedWork graded =
            GradedWork.of(new CourseWork(COURSE, List.of(), List.of(), List.of(), List.of(), List.of()));
    private Instant staleAt = Instant.MIN;

    record Listed(long id, String name, String title, long versionId) {}

    public PracticeWork(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The same instance for as long as nothing changes. */
    @SuppressWarnings("ReferenceEquality") // That is how the cache says so, too.
    public synchronized GradedWork current() {
        Instant now = clock.instant();
        return database.read(handle -> {
            attempts.followTasks(handle);
            List<Attempt> latest = attempts.refreshed(handle, now.minus(SETTLING));
            List<Assignment> catalogue = List.of(catalogue(handle));
            CourseWork work = graded.work();
            if (latest != work.attempts() || now.isAfter(staleAt) || !catalogue.equals(work.assignments())) {
                graded = graded.after(
                        new CourseWork(COURSE, catalogue, people(handle, latest), List.of(), List.of(), latest));
                staleAt = now.plus(NAMES_LAST);
            }
            return graded;
        });
    }

    private static Assignment catalogue(Handle handle) {
        List<Task> tasks = new ArrayList<>();
        handle.select("""
                        select p.id, p.name, v.title, v.id as version_id
                        from problems p join problem_versions v on v.id = p.current_version_id
                        where p.catalogue
                        order by case v.difficulty when 'easy' then 1 when 'medium' then 2 else 3 end, v.title""")
                .mapTo(Listed.class)
                .forEach(one -> tasks.add(new Task(
                        one.id(),
                        tasks.size(),
                        one.name(),
                        one.title(),
                        one.versionId(),
                        POINTS,
                        ForbiddenCalls.NONE)));
        return new Assignment(ID, ID, COURSE.name(), "", ALWAYS, Rules.LENIENT, tasks);
    }

    private static List<Member> people(Handle handle, List<Attempt> attempts) {
        Set<Long> active = attempts.stream().map(Attempt::accountId).collect(Collectors.toSet());
        return handle.select("select id, username, name from users where not disabled order by id")
                .map((row, unused) -> new Member(
                        row.getLong(1), row.getString(2), row.getString(3), "", CourseRole.STUDENT, false, "", ""))
                .filter(person -> active.contains(person.accountId()))
                .list();
    }
}
