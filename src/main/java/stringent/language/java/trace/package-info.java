/**
 * Puts probes into compiled Java, and reads what they recorded. {@link ProbedProgram} gives every line a probe, and a
 * {@link Watch} adds its own through {@link ProbedMethod}.
 */
package stringent.language.java.trace;
