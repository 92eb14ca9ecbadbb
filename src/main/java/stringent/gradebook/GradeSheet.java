package stringent.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Task;
import stringent.course.grade.Adjustment;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.CourseWork;
import stringent.course.grade.Points;
import stringent.course.grade.StudentGrades;

/** Grades as a plain CSV, a row for each student. */
public final class GradeSheet {
    private static final List<String> IDENTITY = List.of("Username", "Name", "Email", "Student ID", "Section");

    private GradeSheet() {}

    /** Each assignment's points and timeliness, and the total. */
    public static byte[] ofCourse(CourseWork work) {
        List<String> header = new ArrayList<>(IDENTITY);
        for (Assignment assignment : work.assignments()) {
            header.add(heading(assignment.title(), assignment.maxPoints()));
            header.add(Spreadsheet.text(assignment.title() + ": status"));
        }
        header.addAll(List.of("Late days left", heading("Total", work.maxPoints())));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (StudentGrades own : work.grades()) {
            List<String> row = identity(own.student());
            for (AssignmentGrade grade : own.assignments()) {
                row.addAll(List.of(Points.text(grade.points()), status(grade)));
            }
            row.addAll(List.of(String.valueOf(own.lateDaysLeft()), Points.text(own.points())));
            rows.add(row);
        }
        return Spreadsheet.csv(rows);
    }

    /** Each problem's points after any penalty, then what else makes up the grade. */
    public static byte[] ofAssignment(CourseWork work, Assignment assignment) {
        List<String> header = new ArrayList<>(IDENTITY);
        for (Task task : assignment.tasks()) {
            header.add(heading(task.label() + ". " + task.title(), task.points()));
        }
        header.addAll(List.of("Adjustment", "Late days used", "Status", heading("Total", assignment.maxPoints())));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (StudentGrades own : work.grades()) {
            AssignmentGrade grade = own.assignment(assignment.id());
            List<String> row = identity(own.student());
            grade.tasks().forEach(task -> row.add(Points.text(task.points())));
            BigDecimal adjusted =
                    grade.adjustments().stream().map(Adjustment::points).reduce(BigDecimal.ZERO, BigDecimal::add);
            row.add(Points.text(adjusted));
            row.addAll(List.of(String.valueOf(grade.lateDaysSpent()), status(grade), Points.text(grade.points())));
            rows.add(row);
        }
        return Spreadsheet.csv(rows);
    }

    private static String status(AssignmentGrade grade) {
        if (grade.pending()) {
            return "being judged";
        }
        if (grade.awaitsRejudge()) {
            return "judge error";
        }
        if (grade.submitted()) {
            return grade.timeliness();
        }
        if (grade.receivedAfterClose() > 0) {
            return "after the close";
        }
        return grade.failedToCompile() ? "compile error" : "missing";
    }

    private static String heading(String title, BigDecimal most) {
        return Spreadsheet.text(title + " (" + Points.text(most) + ")");
    }

    private static List<String> identity(Member student) {
        return new ArrayList<>(List.of(
                Spreadsheet.id(student.username()),
                Spreadsheet.text(student.name()),
                Spreadsheet.text(student.email()),
                Spreadsheet.id(student.studentId()),
                Spreadsheet.id(student.section())));
    }
}
