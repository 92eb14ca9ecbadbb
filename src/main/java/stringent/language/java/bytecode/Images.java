package stringent.language.java.bytecode;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.tree.MethodNode;
import stringent.files.UserError;
import stringent.inside.ProgramImage;
import stringent.language.java.bytecode.Classes.Member;
import stringent.shape.function.Signature;

/**
 * A compiled program in the two forms that the runner takes.
 *
 * @param forOneTest as compiled, but for the redirected calls and the stacks, which both forms share
 * @param forManyTests the same, or one that can keep its classes, and with them the JIT's work, from test to test
 * @param guardsDepth whether the second stops a recursion that is millions of calls deep
 * @param deepThreads whether it may recurse on a thread that has the JVM's default stack
 * @param hasOnlyTestMain whether it would be the problem's function, but for a main that ignores the input
 * @param remark what its author should know of the choice of main, or nothing
 */
public record Images(
        ProgramImage forOneTest,
        ProgramImage forManyTests,
        boolean guardsDepth,
        boolean deepThreads,
        boolean hasOnlyTestMain,
        String remark) {

    /**
     * Prepares the compiler's output.
     *
     * @param included the names of the classes that the problem brought
     * @param isProject whether it is a student's program of several files
     * @throws UserError if there is no telling where the program starts
     */
    public static Images of(
            Map<String, byte[]> compiled,
            Map<String, byte[]> library,
            Set<String> included,
            Optional<Signature> signature,
            int jdk,
            boolean isProject) {
        if (compiled.keySet().stream().anyMatch(name -> name.startsWith("java."))) {
            throw new UserError("Java keeps packages whose names begin with java for itself. Remove the package line.");
        }
        Classes classes = new Classes(compiled.values());
        Launch entry = Launch.choose(classes, included, signature, jdk, isProject);
        Redirects.apply(classes);
        StackFloor.apply(classes);
        String main = Classes.binaryName(entry.type());
        boolean arguments = entry.takesArguments();
        boolean buffers = !writesPastSystemOut(classes);
        ProgramImage plain = new ProgramImage(
                main,
                arguments,
                classes.toBytes(),
                library,
                false,
                List.of(),
                buffers,
                true,
                true,
                entry.plan(),
                entry.printsAside());

        ResetSafety safety = new ResetSafety(classes, entry.type());
        boolean keeps = StaticReset.fits(classes) && safety.holds();
        boolean ownThread = !safety.usesOnlyPlainMembers() || ThreadUse.mayLookAtItsOwn(classes);
        boolean traces = !safety.isSelfContained();
        List<MethodNode> recursive = Recursion.methodsOf(classes);
        boolean deepThreads =
                !recursive.isEmpty() && ThreadUse.mayGetDefaultStacks(classes) && !StackFloor.catchesOverflow(classes);
        boolean guarded = DepthGuard.apply(recursive);
        List<String> toClear = keeps ? StaticReset.apply(classes, entry.type()) : List.of();
        return new Images(
                plain,
                new ProgramImage(
                        main,
                        arguments,
                        classes.toBytes(),
                        library,
                        keeps,
                        toClear,
                        buffers,
                        ownThread,
                        traces,
                        entry.plan(),
                        entry.printsAside()),
                guarded,
                deepThreads,
                entry.hasOnlyTestMain(),
                entry.remark());
    }

    private static boolean writesPastSystemOut(Classes classes) {
        return classes.membersUsed().stream()
                .map(Member::qualifiedName)
                .anyMatch(Set.of("java/io/FileDescriptor.out", Redirects.HOOKS + ".answerDescriptor")::contains);
    }
}
