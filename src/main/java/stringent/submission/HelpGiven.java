package stringent.submission;

/**
 * The help that one person gets with one problem now.
 *
 * @param exam whether an exam is the reason that there is none
 */
public record HelpGiven(Help level, boolean exam) {
    public static final HelpGiven IN_FULL = new HelpGiven(Help.EVERYTHING, false);
    public static final HelpGiven IN_EXAM = new HelpGiven(Help.NONE, true);
}
