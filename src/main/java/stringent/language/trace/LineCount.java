package stringent.language.trace;

/**
 * The work of one line.
 *
 * @param runs the steps that began on it; a loop's head takes one for each round
 * @param letters those, or entries, that its calls into the library went through. Only {@link Tracer#count} knows them
 */
public record LineCount(Place place, long runs, long letters) {
    public long work() {
        return runs + letters;
    }

    public LineCount plus(LineCount other) {
        return new LineCount(place, runs + other.runs, letters + other.letters);
    }
}
