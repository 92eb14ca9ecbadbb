/**
 * Starts, limits and measures confined processes. It reports how a run ended, and knows no language and no verdict.
 *
 * <p>A {@link stringent.sandbox.ConfinedProcess} starts the launcher. The launcher forks; its child confines itself and
 * becomes the program, while the launcher stays outside to watch the child and kill it at a limit. The launcher ends,
 * taking the program with it, when its standard input closes: by {@code close()}, or because this process died.
 */
package stringent.sandbox;
