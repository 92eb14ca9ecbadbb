package stringent.language.java.bytecode;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.language.java.bytecode.Classes.Member;
import stringent.shape.declaration.InputLayout;
import stringent.shape.function.OutputForm;
import stringent.shape.function.Signature;
import stringent.shape.function.ValueType;
import stringent.shape.kind.Field;

/** Finds the method of a class {@code Solution} that fits a signature, and plans how the runner calls it. */
final class SolutionFinder {
    private static final String SOLUTION = "Solution";

    private final Classes own;
    private final Classes all;
    private final Signature signature;

    SolutionFinder(Classes own, Classes all, Signature signature) {
        this.own = own;
        this.all = all;
        this.signature = signature;
    }

    /** Throws {@link Misfit}, which begins with {@code noMain} if there is no sign of a function either. */
    Launch find(String noMain) {
        List<ClassNode> solutions = solutions();
        List<ClassNode> fitting = solutions.stream()
                .filter(type -> methodsOf(type).anyMatch(this::fits))
                .toList();
        if (fitting.isEmpty()) {
            throw solutions.isEmpty() ? noSolution(noMain) : noMethod(solutions);
        }
        ClassNode type = onlyOf(fitting);
        Declaration method = methodsOf(type).filter(this::fits).findFirst().orElseThrow();
        if (!method.isStatic() && !canConstruct(type)) {
            throw new Misfit(
                    "The judge cannot make a Solution on which to call %s. Let the class be concrete and have a constructor without parameters, or make the method static."
                            .formatted(signature.declared()));
        }
        return new Launch(type, false, plan(method), true, false, "");
    }

    /** One that stands by itself goes before one inside another class. Any other choice would be a guess. */
    private ClassNode onlyOf(List<ClassNode> fitting) {
        List<ClassNode> outermost =
                fitting.stream().filter(type -> type.nestHostClass == null).toList();
        List<ClassNode> rivals = outermost.isEmpty() ? fitting : outermost;
        if (rivals.size() > 1) {
            throw new Misfit(
                    "Each of %s has the method %s, and there is no telling which is your solution. Remove or rename all but one."
                            .formatted(
                                    rivals.stream()
                                            .limit(MainFinder.MAX_NAMED)
                                            .map(type ->
                                                    Classes.binaryName(type).replace('$', '.'))
                                            .collect(Collectors.joining(", ")),
                                    signature.name()));
        }
        return rivals.get(0);
    }

    /** Whether a function was meant, even if its class or its method is misnamed. */
    boolean isAttempted() {
        return !solutions().isEmpty()
                || own.all().stream().flatMap(this::methodsOf).anyMatch(this::isNamedRight);
    }

    /** Whether a program that has a main also has the function, and ignores its input, as a main for testing does. */
    boolean hasOnlyTestMain() {
        return own.all().stream().flatMap(this::methodsOf).anyMatch(this::isNamedRight)
                && all.membersUsed().stream()
                        .map(Member::qualifiedName)
                        .noneMatch(name -> name.matches("java/(lang/System|io/FileDescriptor)\\.in|.*\\.readln"));
    }

    private List<ClassNode> solutions() {
        return own.all().stream()
                .filter(type -> Declaration.simpleName(type.name).equals(SOLUTION))
                .toList();
    }

    /** The class's own, and then the bodies that it inherits. */
    private Stream<Declaration> methodsOf(ClassNode type) {
        return all.lineage(type.name).stream()
                .flatMap(each -> each.methods.stream().filter(method -> each.equals(type) || isPassedOn(each, method)))
                .filter(method -> (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                .filter(method -> !method.name.startsWith("<"))
                .map(Declaration::of);
    }

    private static boolean isPassedOn(ClassNode parent, MethodNode method) {
        int kept = (parent.access & Opcodes.ACC_INTERFACE) == 0 ? 0 : Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE;
        return (method.access & (kept | Opcodes.ACC_ABSTRACT)) == 0;
    }

    private boolean isNamedRight(Declaration found) {
        return found.method().name.equals(signature.name());
    }

    private boolean fits(Declaration found) {
        return isNamedRight(found) && hasRightTypes(found);
    }

    private boolean hasRightTypes(Declaration found) {
        List<Optional<ValueType>> wanted = signature.arguments().stream()
                .map(argument -> Optional.of(argument.type()))
                .toList();
        return ValueType.of(found.result()).equals(Optional.of(signature.result()))
                && found.parameters().stream().map(ValueType::of).toList().equals(wanted);
    }

    private boolean canConstruct(ClassNode type) {
        String outer = type.innerClasses.stream()
                .filter(inner -> inner.name.equals(type.name) && (inner.access & Opcodes.ACC_STATIC) == 0)
                .map(inner -> String.valueOf(inner.outerName))
                .findFirst()
                .orElse(null);
        ClassNode around = all.find(outer);
        String descriptor = outer == null ? "()V" : "(L" + outer + ";)V";
        return (type.access & Opcodes.ACC_ABSTRACT) == 0
                && type.methods.stream()
                        .anyMatch(method -> method.name.equals("<init>") && method.desc.equals(descriptor))
                && (outer == null || (around != null && canConstruct(around)));
    }

    private Misfit noMethod(List<ClassNode> solutions) {
        List<Declaration> methods = solutions.stream().flatMap(this::methodsOf).toList();
        return methods.stream()
                .filter(found -> found.method().name.equalsIgnoreCase(signature.name()))
                .findFirst()
                .or(() -> methods.stream().filter(this::hasRightTypes).findFirst())
                .map(near -> new Misfit(
                        "Solution needs the method %s, but has %s.".formatted(signature.declared(), near),
                        ownerOf(near),
                        near.method()))
                .orElseGet(() -> new Misfit(
                        "Solution needs the method %s. Or write a whole program, which starts at public static void main(String[] args)."
                                .formatted(signature.declared())));
    }

    private ClassNode ownerOf(Declaration found) {
        return all.all().stream()
                .filter(type -> type.methods.contains(found.method()))
                .findFirst()
                .orElseThrow();
    }

    private Misfit noSolution(String noMain) {
        return own.all().stream()
                .filter(type -> methodsOf(type).anyMatch(this::isNamedRight))
                .findFirst()
                .map(type -> new Misfit("The method %s must be in a class called Solution, not %s."
                        .formatted(signature.declared(), Declaration.simpleName(type.name))))
                .orElseGet(() -> new Misfit(
                        noMain + " Or write a class Solution with the method %s.".formatted(signature.declared())));
    }

    /** As {@code FunctionDriver} reads it. */
    private List<String> plan(Declaration found) {
        InputLayout layout = signature.shape().layout();
        List<Field> fields = layout.fields();
        return List.of(
                signature.name(),
                Arrays.stream(Type.getArgumentTypes(found.method().desc))
                        .map(Type::getClassName)
                        .collect(Collectors.joining(" ")),
                signature.arguments().stream()
                        .map(argument -> String.valueOf(fields.indexOf(argument.field())))
                        .collect(Collectors.joining(" ")),
                layout.cases().framing().name(),
                layout.cases().terminator(),
                ReadingPlan.of(signature),
                signature.output().template(),
                OutputForm.NULL);
    }
}
