/**
 * The trusted string algorithms, from which every answer in the catalogue comes. Problem authors may call them.
 *
 * <p>The same rules hold throughout:
 *
 * <ul>
 *   <li>A letter is a {@code char}, and letters are ordered by their numeric value. Positions count from 0, and ranges
 *       are half-open.
 *   <li>No letter is reserved as a sentinel or separator: any {@code char} may occur anywhere.
 *   <li>Empty input is defined. The empty pattern occurs at each of the n + 1 positions of a text of n letters.
 *   <li>Occurrences may overlap.
 *   <li>Nothing recurses, so the stack does not limit the input.
 *   <li>Objects, but for a {@link stringent.algorithms.WordBag}, are immutable and may be shared between threads. A
 *       returned array is the caller's own.
 * </ul>
 */
package stringent.algorithms;
