package stringent.sandbox;

/** Why a run stopped, in the launcher's order. Only after {@link #DONE} is the process still there. */
public enum Ending {
    /** The process said that the run was over. */
    DONE,
    EXITED,
    SIGNALLED,
    CPU_LIMIT,
    WALL_LIMIT,
    MEMORY_LIMIT,
    THREAD_LIMIT,
    OUTPUT_LIMIT,
    /** The host gave it so little CPU that waiting longer made no sense. */
    STALLED
}
