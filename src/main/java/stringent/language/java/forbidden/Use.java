package stringent.language.java.forbidden;

import org.objectweb.asm.Type;

/**
 * A call, a method reference or a field in a program's code.
 *
 * @param receiver the narrowest type that the object is known to have, or for a static member the class named
 * @param line 0 if the class file does not say
 * @param suspect whether javac makes calls like this one unasked, so that only the source can tell whose it is
 */
record Use(Kind kind, String receiver, String name, String descriptor, int line, boolean suspect) {
    static final String CONSTRUCTOR = "<init>";

    enum Kind {
        /** The object's class decides which method runs. */
        VIRTUAL,
        /** A constructor, or a call through {@code super}. */
        SPECIAL,
        STATIC,
        FIELD
    }

    boolean isConstructor() {
        return name.equals(CONSTRUCTOR);
    }

    /** The same member of another type, on no line in particular. */
    Use on(String type) {
        return new Use(kind, type, name, descriptor, 0, false);
    }

    /** The word that stands for it in the source. */
    String word() {
        return isConstructor() ? receiver.replaceFirst(".*[/$]", "") : name;
    }

    boolean takesAsManyAs(String otherDescriptor) {
        return Type.getArgumentCount(descriptor) == Type.getArgumentCount(otherDescriptor);
    }
}
