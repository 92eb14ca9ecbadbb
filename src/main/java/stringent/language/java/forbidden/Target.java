package stringent.language.java.forbidden;

/**
 * A member of the library that a use can reach.
 *
 * @param receiver the type that it is reached through, which may be the program's own
 * @param declaring the library class that it is found in
 */
record Target(Use use, String receiver, String declaring) {}
