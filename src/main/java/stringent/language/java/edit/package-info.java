/** Makes small changes to Java sources: slips that tests should catch, and repairs that show where a fault is. */
package stringent.language.java.edit;
