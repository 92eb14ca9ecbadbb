package stringent.language.java.trace;

import java.io.DataInputStream;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stringent.inside.trace.TracePlan;

/** Tells a blend of mutants which of them to be. It records nothing. */
public final class MutantWatch implements Watch<Void> {
    /** A blend asks for the length of this text. */
    public static final String MARK = "stringent$mutant";

    @Override
    public TracePlan.Kind kind() {
        return TracePlan.Kind.MUTANT;
    }

    @Override
    public void addProbes(ProbedMethod method) {
        for (AbstractInsnNode at : method.instructions()) {
            if (at instanceof MethodInsnNode call
                    && call.name.equals("length")
                    && call.getPrevious() instanceof LdcInsnNode text
                    && text.cst.equals(MARK)) {
                method.after(at, new ProbeCode().instruction(Opcodes.POP).call("mutant"));
            }
        }
    }

    @Override
    public List<Void> read(DataInputStream in, ProbeSites sites) {
        return List.of();
    }
}
