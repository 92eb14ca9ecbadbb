package stringent.language.java.bytecode;

import java.util.Arrays;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.files.UserError;

/** A solution compiles, but lacks the method that its problem calls. */
public final class Misfit extends UserError {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final String method;
    private final int bodyLine;

    Misfit(String message) {
        super(message);
        this.file = "";
        this.method = "";
        this.bodyLine = 0;
    }

    Misfit(String message, ClassNode type, MethodNode nearest) {
        super(message);
        this.file = String.valueOf(type.sourceFile);
        this.method = nearest.name;
        this.bodyLine = Arrays.stream(nearest.instructions.toArray())
                .filter(LineNumberNode.class::isInstance)
                .mapToInt(node -> ((LineNumberNode) node).line)
                .min()
                .orElse(0);
    }

    /** That of the method which comes nearest; empty if none does. */
    public String file() {
        return file;
    }

    public String method() {
        return method;
    }

    /** A class file has no line for the declaration itself. */
    public int bodyLine() {
        return bodyLine;
    }
}
