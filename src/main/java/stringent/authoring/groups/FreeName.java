package stringent.authoring.groups;

import java.util.function.Predicate;

/** Names for things that must not overwrite others. */
public final class FreeName {
    private FreeName() {}

    /** The wanted name, with the first number that makes it free if it is taken. */
    public static String of(String wanted, Predicate<String> taken) {
        String name = wanted;
        for (int copy = 2; taken.test(name); copy++) {
            name = wanted + "_" + copy;
        }
        return name;
    }
}
