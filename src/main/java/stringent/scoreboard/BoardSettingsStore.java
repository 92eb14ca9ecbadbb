package stringent.scoreboard;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import stringent.account.Secrets;
import stringent.database.Database;
import stringent.scoreboard.BoardSettings.Audience;
import stringent.scoreboard.BoardSettings.Stored;

/** The SQL of scoreboard settings. */
final class BoardSettingsStore {
    private final Database database;

    record CourseRow(Audience audience, boolean realNames, Scoring scoring, String aliasSalt, String linkSecret) {}

    BoardSettingsStore(Database database) {
        this.database = database;
    }

    BoardSettings of(long courseId) {
        CourseRow row = find(courseId).orElseGet(() -> create(courseId));
        Map<Long, Stored> assignments = database.read(handle -> handle.select("""
                        select s.* from assignments a join assignment_scoreboards s on s.assignment_id = a.id
                        where a.course_id = ?""", courseId)
                .mapTo(Stored.class)
                .collect(Collectors.toMap(Stored::assignmentId, one -> one)));
        return new BoardSettings(
                row.audience(), row.realNames(), row.scoring(), row.aliasSalt(), row.linkSecret(), assignments);
    }

    Optional<Long> courseWithLink(String secret) {
        return database.read(
                handle -> handle.select("select course_id from scoreboard_settings where link_secret = ?", secret)
                        .mapTo(long.class)
                        .findOne());
    }

    /** Leaving the public audience retires the link for good. */
    void save(long courseId, Audience audience, boolean realNames, Scoring scoring) {
        BoardSettings before = of(courseId);
        database.write(handle -> handle.execute(
                """
                update scoreboard_settings set audience = ?, real_names = ?, scoring = ?, link_secret = ?
                where course_id = ?""",
                audience.name(),
                realNames,
                scoring.name(),
                audience == Audience.PUBLIC ? before.linkSecret() : Secrets.next(),
                courseId));
    }

    static void save(Handle handle, Stored settings) {
        handle.execute("delete from assignment_scoreboards where assignment_id = ?", settings.assignmentId());
        handle.createUpdate("""
                        insert into assignment_scoreboards (assignment_id, scoring, staff_only, freeze_at)
                        values (:assignmentId, :scoring, :staffOnly, :freezeAt)""").bindMethods(settings).execute();
    }

    private Optional<CourseRow> find(long courseId) {
        return database.read(handle -> handle.select("select * from scoreboard_settings where course_id = ?", courseId)
                .mapTo(CourseRow.class)
                .findOne());
    }

    /** A course's points are grades, so they stand under aliases until an instructor chooses names. */
    private CourseRow create(long courseId) {
        database.write(
                handle -> handle.execute("""
                insert into scoreboard_settings (course_id, audience, real_names, scoring, alias_salt, link_secret)
                values (?, 'MEMBERS', ?, 'POINTS', ?, ?) on conflict do nothing""", courseId, courseId == Vantage.PRACTICE, Secrets.next(), Secrets.next()));
        return find(courseId).orElseThrow();
    }
}
