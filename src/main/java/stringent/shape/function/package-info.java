/** A problem as a function: its signature, how that fits the shape, and how a run reads as a call. Knows no language. */
package stringent.shape.function;
