package stringent.queue;

/** How urgent a job is. Each kind begins in a lane of its own choosing. */
public enum Lane {
    /** A student is waiting for a verdict or a run. */
    VERDICT,
    /** A student has the verdict, and is waiting to hear why. */
    EXPLANATION,
    /** Long work for staff, such as a rejudge or a verify. */
    BACKGROUND,
    /** Work on programs that have proved slow, from any of the others. It is done in {@link Turn}s. */
    SLOW,
    /** The verdict and its reason are out. A weakness or the line at fault is sought, on cores that are idle. */
    ADVICE
}
