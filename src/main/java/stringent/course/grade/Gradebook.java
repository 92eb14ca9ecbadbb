package stringent.course.grade;

import java.util.List;
import java.util.Map;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.files.NotFound;

/**
 * A whole course at one moment, shared by every page that shows it.
 *
 * @param members by account id, staff and dropped students included
 */
public record Gradebook(GradedWork graded, Map<Long, Member> members) {

    public CourseWork work() {
        return graded.work();
    }

    /** Of the enrolled students, by name. */
    public List<StudentGrades> grades() {
        return graded.grades();
    }

    public Assignment assignment(long assignmentId) {
        return work().assignments().stream()
                .filter(assignment -> assignment.id() == assignmentId)
                .findFirst()
                .orElseThrow(() -> new NotFound("This course has no such assignment."));
    }

    /** The names of the sections that have students, sorted. */
    public List<String> sections() {
        return work().students().stream()
                .map(Member::section)
                .filter(section -> !section.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }
}
