package stringent.web.authoring;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import stringent.account.NewUser;
import stringent.account.User;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.site.Teaching;
import stringent.submission.SubmissionFilter;
import stringent.web.TestSite;

/** Puts a newly written problem before a student. */
final class Assigning {
    private Assigning() {}

    /** Makes a course of the two with an open assignment of the problem, and gives the task's id. */
    static long assign(TestSite site, User instructor, User student, String problem) {
        Teaching teaching = site.site().teaching();
        Membership course = course(site, instructor, student);
        Instant now = site.site().clock().instant();
        var open = new Schedule(now.minusSeconds(60), now.plus(Duration.ofDays(1)), null);
        var picks = List.of(new AssignmentDraft.Pick(problem, BigDecimal.TEN));
        return teaching.assignments()
                .create(course, new AssignmentDraft("Week 1", "", open, Rules.LENIENT, picks))
                .tasks()
                .get(0)
                .id();
    }

    static Membership course(TestSite site, User instructor, User student) {
        Teaching teaching = site.site().teaching();
        Membership course = teaching.courses().create(instructor, new CourseDetails("Strings", "", ZoneOffset.UTC, 0));
        teaching.people().add(course, new NewUser(student.username(), student.role()), CourseRole.STUDENT);
        return course;
    }

    static long lastSubmissionOf(TestSite site, User user) {
        return site.site()
                .submissions()
                .list(SubmissionFilter.ALL.byUser(user.id()), 1)
                .get(0)
                .id();
    }
}
