package stringent.language.java.bytecode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.MethodNode;

/** A compiled method as its source declared it. Types have their arguments, and no packages: {@code List<Integer>}. */
record Declaration(MethodNode method, String result, List<String> parameters) {
    static Declaration of(MethodNode method) {
        List<StringBuilder> parameters = new ArrayList<>();
        StringBuilder result = new StringBuilder();
        new SignatureReader(Objects.requireNonNullElse(method.signature, method.desc))
                .accept(new SignatureVisitor(Opcodes.ASM9) {
                    @Override
                    public SignatureVisitor visitParameterType() {
                        StringBuilder parameter = new StringBuilder();
                        parameters.add(parameter);
                        return new TypeWriter(parameter);
                    }

                    @Override
                    public SignatureVisitor visitReturnType() {
                        return new TypeWriter(result);
                    }
                });
        return new Declaration(
                method,
                result.toString(),
                parameters.stream().map(StringBuilder::toString).toList());
    }

    static String simpleName(String internalName) {
        return internalName.substring(Math.max(internalName.lastIndexOf('/'), internalName.lastIndexOf('$')) + 1);
    }

    boolean isStatic() {
        return (method.access & Opcodes.ACC_STATIC) != 0;
    }

    /** Such as {@code (String text, int k)}. */
    String parameterList() {
        List<String> named = new ArrayList<>();
        Type[] types = Type.getArgumentTypes(method.desc);
        int slot = isStatic() ? 0 : 1;
        for (int i = 0; i < parameters.size(); i++) {
            named.add((parameters.get(i) + " " + variableIn(slot)).strip());
            slot += types[i].getSize();
        }
        return "(" + String.join(", ", named) + ")";
    }

    private String variableIn(int slot) {
        return method.localVariables == null
                ? ""
                : method.localVariables.stream()
                        .filter(variable -> variable.index == slot)
                        .map(variable -> variable.name)
                        .findFirst()
                        .orElse("");
    }

    @Override
    public String toString() {
        return result + " " + method.name + parameterList();
    }

    private static final class TypeWriter extends SignatureVisitor {
        private final StringBuilder text;
        private int dimensions;
        private boolean hasArguments;

        TypeWriter(StringBuilder text) {
            super(Opcodes.ASM9);
            this.text = text;
        }

        @Override
        public void visitBaseType(char descriptor) {
            visitTypeVariable(Type.getType(String.valueOf(descriptor)).getClassName());
        }

        @Override
        public void visitTypeVariable(String name) {
            text.append(name);
            visitEnd();
        }

        @Override
        public SignatureVisitor visitArrayType() {
            dimensions++;
            return this;
        }

        /** Only the JDK's names are shortened all the way, so that nobody's own String passes for the real one. */
        @Override
        public void visitClassType(String name) {
            text.append(name.matches("java/(lang|util)/\\w+") ? simpleName(name) : name.replaceAll("[/$]", "."));
        }

        @Override
        public void visitTypeArgument() {
            visitTypeArgument(INSTANCEOF).visitTypeVariable("?");
        }

        @Override
        public SignatureVisitor visitTypeArgument(char wildcard) {
            text.append(hasArguments ? ", " : "<");
            hasArguments = true;
            return new TypeWriter(text);
        }

        @Override
        public void visitEnd() {
            text.append(hasArguments ? ">" : "").append("[]".repeat(dimensions));
        }
    }
}
