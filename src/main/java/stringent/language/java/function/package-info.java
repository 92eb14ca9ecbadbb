/** Builds a solution with what its problem puts around it: included sources, or the call of a function. */
package stringent.language.java.function;
