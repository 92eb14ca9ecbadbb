package stringent.course.assignment;

import java.math.BigDecimal;
import stringent.language.ForbiddenCalls;

/**
 * A problem as set in one assignment.
 *
 * @param position from 0, in the order shown
 * @param versionId the pinned version of the problem, which judges every new submission
 * @param forbidden holds for every new submission and run
 */
public record Task(
        long id,
        int position,
        String problemName,
        String title,
        long versionId,
        BigDecimal points,
        ForbiddenCalls forbidden) {
    /** The letter that stands for it in tables: A, B, and so on. */
    public String label() {
        return String.valueOf((char) ('A' + position));
    }
}
