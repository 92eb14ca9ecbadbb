package stringent.language.java.bytecode;

import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.language.java.bytecode.Classes.Member;

/** Whether a main method can come to standard input. In doubt it can: only one that cannot is known to be no solution. */
final class InputUse {
    private static final Set<String> INPUT = Set.of(
            "java/lang/System.in", "java/lang/System.console", "java/io/FileDescriptor.in", "java/lang/IO.readln");

    private final Classes classes;
    private final Map<String, List<MethodNode>> overridable;
    private final Set<MethodNode> reached = new HashSet<>();
    private final Set<Member> followed = new HashSet<>();
    private final Deque<MethodNode> unread = new ArrayDeque<>();

    private InputUse(Classes classes) {
        this.classes = classes;
        this.overridable = classes.methods().stream()
                .filter(method -> !isStatic(method) && !method.name.equals("<init>"))
                .collect(Collectors.groupingBy(method -> method.name + method.desc));
    }

    static boolean mayRead(Classes classes, MainFinder.Entry entry) {
        InputUse use = new InputUse(classes);
        use.follow(new Member(entry.type().name, entry.method().name, entry.method().desc));
        if (!isStatic(entry.method())) {
            use.follow(new Member(entry.type().name, "<init>", "()V"));
        }
        return use.reachesInput();
    }

    private boolean reachesInput() {
        while (!unread.isEmpty()) {
            for (Member member : Classes.membersUsedBy(unread.remove())) {
                if (INPUT.contains(member.qualifiedName())) {
                    return true;
                }
                follow(member);
            }
        }
        return false;
    }

    private void follow(Member member) {
        if (!followed.add(member)) {
            return;
        }
        List<ClassNode> lineage = classes.lineage(member.owner());
        // The library may call any method of an object that is one of its own kinds, as a thread calls run.
        boolean calledBack = member.name().equals("<init>") && lineage.stream().anyMatch(this::extendsLibrary);
        Predicate<MethodNode> runs = method -> method.name.equals("<clinit>")
                || (method.name.equals(member.name()) && method.desc.equals(member.descriptor()))
                || (calledBack && !isStatic(method));
        lineage.stream().flatMap(type -> type.methods.stream()).filter(runs).forEach(this::reach);
        if (!lineage.isEmpty() && !member.name().equals("main")) {
            overridable
                    .getOrDefault(member.name() + member.descriptor(), List.of())
                    .forEach(this::reach);
        }
    }

    private void reach(MethodNode method) {
        if (reached.add(method)) {
            unread.add(method);
        }
    }

    private boolean extendsLibrary(ClassNode type) {
        return Classes.parents(type).anyMatch(name -> !name.equals("java/lang/Object") && classes.find(name) == null);
    }

    private static boolean isStatic(MethodNode method) {
        return (method.access & ACC_STATIC) != 0;
    }
}
