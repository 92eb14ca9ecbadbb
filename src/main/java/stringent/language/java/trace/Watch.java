package stringent.language.java.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.List;
import stringent.inside.trace.TracePlan;

/** One way of looking at a program: its probes, and how to read what its recorder in the sandbox made of them. */
public interface Watch<T> {
    TracePlan.Kind kind();

    void addProbes(ProbedMethod method);

    /** The bytes are untrusted. Nonsense is an {@link IOException} or an {@link IllegalArgumentException}. */
    List<T> read(DataInputStream in, ProbeSites sites) throws IOException;

    /** Whether the trusted library, which authors' programs call, gets probes too. */
    default boolean reachesLibrary() {
        return false;
    }
}
