package stringent.explain.diagnosis;

/**
 * A line to look at.
 *
 * @param reason what was seen of it, in one sentence
 */
public record Clue(String file, int line, String sourceLine, String reason) {}
