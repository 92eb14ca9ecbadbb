/** Rows of queries, and commands, which are rows of several forms. */
package stringent.shape.kind.rows;
