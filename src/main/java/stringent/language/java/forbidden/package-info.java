/**
 * Holds a compiled program to an instructor's list of forbidden calls. {@link RuleReader} makes the list from what was
 * typed. {@link CallCheck} takes every use of the JDK in the class files, leaves out those that javac wrote, works out
 * which library method each can reach, and asks each {@link Ban} about it.
 */
package stringent.language.java.forbidden;
