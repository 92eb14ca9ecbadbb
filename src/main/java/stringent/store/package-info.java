/**
 * The problems that a site holds, and their versions. A version never changes, so a result can name the one that
 * judged it. Authoring puts versions here; submissions, courses and scoreboards only read them.
 */
package stringent.store;
