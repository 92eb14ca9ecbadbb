package stringent.explain.diagnosis;

import stringent.judge.suite.TestCase;
import stringent.shape.Input;

/** A public input, with the reference's answer. */
record Specimen(Input input, TestCase test) {
    /** Tables are compared, and every mutant is tried, only on inputs of up to this many letters. */
    static final int SHORT = 120;

    boolean isShort() {
        return input.size() <= SHORT;
    }
}
