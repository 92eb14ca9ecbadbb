package stringent.sandbox;

/**
 * The result of trying one layer of the sandbox.
 *
 * @param detail what was seen
 * @param advice what to do about it; for a layer that works, a warning or empty
 */
public record Check(String layer, boolean ok, String detail, String advice) {}
