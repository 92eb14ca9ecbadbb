package stringent.language.trace;

/**
 * A line of a program's sources.
 *
 * @param file as messages name it
 * @param line from 1
 */
public record Place(String file, int line) {
    /** For work in code that came with the judge. */
    public static final Place ELSEWHERE = new Place("", 0);
}
