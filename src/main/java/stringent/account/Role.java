package stringent.account;

/** What an account may do on the whole site, narrowest first. Rights within a course come from its membership. */
public enum Role {
    STUDENT,
    INSTRUCTOR,
    ADMIN;

    boolean isWiderThan(Role other) {
        return compareTo(other) > 0;
    }
}
