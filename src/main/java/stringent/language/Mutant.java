package stringent.language;

/**
 * One small change to a program's sources.
 *
 * @param file as messages name it
 * @param line the one to show a reader, from 1
 * @param name where and what, such as {@code 12:23 < to <=}: unique among the slips of one file
 * @param changedLine the line of the change as it then reads
 * @param start where in the file's text the replaced part begins
 */
public record Mutant(
        String file, int line, String name, String changedLine, int start, int end, String replacement, Sort sort) {

    /** What a change does, from the fault that is made most often to the rarest. */
    public enum Sort {
        /** A comparison's boundary, a number that is off by one, or a loop that runs once. */
        BOUNDARY,
        /** Adds a statement whose lack the code shows, as one that sets a variable which nothing else sets. */
        OMISSION,
        /** Adds or takes one, or uses another operator. */
        ARITHMETIC,
        /** Gives more room: a larger array, or a wider number. */
        ROOM,
        VARIABLE,
        /** Rewrites an expression in a way that string algorithms often need, or leaves code out. */
        REWRITE,
        /** Adds any other short statement. */
        ADDITION;

        /** If so, a mutant's line is the one that its statement would be written on. */
        public boolean addsStatement() {
            return this == OMISSION || this == ADDITION;
        }
    }
}
