package stringent.language.java.edit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The variables that can be used at one place in a source, and the types of expressions, as far as the syntax tells. */
final class Scope {
    /**
     * @param type as it is written, such as {@code int[]}
     * @param assignable false if it is final, or must stay as good as final for a lambda
     * @param idle whether it begins as a constant or an empty array, and nothing ever sets it
     */
    record Declared(String name, String type, boolean assignable, boolean idle) {}

    private static final Set<String> COUNTING_METHODS = Set.of("length", "size", "indexOf");
    private static final Set<String> ARITHMETIC_METHODS = Set.of("min", "max", "abs");

    private final ParsedSource source;
    private final Declarations declarations;
    private final int offset;
    private final Map<String, Declared> visible = new LinkedHashMap<>();

    /** The nearest variables come first. Those that the path's own leaf declares are not among them. */
    Scope(ParsedSource source, Declarations declarations, TreePath path, int offset) {
        this.source = source;
        this.declarations = declarations;
        this.offset = offset;
        boolean inStatic = false;
        boolean inClosure = false;
        for (Tree tree : path) {
            if (tree instanceof ClassTree type) {
                addFields(type, inStatic);
                inStatic |= type.getModifiers().getFlags().contains(Modifier.STATIC);
            } else {
                addLocals(localsOf(tree), inClosure);
            }
            inStatic |= tree instanceof MethodTree method
                    && method.getModifiers().getFlags().contains(Modifier.STATIC);
            inClosure |= tree instanceof LambdaExpressionTree || tree instanceof ClassTree;
        }
    }

    private static List<? extends Tree> localsOf(Tree tree) {
        if (tree instanceof BlockTree block) {
            return block.getStatements();
        } else if (tree instanceof ForLoopTree loop) {
            return loop.getInitializer();
        } else if (tree instanceof EnhancedForLoopTree loop) {
            return List.of(loop.getVariable());
        } else if (tree instanceof LambdaExpressionTree lambda) {
            return lambda.getParameters();
        }
        return tree instanceof MethodTree method ? method.getParameters() : List.of();
    }

    private void addLocals(List<? extends Tree> trees, boolean inClosure) {
        for (int i = trees.size() - 1; i >= 0; i--) {
            if (trees.get(i) instanceof VariableTree local && declarations.hasValueAt(local, offset)) {
                boolean captured = declarations.isCaptured(local);
                if (captured || !inClosure) {
                    add(local, !captured);
                }
            }
        }
    }

    private void addFields(ClassTree type, boolean onlyStatic) {
        for (Tree member : type.getMembers()) {
            if (member instanceof VariableTree field
                    && (!onlyStatic || field.getModifiers().getFlags().contains(Modifier.STATIC))) {
                add(field, true);
            }
        }
    }

    private void add(VariableTree variable, boolean assignable) {
        String name = variable.getName().toString();
        boolean isFinal = variable.getModifiers().getFlags().contains(Modifier.FINAL);
        visible.putIfAbsent(
                name,
                new Declared(
                        name,
                        String.valueOf(variable.getType()),
                        assignable && !isFinal,
                        declarations.isIdle(variable)));
    }

    List<Declared> ofType(String type) {
        return visible.values().stream()
                .filter(variable -> variable.type().equals(type))
                .toList();
    }

    /** As a declaration would write it; empty if the syntax does not tell. */
    String typeOf(ExpressionTree tree) {
        if (tree instanceof ParenthesizedTree inner) {
            return typeOf(inner.getExpression());
        } else if (tree instanceof IdentifierTree name) {
            Declared known = visible.get(name.getName().toString());
            return known == null ? "" : known.type();
        } else if (tree instanceof ArrayAccessTree access) {
            String array = typeOf(access.getExpression());
            return array.endsWith("[]") ? array.substring(0, array.length() - 2) : "";
        } else if (tree instanceof MemberSelectTree select) {
            String field = select.getIdentifier().toString();
            return field.equals("length") && !declarations.typeOfField(field).endsWith("[]")
                    ? "int"
                    : declarations.typeOfField(field);
        } else if (tree instanceof MethodInvocationTree call) {
            return typeOf(call);
        } else if (tree instanceof BinaryTree binary) {
            return typeOf(binary);
        } else if (tree instanceof UnaryTree unary) {
            return typeOf(unary.getExpression());
        } else if (tree instanceof TypeCastTree cast) {
            return source.text(cast.getType());
        }
        return switch (tree.getKind()) {
            case INT_LITERAL -> "int";
            case LONG_LITERAL -> "long";
            case CHAR_LITERAL -> "char";
            default -> "";
        };
    }

    private String typeOf(MethodInvocationTree call) {
        String method = nameOf(call);
        if (ARITHMETIC_METHODS.contains(method) && !call.getArguments().isEmpty()) {
            return typeOf(call.getArguments().get(0));
        }
        return COUNTING_METHODS.contains(method) ? "int" : method.equals("charAt") ? "char" : "";
    }

    private String typeOf(BinaryTree binary) {
        List<String> types = List.of(typeOf(binary.getLeftOperand()), typeOf(binary.getRightOperand()));
        boolean arithmetic = switch (binary.getKind()) {
            case PLUS, MINUS, MULTIPLY, DIVIDE, REMAINDER, LEFT_SHIFT, RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT -> true;
            default -> false;
        };
        if (!arithmetic || !List.of("int", "char", "long").containsAll(types)) {
            return "";
        }
        return types.contains("long") ? "long" : "int";
    }

    static String nameOf(MethodInvocationTree call) {
        return call.getMethodSelect() instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : call.getMethodSelect().toString();
    }
}
