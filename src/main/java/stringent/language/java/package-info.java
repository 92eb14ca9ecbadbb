/**
 * Java, as a {@link stringent.language.Language}. An upload is decoded in {@code source}, goes through a warm javac in
 * {@code compile}, is rewritten for its runner in {@code bytecode}, and runs in {@code run}, on JVMs that {@code jvm}
 * starts in the sandbox.
 */
package stringent.language.java;
