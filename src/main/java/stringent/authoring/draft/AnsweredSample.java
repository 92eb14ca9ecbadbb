package stringent.authoring.draft;

/** An input as programs read it, which is after any transform, with the start of what the reference prints for it. */
public record AnsweredSample(String input, String answer) {}
