package stringent.language;

import java.util.Optional;
import java.util.Set;
import stringent.language.trace.Tracer;

/** Sources that have been built. It is immutable, and holds no process. */
public interface Program {
    /** What starts it, as a problem package would name that: in Java, the main class. */
    String entryPoint();

    Calling calling();

    /** What its author should know of how it was built, such as which of several entry points runs. Often empty. */
    String remark();

    /** Found only when advice needs it, so that judging does not pay for it. */
    Set<Facility> facilities();

    /** What its language calls standard error, such as {@code System.err}. */
    String errorStream();

    /** Advice, if its code shows a likely reason for printing nothing. */
    Optional<String> whyItMayPrintNothing();

    /** Starts no process until the first run. */
    ProgramRunner open(long memoryBytes, Sharing sharing);

    /** Likewise; empty in a language that cannot be traced. */
    Optional<Tracer> tracer(long memoryBytes, Sharing sharing);
}
