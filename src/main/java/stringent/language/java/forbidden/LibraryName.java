package stringent.language.java.forbidden;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * A package, class or method of the JDK.
 *
 * @param path of the package or class, as in class files
 * @param method empty unless it is one
 */
record LibraryName(Kind kind, String path, String method) {
    enum Kind {
        PACKAGE,
        CLASS,
        METHOD
    }

    /** What a full name such as {@code java.util.Map.Entry.getKey} stands for, if a program could use it. */
    static Optional<LibraryName> find(String name, JdkClasses jdk) {
        int dot = name.lastIndexOf('.');
        return publicClass(name, jdk)
                .map(type -> new LibraryName(Kind.CLASS, type.name, ""))
                .or(() -> publicClass(name.substring(0, Math.max(0, dot)), jdk)
                        .filter(type -> methodsOf(type, jdk).anyMatch(name.substring(dot + 1)::equals))
                        .map(type -> new LibraryName(Kind.METHOD, type.name, name.substring(dot + 1))))
                .or(() -> Optional.of(name.replace('.', '/'))
                        .filter(jdk::hasPackage)
                        .map(path -> new LibraryName(Kind.PACKAGE, path, "")));
    }

    static Optional<ClassNode> publicClass(String name, JdkClasses jdk) {
        String path = name.replace('.', '/');
        Optional<ClassNode> found = jdk.find(path);
        while (found.isEmpty() && path.contains("/")) {
            path = path.replaceFirst("/(?=[^/]*$)", "\\$");
            found = jdk.find(path);
        }
        return found.filter(type -> (type.access & Opcodes.ACC_PUBLIC) != 0);
    }

    /** The names of those that a program can call on it, inherited ones included. */
    static Stream<String> methodsOf(ClassNode type, JdkClasses jdk) {
        return new Hierarchy(jdk, List.of())
                .lineage(type.name).stream()
                        .flatMap(above -> above.methods.stream()
                                .filter(method -> above.equals(type)
                                        || !Hierarchy.isInterface(above)
                                        || (method.access & Opcodes.ACC_STATIC) == 0))
                        .filter(method -> (method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0)
                        .map(method -> method.name)
                        .filter(name -> !name.equals(Use.CONSTRUCTOR));
    }

    static String dotted(String path) {
        return path.replace('/', '.').replace('$', '.');
    }

    /** As a program would spell it. */
    String fullName() {
        return dotted(path) + (kind == Kind.METHOD ? "." + method : "");
    }
}
