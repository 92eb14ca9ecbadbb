package stringent.sandbox;

import java.time.Duration;
import java.util.Set;

/**
 * One run, as measured from outside.
 *
 * @param status the exit status or the signal, if the process ended by one
 * @param cpu all that its threads used since the run before
 * @param peakBytes the most resident memory seen
 */
public record Usage(Ending ending, int status, Duration cpu, long peakBytes) {
    /** HUP, INT, KILL and TERM, which the sandbox does not let a process send to itself. */
    private static final Set<Integer> SIGNALS_FROM_OUTSIDE = Set.of(1, 2, 9, 15);

    /** Whether the run ended for a reason that lies with the machine. */
    public boolean isHostsFault() {
        return ending == Ending.STALLED || (ending == Ending.SIGNALLED && SIGNALS_FROM_OUTSIDE.contains(status));
    }
}
