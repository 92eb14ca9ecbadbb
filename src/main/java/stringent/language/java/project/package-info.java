/** Finds a solution's sources among the files of a Java project, as an IDE or a build tool left them. */
package stringent.language.java.project;
