/**
 * All that the judge asks of a programming language: build sources into a {@link stringent.language.Program}, run it on
 * an input, and say where it crashed. A language reports what happened, and picks no verdict.
 *
 * <p>Each language has a package below this one, and a line in {@code META-INF/services}. The judge names none.
 */
package stringent.language;
