package stringent.language.java.bytecode;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import stringent.language.java.bytecode.Classes.Member;

/** Reads, from a solution that fits a problem's included code, what that code needs of any solution. */
public final class DriverNeeds {
    private DriverNeeds() {}

    /** The binary names of the classes that were compiled from these files. */
    public static Set<String> classesFrom(Set<String> files, Map<String, byte[]> compiled) {
        return compiled.entrySet().stream()
                .filter(type -> !files.isEmpty() && files.contains(sourceFileOf(type.getValue())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static String sourceFileOf(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
        return String.valueOf(type.sourceFile);
    }

    /** For the heading of each class, such as {@code Solution}, the declarations of the members that are used. */
    public static Map<String, Set<String>> of(Map<String, byte[]> compiled, Set<String> included) {
        Classes all = new Classes(compiled.values());
        Classes driver = all.only(type -> included.contains(Classes.binaryName(type)));
        Map<String, Set<String>> needs = new LinkedHashMap<>();
        for (Member used : driver.membersUsed()) {
            ClassNode owner = all.find(used.owner());
            if (owner != null && driver.find(used.owner()) == null) {
                needs.computeIfAbsent(heading(owner, driver), unused -> new LinkedHashSet<>())
                        .addAll(declarations(owner, used));
            }
        }
        return needs;
    }

    private static String heading(ClassNode type, Classes driver) {
        String interfaces = type.interfaces.stream()
                .filter(name -> driver.find(name) != null)
                .map(Declaration::simpleName)
                .collect(Collectors.joining(", "));
        return Declaration.simpleName(type.name)
                + (driver.find(type.superName) == null ? "" : " extends " + Declaration.simpleName(type.superName))
                + (interfaces.isEmpty() ? "" : " implements " + interfaces);
    }

    /** The constructor that every class has by default goes without saying. */
    private static List<String> declarations(ClassNode type, Member used) {
        Stream<String> methods = type.methods.stream()
                .filter(method -> method.name.equals(used.name()) && method.desc.equals(used.descriptor()))
                .filter(method -> !method.name.equals("<init>") || !method.desc.equals("()V"))
                .map(method -> method.name.equals("<init>")
                        ? Declaration.simpleName(type.name)
                                + Declaration.of(method).parameterList()
                        : modifier(method.access) + Declaration.of(method));
        Stream<String> fields = type.fields.stream()
                .filter(field -> field.name.equals(used.name()) && field.desc.equals(used.descriptor()))
                .map(field -> modifier(field.access)
                        + Type.getType(field.desc).getClassName().replaceFirst(".*\\.", "") + " " + field.name);
        return Stream.concat(methods, fields).toList();
    }

    private static String modifier(int access) {
        return (access & Opcodes.ACC_STATIC) != 0 ? "static " : "";
    }
}
