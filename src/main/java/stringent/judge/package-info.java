/**
 * From source to score, in the same way for every language. {@link stringent.judge.Judge} is the way in. Below it,
 * {@code suite} builds a problem's tests, {@code compare} says whether an output is right, and {@code author} runs the
 * problem's own programs for both.
 *
 * <p>All code but ours runs in the sandbox, and all deciding is done here, outside it.
 */
package stringent.judge;
