package stringent.language.trace;

/**
 * The work of one line.
 *
 * @param runs the steps that began on it; a loop's head takes one for each round
 * @param letters those, or entries, that its calls into the library went through. Only {@link Tracer#count} knows them
 */
public record LineCount(Place place, long runs, long letters) {
    /** A library goes through about this many letters in the time that a traced line takes. */
    public static final int LETTERS_A_STEP = 16;

    /** How much of a run's steps it used up. */
    public long steps() {
        return runs + letters / LETTERS_A_STEP;
    }

    public long work() {
        return runs + letters;
    }

    public LineCount plus(LineCount other) {
        return new LineCount(place, runs + other.runs, letters + other.letters);
    }
}
