package stringent.authoring.propose.infer;

/** A number that each case has: one that is written in it, or a measure of one of its blocks. */
record CaseNumber(int block, Measure measure, int column) {
    enum Measure {
        /** The number in a column of a single line. */
        VALUE,
        /** The length of the word in a column, in the block's first line. */
        LENGTH,
        /** The length of the block's first line, with its spaces. */
        LINE_LENGTH,
        /** How many tokens the block's first line has, from the column on. */
        TOKENS,
        LINES
    }

    CaseNumber lines() {
        return new CaseNumber(block, Measure.LINES, 0);
    }
}
