package stringent.submission;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.account.User;

/** What courses have to say about submissions and practice. This package knows nothing else of them. */
public interface Oversight {
    /** Whether the viewer is on the staff of the course that this assignment belongs to. */
    boolean isStaff(User viewer, long assignmentId);

    /** The help that this person gets with a problem now: in an assignment, or in practice if that is null. */
    HelpGiven help(User person, long problemId, @Nullable Long assignmentId);

    /** The ids of the problems that this student may not open or practise now, because an assignment holds them. */
    Set<Long> keptFromPractice(User student);
}
