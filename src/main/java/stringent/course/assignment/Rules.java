package stringent.course.assignment;

import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.submission.Help;

/**
 * How an assignment turns submissions into points.
 *
 * @param penaltyPercentPerDay taken from the points earned, for each day late that no late day covers
 * @param maxLateDays how many of the course's late days may be spent here
 * @param attemptLimit for each problem; null for no limit
 * @param exam turns off all help, lessons included, while it lasts
 * @param help as chosen, which an exam overrules
 * @param strict whether a failing input that was made for the program counts as a test
 */
public record Rules(
        int penaltyPercentPerDay,
        int maxLateDays,
        @Nullable Integer attemptLimit,
        Counting counting,
        boolean exam,
        Help help,
        boolean strict) {
    /** No penalty, no late days and no limit; the best submission counts. */
    public static final Rules LENIENT = new Rules(0, 0, null, Counting.BEST, false);

    public Rules {
        if (penaltyPercentPerDay < 0 || penaltyPercentPerDay > 100) {
            throw new UserError("The late penalty must be between 0 and 100 percent a day.");
        }
        if (maxLateDays < 0 || maxLateDays > 365) {
            throw new UserError("The number of late days must be between 0 and 365.");
        }
        if (attemptLimit != null && (attemptLimit < 1 || attemptLimit > 10_000)) {
            throw new UserError("The attempt limit must be between 1 and 10,000, or empty for no limit.");
        }
        if (exam && strict) {
            throw new UserError(
                    "An exam cannot be strict: strict judging always shows the failing input, and an exam shows none. Untick Exam or Strict.");
        }
    }

    /** With all help, and not strict. */
    public Rules(
            int penaltyPercentPerDay,
            int maxLateDays,
            @Nullable Integer attemptLimit,
            Counting counting,
            boolean exam) {
        this(penaltyPercentPerDay, maxLateDays, attemptLimit, counting, exam, Help.EVERYTHING, false);
    }

    /** What students get while the assignment takes work. */
    public Help helpWhileOpen() {
        return exam ? Help.NONE : help;
    }

    /** Which of a student's submissions to a problem gives the grade. */
    public enum Counting {
        BEST,
        LAST
    }

    /** The penalty for work this late, once the late days spent are taken off. */
    public int penaltyPercent(int daysLate, int lateDaysSpent) {
        return (int) Math.min(100, (long) Math.max(0, daysLate - lateDaysSpent) * penaltyPercentPerDay);
    }
}
