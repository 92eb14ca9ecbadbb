/**
 * Finds a solution's sources in what a student sends: a file, several, a folder, or the zip of a project as an IDE left
 * it. This happens before anything is stored, so that a refusal uses no attempt and only the sources are kept.
 */
package stringent.language.java.project;
