package stringent.judge.suite;

import stringent.files.Content;

/**
 * One built test.
 *
 * @param family the kind of input, to follow "on"; empty unless the shape generated it, under this same name
 */
public record TestCase(String group, String name, String family, Content input, Content answer) {}
