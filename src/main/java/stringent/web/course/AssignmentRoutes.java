package stringent.web.course;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Task;
import stringent.course.grade.Gradebook;
import stringent.course.grade.StudentGrades;
import stringent.course.rejudge.RejudgeScopes;
import stringent.course.staff.TaskStatistics;
import stringent.course.staff.WeakWork;
import stringent.files.NotFound;
import stringent.scoreboard.Scoreboards;
import stringent.scoreboard.Vantage;
import stringent.site.Scorekeeping;
import stringent.site.Teaching;
import stringent.store.ProblemVersion;
import stringent.store.Versions;
import stringent.submission.Submissions;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** An assignment's page, with one's own grade or the class's progress, and the staff's page on each of its problems. */
final class AssignmentRoutes {
    private static final String ASSIGNMENT = "/courses/{course}/assignments/{assignment}";
    private static final int NAMES_SHOWN = 30;

    private final Teaching teaching;
    private final Versions versions;
    private final Scoreboards scoreboards;
    private final RejudgeScopes rejudgeScopes;
    private final Submissions submissions;
    private final Clock clock;

    AssignmentRoutes(
            Teaching teaching, Versions versions, Submissions submissions, Scorekeeping scorekeeping, Clock clock) {
        this.teaching = teaching;
        this.versions = versions;
        this.scoreboards = scorekeeping.scoreboards();
        this.rejudgeScopes = scorekeeping.rejudges().scopes();
        this.submissions = submissions;
        this.clock = clock;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get(ASSIGNMENT, access.member(), this::page);
        routes.get(ASSIGNMENT + "/tasks/{task}", access.staff(), this::taskPage);
        routes.post(ASSIGNMENT + "/tasks/{task}/version", access.instructor(), this::repin);
    }

    private Response page(Request request, Membership viewer) {
        return viewer.isStaff() ? staffPage(request, viewer) : studentPage(request, viewer);
    }

    private Response studentPage(Request request, Membership student) {
        Assignment assignment = teaching.assignments().get(student, request.id("assignment"));
        StudentGrades grades = teaching.grades().of(student, student.user().id());
        return Pages.page(student, "assignment")
                .with("now", clock.instant())
                .with("assignment", assignment)
                .with("hasScoreboard", scoreboards.isShownToStudents(Vantage.of(student), assignment))
                .with("grades", grades)
                .with("grade", grades.assignment(assignment.id()))
                .with(
                        "commented",
                        teaching.comments()
                                .commentedSubmissionsOf(student.user().id()));
    }

    private Response staffPage(Request request, Membership staff) {
        Gradebook book = teaching.grades().book(staff);
        Assignment assignment = book.assignment(request.id("assignment"));
        List<Extension> extensions = book.work().extensions().stream()
                .filter(extension -> extension.assignmentId() == assignment.id())
                .toList();
        LongSummaryStatistics afterClose = book.grades().stream()
                .mapToLong(own -> own.assignment(assignment.id()).receivedAfterClose())
                .filter(count -> count > 0)
                .summaryStatistics();
        WeakWork weak = WeakWork.from(book, submissions);
        return Pages.page(staff, "assignment-staff")
                .with(
                        "weakCounts",
                        assignment.tasks().stream()
                                .map(task -> weak.holders(book.grades(), assignment.id(), task)
                                        .size())
                                .toList())
                .with("now", clock.instant())
                .with("assignment", assignment)
                .with(
                        "statistics",
                        assignment.tasks().stream()
                                .map(task -> TaskStatistics.of(book.grades(), assignment.id(), task))
                                .toList())
                .with(
                        "rejudgeParts",
                        rejudgeScopes.ofAssignment(staff, assignment.id()).parts())
                .with(
                        "beyondStrict",
                        assignment.rules().strict() ? AssignmentForm.beyondStrict(assignment, versions) : List.of())
                .with("afterClose", afterClose.getSum())
                .with("studentsAfterClose", afterClose.getCount())
                .with("members", book.members())
                .with("extensions", extensions)
                .with(
                        "overtaken",
                        extensions.stream().filter(assignment::hasOvertaken).count());
    }

    private Response taskPage(Request request, Membership staff) {
        Gradebook book = teaching.grades().book(staff);
        Assignment assignment = book.assignment(request.id("assignment"));
        Task task = task(request, assignment);
        TaskStatistics statistics = TaskStatistics.of(book.grades(), assignment.id(), task);
        Paging paging = Paging.of(request, statistics.stuck().size(), NAMES_SHOWN);
        ProblemVersion pinned = versions.get(task.versionId());
        WeakWork weak = WeakWork.from(book, submissions);
        return Pages.page(staff, "task")
                .with("weak", weak)
                .with("weakHolders", weak.holders(book.grades(), assignment.id(), task))
                .with("assignment", assignment)
                .with("task", task)
                .with("statistics", statistics)
                .with("stuck", paging.cut(statistics.stuck()))
                .with("stuckAfter", TaskStatistics.STUCK_AFTER)
                .with("paging", paging)
                .with("mistakes", teaching.mistakes().in(book, assignment, task))
                .with("faults", teaching.mistakes().faultsIn(book, assignment, task))
                .with("shown", NAMES_SHOWN)
                .with("pinned", pinned)
                .with(
                        "versions",
                        versions.of(pinned.problemId()).stream()
                                .sorted(Comparator.comparingInt(ProblemVersion::number)
                                        .reversed())
                                .toList());
    }

    private Response repin(Request request, Membership instructor) {
        Assignment assignment = teaching.assignments().get(instructor, request.id("assignment"));
        Task task = task(request, assignment);
        teaching.assignments().repin(instructor, task.id(), Fields.id(request.form(), "version"));
        return Pages.redirect(instructor, "/assignments/" + assignment.id() + "/tasks/" + task.id())
                .notice("New submissions are judged by that version. Earlier results stand until you rejudge them.");
    }

    private static Task task(Request request, Assignment assignment) {
        return assignment
                .task(request.id("task"))
                .orElseThrow(() -> new NotFound("The assignment has no such problem."));
    }
}
