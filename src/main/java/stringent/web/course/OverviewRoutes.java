package stringent.web.course;

import java.time.Clock;
import java.util.List;
import stringent.course.AuditLog;
import stringent.course.Membership;
import stringent.course.grade.Gradebook;
import stringent.course.grade.StudentGrades;
import stringent.course.staff.SubmissionSearch;
import stringent.course.staff.WeakWork;
import stringent.judge.Verdict;
import stringent.site.Teaching;
import stringent.submission.Submissions;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The views across a whole course: grades, submissions and the audit log. */
final class OverviewRoutes {
    private final Teaching teaching;
    private final Submissions submissions;
    private final Clock clock;

    OverviewRoutes(Teaching teaching, Submissions submissions, Clock clock) {
        this.teaching = teaching;
        this.submissions = submissions;
        this.clock = clock;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get("/courses/{course}/grades", access.member(), this::grades);
        routes.get("/courses/{course}/submissions", access.staff(), this::submissions);
        routes.post("/courses/{course}/submissions/{submission}/comments", access.staff(), this::comment);
        routes.get("/courses/{course}/audit", access.staff(), this::audit);
    }

    private Response grades(Request request, Membership viewer) {
        if (viewer.isStaff()) {
            return classGrades(request, viewer);
        }
        return Pages.page(viewer, "grades")
                .with("now", clock.instant())
                .with("grades", teaching.grades().of(viewer, viewer.user().id()))
                .with(
                        "commented",
                        teaching.comments().commentedSubmissionsOf(viewer.user().id()));
    }

    private Response classGrades(Request request, Membership staff) {
        Gradebook book = teaching.grades().book(staff);
        String search = request.query("q").orElse("");
        String section = request.query("section").orElse("");
        List<StudentGrades> found = book.grades().stream()
                .filter(grades -> grades.student().matches(search)
                        && (section.isEmpty() || section.equals(grades.student().section())))
                .toList();
        Paging paging = Paging.of(request, found.size(), Paging.ROWS, "q", "section", "assignment");
        return Pages.page(staff, "grades-staff")
                .with("assignments", book.work().assignments())
                .with(
                        "assignment",
                        request.queryNumber("assignment").map(book::assignment).orElse(null))
                .with("sections", book.sections())
                .with("search", search)
                .with("section", section)
                .with("weak", WeakWork.from(book, submissions))
                .with("rows", paging.cut(found))
                .with("paging", paging);
    }

    private Response submissions(Request request, Membership staff) {
        Gradebook book = teaching.grades().book(staff);
        SubmissionSearch search = new SubmissionSearch(
                request.queryNumber("assignment").orElse(null),
                request.queryNumber("task").orElse(null),
                request.query("q").orElse(""),
                request.query("section").orElse(""),
                request.query("verdict").orElse(""));
        WeakWork weak = WeakWork.from(book, submissions);
        SubmissionSearch.Page found = search.in(book, weak, Paging.number(request));
        return Pages.page(staff, "submissions")
                .with("assignments", book.work().assignments())
                .with("sections", book.sections())
                .with("verdicts", List.of(Verdict.values()))
                .with("search", search)
                .with("rows", found.rows())
                .with("weak", weak)
                .with(
                        "paging",
                        Paging.of(
                                request,
                                found.total(),
                                SubmissionSearch.PAGE_SIZE,
                                "assignment",
                                "task",
                                "q",
                                "section",
                                "verdict"));
    }

    private Response comment(Request request, Membership staff) {
        teaching.comments().add(staff, request.id("submission"), request.form().text("body"));
        return Response.redirect("/submissions/" + request.id("submission"))
                .notice("The student can see your comment.");
    }

    private Response audit(Request request, Membership staff) {
        Long student = request.queryNumber("student").orElse(null);
        List<AuditLog.Entry> entries = teaching.audit()
                .page(staff, student, request.queryNumber("before").orElse(Long.MAX_VALUE));
        return Pages.page(staff, "audit")
                .with("entries", entries)
                .with("student", student == null ? null : teaching.people().get(staff, student))
                .with(
                        "older",
                        entries.size() < AuditLog.PAGE_SIZE
                                ? null
                                : entries.get(entries.size() - 1).id());
    }
}
