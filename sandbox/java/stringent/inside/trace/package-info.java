/** What a traced program's probes call. Like all in the sandbox, it is at the program's mercy, and decides nothing. */
package stringent.inside.trace;
