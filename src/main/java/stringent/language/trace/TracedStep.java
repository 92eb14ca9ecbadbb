package stringent.language.trace;

import java.util.List;

/**
 * A program just before it runs a line.
 *
 * @param number from 0
 * @param callers the innermost calls that led here, each a method and a line, such as {@code main:12}
 * @param variables fields first, then locals. One that has not changed is the same object as in the step before
 * @param pointers the ways in which this method indexes strings and arrays
 * @param outputBytes how much of {@link Traced#output} had been printed
 */
public record TracedStep(
        long number,
        Place place,
        String method,
        List<String> callers,
        List<Variable> variables,
        List<Pointer> pointers,
        long outputBytes) {}
