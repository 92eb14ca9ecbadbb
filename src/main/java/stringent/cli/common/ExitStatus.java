package stringent.cli.common;

/** What commands end with, beside 0 for success and 1 for a verdict or a check that did not pass. */
public final class ExitStatus {
    /** The command could not do its work. */
    public static final int TROUBLE = 2;

    private ExitStatus() {}
}
