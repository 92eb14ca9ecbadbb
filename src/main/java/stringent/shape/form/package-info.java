/** What one string or one sequence may be, wherever it stands: its letters, its length, and how it is written. */
package stringent.shape.form;
