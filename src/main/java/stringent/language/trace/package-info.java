/** Looks inside a running program, in words that hold for any language. See {@link Tracer}. */
package stringent.language.trace;
