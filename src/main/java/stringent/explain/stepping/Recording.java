package stringent.explain.stepping;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.language.trace.Pointer;
import stringent.language.trace.Variable;

/**
 * A run as a page steps through it. Frames name their parts by number, since most stay the same from step to step.
 *
 * @param output the beginning of what was printed
 * @param ending how the run ended, in plain sentences
 * @param cap which limit kept steps out, in plain sentences; empty if all are here
 */
public record Recording(
        List<Frame> frames,
        List<Method> methods,
        List<List<String>> callers,
        List<Variable> variables,
        String output,
        long outputBytes,
        String ending,
        String cap,
        @Nullable WrongEntry wrongEntry) {

    /**
     * The program just before it runs a line.
     *
     * @param number among all the steps of the run, from 0
     * @param resumes whether it begins a later stretch, which was recorded in a run of its own
     */
    public record Frame(
            long number,
            boolean resumes,
            int method,
            int line,
            int callers,
            List<Integer> variables,
            long outputBytes) {}

    /** A method, and the ways in which it indexes strings and arrays. */
    public record Method(String file, String name, List<Pointer> pointers) {}
}
