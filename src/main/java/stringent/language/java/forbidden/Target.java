package stringent.language.java.forbidden;

/**
 * A use that ends in the library.
 *
 * @param declaring the class that its member is found in
 */
record Target(Use use, String declaring) {
    /** The type that it is reached through, which may be the program's own. */
    String receiver() {
        return use.receiver();
    }
}
