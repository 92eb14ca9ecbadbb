/** Reads zips that strangers made: the directory within bounds first, and a file only when it is asked for. */
package stringent.files.zip;
