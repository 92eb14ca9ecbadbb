/**
 * Guesses a shape from a problem's tests, in three steps.
 *
 * <ol>
 *   <li>{@code OutlineSearch} finds the ways in which the lines of a few small tests can be counted off: which number
 *       says how many lines follow, and where a case ends.
 *   <li>A {@code Survey} reads tests by one such {@code LineOutline}, a line at a time, and keeps only ranges, alphabets
 *       and the differences between quantities.
 *   <li>{@code Drafting} writes the survey as YAML, with a cost that is low where the outline explains much.
 * </ol>
 *
 * A shape that is too narrow costs a few tests, while one that is too wide fails right programs. So whatever holds in
 * every test, and can be said, is said.
 */
package stringent.authoring.propose.infer;
