/** Rearranges a package's own tests into groups, and writes down each group's points. */
package stringent.authoring.groups;
