package stringent.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stringent.course.Course;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;
import stringent.course.grade.Points;
import stringent.course.grade.StudentGrades;
import stringent.course.grade.TaskGrade;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.submission.Submissions;

/**
 * A zip of the submissions that give the grades, as {@code ASSIGNMENT/PROBLEM/USERNAME/File.java}: a folder per
 * student under each problem is what plagiarism checkers take. A package adds its folders below that.
 */
public final class CountedSources {
    private static final List<String> HEADER =
            List.of("File", "Username", "Name", "Assignment", "Problem", "Submission", "Received", "Verdict", "Points");
    private static final int MAX_NAME_CHARS = 80;

    private final Submissions submissions;

    public CountedSources(Submissions submissions) {
        this.submissions = submissions;
    }

    /** Holds one submission in memory at a time. */
    public void write(CourseWork work, List<Assignment> assignments, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        List<List<String>> index = new ArrayList<>(List.of(HEADER));
        List<StudentGrades> grades = work.grades();
        for (Assignment assignment : assignments) {
            // The number keeps apart two assignments of one title.
            String folder = (work.assignments().indexOf(assignment) + 1) + "-" + plain(assignment.title());
            for (StudentGrades own : grades) {
                AssignmentGrade grade = own.assignment(assignment.id());
                for (TaskGrade task : grade.tasks()) {
                    Attempt counted = task.counted();
                    if (counted != null) {
                        String path = add(zip, folder + "/" + plain(task.task().problemName()), own.student(), counted);
                        index.add(line(path, work.course(), own.student(), assignment, task, counted));
                    }
                }
            }
        }
        zip.putNextEntry(new ZipEntry("index.csv"));
        zip.write(Spreadsheet.csv(index));
        zip.finish();
    }

    /** Returns the files' paths, as the index gives them. */
    private String add(ZipOutputStream zip, String folder, Member student, Attempt counted) throws IOException {
        SourceSet sources =
                submissions.source(submissions.find(counted.submissionId()).orElseThrow());
        String user = plain(student.username());
        String own = folder + "/" + (user.equals(student.username()) ? user : user + "~" + student.accountId());
        StringJoiner paths = new StringJoiner("; ");
        for (SourceFile file : sources.exportedTree()) {
            ZipEntry entry = new ZipEntry(own + "/" + file.name());
            entry.setTime(counted.receivedAt().toEpochMilli());
            zip.putNextEntry(entry);
            zip.write(file.bytes());
            paths.add(entry.getName());
        }
        return paths.toString();
    }

    private static List<String> line(
            String path, Course course, Member student, Assignment assignment, TaskGrade task, Attempt counted) {
        return List.of(
                path,
                Spreadsheet.id(student.username()),
                Spreadsheet.text(student.name()),
                Spreadsheet.text(assignment.title()),
                Spreadsheet.text(task.task().problemName()),
                String.valueOf(counted.submissionId()),
                course.exactTime(counted.receivedAt()),
                String.valueOf(counted.verdict()),
                Points.text(task.points()));
    }

    /** One part of a path that is safe on every system, whatever the user typed. */
    private static String plain(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}._@+-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
        return safe.substring(
                0, safe.offsetByCodePoints(0, Math.min(MAX_NAME_CHARS, safe.codePointCount(0, safe.length()))));
    }
}
