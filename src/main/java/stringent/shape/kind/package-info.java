/** The kinds of field. Each is one {@code Field}, and has one line in {@code Kinds}. */
package stringent.shape.kind;
