package stringent.web.gradebook;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.CourseWork;
import stringent.course.grade.Gradebook;
import stringent.files.UserError;
import stringent.gradebook.GradeSheet;
import stringent.gradebook.LmsExport;
import stringent.roster.Roster;
import stringent.roster.RosterReader;
import stringent.site.Site;
import stringent.web.course.Fields;
import stringent.web.course.RosterField;
import stringent.web.http.Access;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Grades out: as CSV, as the counted sources, and in the instructor's own LMS export. */
public final class ExportRoutes {
    private static final int ROWS_SHOWN = 500;

    private final Site site;

    /** The assignment is null for the whole course. */
    private record Subject(Gradebook book, @Nullable Assignment assignment) {
        CourseWork work() {
            return book.work();
        }

        String fileName(String ending) {
            return work().course().name() + (assignment == null ? "" : " - " + assignment.title()) + ending;
        }
    }

    public ExportRoutes(Site site) {
        this.site = site;
    }

    public void addTo(Routes routes, Access<Membership> instructor) {
        String path = "/courses/{course}/export";
        routes.get(path, instructor, this::page);
        routes.get(path + "/grades.csv", instructor, this::grades);
        routes.get(path + "/sources.zip", instructor, this::sources);
        routes.post(path + "/lms", instructor, this::previewLms)
                .accepting(RosterField.BODY_BYTES)
                .orShow(this::page);
        routes.post(path + "/lms/filled", instructor, this::fillLms)
                .accepting(RosterField.BODY_BYTES)
                .orShow(this::previewLms);
    }

    private Response page(Request request, Membership instructor) {
        Gradebook book = site.teaching().grades().book(instructor);
        return page("gradebook/export", instructor, book)
                .with("assignments", book.work().assignments());
    }

    private Response grades(Request request, Membership instructor) {
        Subject subject = subject(instructor, request.queryNumber("assignment"));
        Assignment assignment = subject.assignment();
        byte[] csv = assignment == null
                ? GradeSheet.ofCourse(subject.work())
                : GradeSheet.ofAssignment(subject.work(), assignment);
        return Response.download(subject.fileName(" grades.csv"), "text/csv;charset=utf-8", csv);
    }

    private Response sources(Request request, Membership instructor) {
        Subject subject = subject(instructor, request.queryNumber("assignment"));
        List<Assignment> assignments =
                subject.assignment() == null ? subject.work().assignments() : List.of(subject.assignment());
        return Response.download(
                subject.fileName(" sources.zip"),
                "application/zip",
                out -> site.scorekeeping().sources().write(subject.work(), assignments, out));
    }

    private Response previewLms(Request request, Membership instructor) throws IOException {
        Form form = request.form();
        Subject subject = subject(instructor, Fields.optionalId(form, "assignment"));
        byte[] file = file(form);
        Roster roster = read(file, form);
        LmsExport export = new LmsExport(roster, subject.work(), subject.assignment());
        ColumnChoice choice = ColumnChoice.toShow(form, export);
        return page("gradebook/lms", instructor, subject.book())
                .with("assignment", subject.assignment())
                .with("held", RosterField.held(file))
                .with("roster", roster)
                .with("export", export)
                .with("choice", choice)
                .with(
                        "filling",
                        roster.openQuestions().isEmpty() ? choice.preview().orElse(null) : null)
                .with("shown", ROWS_SHOWN);
    }

    private Response fillLms(Request request, Membership instructor) throws IOException {
        Form form = request.form();
        Subject subject = subject(instructor, Fields.optionalId(form, "assignment"));
        Roster roster = read(file(form), form);
        if (!roster.openQuestions().isEmpty()) {
            throw new UserError("Say first how the file is to be read.");
        }
        LmsExport export = new LmsExport(roster, subject.work(), subject.assignment());
        byte[] filled = export.write(ColumnChoice.confirmed(form, export));
        return Response.download(
                subject.fileName(" to import" + export.extension()), "application/octet-stream", filled);
    }

    private Subject subject(Membership instructor, Optional<Long> assignmentId) {
        Gradebook book = site.teaching().grades().book(instructor);
        return new Subject(book, assignmentId.map(book::assignment).orElse(null));
    }

    private static byte[] file(Form form) throws IOException {
        return RosterField.read(form)
                .orElseThrow(() -> new UserError("Choose the gradebook file that you exported from your LMS."));
    }

    /** The answers come as the form's repeated field of KEY=VALUE. */
    private static Roster read(byte[] file, Form form) {
        Map<String, String> answers = new HashMap<>();
        for (String answer : form.all("answer")) {
            String[] parts = answer.split("=", 2);
            answers.put(parts[0], parts[parts.length - 1]);
        }
        return RosterReader.read(file, answers);
    }

    private static Response page(String template, Membership instructor, Gradebook book) {
        long misjudged = book.grades().stream()
                .flatMap(own -> own.assignments().stream())
                .filter(AssignmentGrade::awaitsRejudge)
                .count();
        return Response.page(template)
                .with("membership", instructor)
                .with("path", "/courses/" + instructor.course().id() + "/export")
                .with("misjudged", misjudged)
                .with(
                        "waiting",
                        book.work().attempts().stream()
                                .filter(attempt -> attempt.verdict() == null)
                                .count());
    }
}
