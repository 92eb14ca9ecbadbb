package stringent.submission;

import java.util.Set;
import stringent.account.User;

/** What courses have to say about submissions and practice. This package knows nothing else of them. */
public interface Oversight {
    /** Whether the viewer is on the staff of the course that this assignment belongs to. */
    boolean isStaff(User viewer, long assignmentId);

    /** Whether an exam denies this student counterexamples, and runs on their own input, for this problem now. */
    boolean deniesHelp(User student, long problemId);

    /** The ids of the problems that this student may not open or practise now, because an assignment holds them. */
    Set<Long> keptFromPractice(User student);
}
