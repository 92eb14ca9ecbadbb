package stringent.site;

import java.time.Clock;
import stringent.account.Accounts;
import stringent.course.AuditLog;
import stringent.course.Courses;
import stringent.course.access.AccessPolicy;
import stringent.course.access.Openings;
import stringent.course.access.Tasks;
import stringent.course.assignment.Assignments;
import stringent.course.assignment.Extensions;
import stringent.course.grade.Adjustments;
import stringent.course.grade.Grades;
import stringent.course.people.PasswordLinks;
import stringent.course.people.People;
import stringent.course.people.Rosters;
import stringent.course.staff.Announcements;
import stringent.course.staff.Comments;
import stringent.course.staff.CommonMistakes;
import stringent.database.Database;
import stringent.store.Problems;
import stringent.store.Versions;
import stringent.submission.Intake;
import stringent.submission.Results;

/** The services that run courses. */
public record Teaching(
        Courses courses,
        People people,
        Rosters rosters,
        PasswordLinks passwordLinks,
        Assignments assignments,
        Extensions extensions,
        Adjustments adjustments,
        Grades grades,
        AccessPolicy policy,
        Openings openings,
        Tasks tasks,
        Comments comments,
        Announcements announcements,
        CommonMistakes mistakes,
        AuditLog audit) {

    static Teaching wire(
            Database database,
            Clock clock,
            Accounts accounts,
            Problems problems,
            Versions versions,
            Intake intake,
            Results results) {
        AuditLog audit = new AuditLog(database, clock);
        Courses courses = new Courses(database, audit);
        AccessPolicy policy = new AccessPolicy(database, clock);
        Assignments assignments =
                new Assignments(database, clock, courses, problems, versions, audit, policy::stillToHandIn);
        Extensions extensions = new Extensions(database, courses, assignments, audit);
        Adjustments adjustments = new Adjustments(database, courses, assignments, audit);
        Grades grades = new Grades(database, courses, assignments, extensions, adjustments);
        Comments comments = new Comments(database, clock, courses);
        return new Teaching(
                courses,
                new People(database, accounts, courses, audit),
                new Rosters(database, accounts.users(), courses, audit),
                new PasswordLinks(database, accounts, courses, audit),
                assignments,
                extensions,
                adjustments,
                grades,
                policy,
                new Openings(database, clock, courses, audit),
                new Tasks(database, clock, courses, assignments, grades, comments, policy, intake),
                comments,
                new Announcements(database, clock, courses),
                new CommonMistakes(database, results),
                audit);
    }
}
