/**
 * Reads the Markdown that authors write, here and for Hydro. Pages, verification and exports all start from the one
 * cleaned tree that {@link stringent.problem.markdown.Prose} makes, so they agree on what a statement says.
 */
package stringent.problem.markdown;
