package stringent.site;

import java.time.Clock;
import stringent.course.rejudge.CourseRejudges;
import stringent.course.rejudge.RejudgeScopes;
import stringent.database.Database;
import stringent.gradebook.CountedSources;
import stringent.scoreboard.BoardControls;
import stringent.scoreboard.Scoreboards;
import stringent.store.Problems;
import stringent.store.Versions;
import stringent.submission.Rejudges;
import stringent.submission.Submissions;

/** The services that rank, rejudge and export what courses have judged. */
public record Scorekeeping(
        Scoreboards scoreboards, BoardControls controls, CourseRejudges rejudges, CountedSources sources) {

    static Scorekeeping wire(
            Database database,
            Clock clock,
            Teaching teaching,
            Problems problems,
            Versions versions,
            Submissions submissions,
            Rejudges rejudges) {
        RejudgeScopes scopes = new RejudgeScopes(teaching.assignments(), problems, versions, submissions);
        return new Scorekeeping(
                new Scoreboards(database, teaching.grades(), clock),
                new BoardControls(database, teaching.courses(), teaching.audit()),
                new CourseRejudges(
                        database,
                        teaching.courses(),
                        teaching.assignments(),
                        teaching.grades(),
                        teaching.audit(),
                        rejudges,
                        scopes),
                new CountedSources(submissions));
    }
}
