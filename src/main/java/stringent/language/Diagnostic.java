package stringent.language;

/**
 * One error from the compiler.
 *
 * @param line from 1; 0 if the error has no place
 * @param column from 1, counting a tab as one character
 * @param sourceLine the text of that line
 * @param advice the likely cause in plain words; empty if none is known, or an earlier error has the same
 */
public record Diagnostic(String file, int line, int column, String message, String sourceLine, String advice) {
    public Diagnostic withAdvice(String other) {
        return new Diagnostic(file, line, column, message, sourceLine, other);
    }
}
