package stringent.language.java.trace;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import stringent.inside.trace.Trace;

/** The instructions of one probe. */
final class ProbeCode {
    static final Type OBJECT = Type.getType(Object.class);

    private static final Map<String, String> HOOKS = Arrays.stream(Trace.class.getDeclaredMethods())
            .collect(Collectors.toMap(Method::getName, Type::getMethodDescriptor));

    /** A local variable. */
    record Slot(int index, Type type) {}

    private final MethodNode code = new MethodNode();
    private final GeneratorAdapter generator = new GeneratorAdapter(code, Opcodes.ACC_STATIC, "probe", "()V");

    ProbeCode constant(int value) {
        generator.push(value);
        return this;
    }

    ProbeCode text(@Nullable String value) {
        generator.push(value);
        return this;
    }

    ProbeCode instruction(int opcode) {
        code.visitInsn(opcode);
        return this;
    }

    ProbeCode cast(Type type) {
        generator.checkCast(type);
        return this;
    }

    ProbeCode load(Slot slot) {
        code.visitVarInsn(slot.type().getOpcode(Opcodes.ILOAD), slot.index());
        return this;
    }

    ProbeCode store(Slot slot) {
        code.visitVarInsn(slot.type().getOpcode(Opcodes.ISTORE), slot.index());
        return this;
    }

    ProbeCode boxed(Slot slot) {
        load(slot).generator.valueOf(slot.type());
        return this;
    }

    /** An {@code Object[]} of what each element pushes. */
    ProbeCode array(List<Consumer<ProbeCode>> elements) {
        constant(elements.size()).generator.newArray(OBJECT);
        for (int i = 0; i < elements.size(); i++) {
            elements.get(i).accept(instruction(Opcodes.DUP).constant(i));
            instruction(Opcodes.AASTORE);
        }
        return this;
    }

    /** Calls the method of {@link Trace} that has this name. */
    ProbeCode call(String hook) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Trace.class), hook, HOOKS.get(hook), false);
        return this;
    }

    InsnList instructions() {
        return code.instructions;
    }
}
