package stringent.language;

/** How a program's runs share the machine with others. None of it changes a result. */
public interface Sharing {
    /** Told when a run has been asleep for a moment, and again when it wakes or ends. */
    default void sleeping(boolean asleep) {}

    /** Whether to leave the processes that were started ahead of time to those who are in a hurry. */
    default boolean isPatient() {
        return false;
    }
}
