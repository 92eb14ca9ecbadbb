package stringent.language.java.edit;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import stringent.language.Mutant;
import stringent.language.Mutant.Sort;

/** The changes to one expression that might mend it: one more or less, another operator, another variable. */
final class ExpressionRepairs {
    /** Each operator, and then those that are mistaken for it. The slips have the rest of the comparisons. */
    private static final Map<Kind, List<String>> OPERATORS = Map.ofEntries(
            Map.entry(Kind.LESS_THAN, List.of("<", ">")),
            Map.entry(Kind.GREATER_THAN, List.of(">", "<", "!=")),
            Map.entry(Kind.LESS_THAN_EQUAL, List.of("<=", ">=", "==")),
            Map.entry(Kind.GREATER_THAN_EQUAL, List.of(">=", "<=", "==")),
            Map.entry(Kind.CONDITIONAL_AND, List.of("&&", "||")),
            Map.entry(Kind.CONDITIONAL_OR, List.of("||", "&&")),
            Map.entry(Kind.PLUS, List.of("+", "-")),
            Map.entry(Kind.MINUS, List.of("-", "+")),
            Map.entry(Kind.MULTIPLY, List.of("*", "+", "/")),
            Map.entry(Kind.DIVIDE, List.of("/", "%", "*")),
            Map.entry(Kind.REMAINDER, List.of("%", "/")),
            Map.entry(Kind.RIGHT_SHIFT, List.of(">>", ">>>", "<<")),
            Map.entry(Kind.AND, List.of("&", "|")),
            Map.entry(Kind.OR, List.of("|", "&")),
            Map.entry(Kind.PLUS_ASSIGNMENT, List.of("+=", "=", "-=")),
            Map.entry(Kind.MINUS_ASSIGNMENT, List.of("-=", "=", "+=")));

    private static final Map<String, String> METHODS =
            Map.of("min", "max", "max", "min", "equalsIgnoreCase", "equals", "indexOf", "lastIndexOf");
    private static final Set<Kind> SUMS = Set.of(Kind.PLUS, Kind.MINUS, Kind.PARENTHESIZED);
    private static final Set<Kind> STEPS =
            Set.of(Kind.POSTFIX_INCREMENT, Kind.POSTFIX_DECREMENT, Kind.PREFIX_INCREMENT, Kind.PREFIX_DECREMENT);
    private static final int MOST_VARIABLES = 10;
    /** A number from here on is taken for the size of an array. */
    private static final int LEAST_SIZE = 100;
    /** Room for a million letters with separators, or else for a little more than before. */
    private static final int AMPLE_SIZE = 2_200_000;

    private final ParsedSource source;
    private final Scope scope;
    private final Tree parent;
    private final boolean standsAlone;
    private final Consumer<Mutant> out;

    ExpressionRepairs(ParsedSource source, Scope scope, TreePath path, Consumer<Mutant> out) {
        this.source = source;
        this.scope = scope;
        this.parent = path.getParentPath().getLeaf();
        this.standsAlone = parent instanceof ExpressionStatementTree;
        this.out = out;
    }

    void change(ExpressionTree tree) {
        if (!isTarget(tree) && !standsAlone && scope.typeOf(tree).equals("int")) {
            moveByOne(tree);
        }
        if (tree instanceof IdentifierTree name) {
            swapVariable(name);
        } else if (tree instanceof LiteralTree literal) {
            changeLiteral(literal);
        } else if (tree instanceof BinaryTree binary) {
            changeBinary(binary);
        } else if (tree instanceof CompoundAssignmentTree assignment) {
            swapOperator(assignment.getVariable(), OPERATORS.getOrDefault(tree.getKind(), List.of()));
        } else if (tree instanceof UnaryTree unary) {
            changeUnary(unary);
        } else if (tree instanceof MethodInvocationTree call && METHODS.containsKey(Scope.nameOf(call))) {
            int end = source.end(call.getMethodSelect());
            String name = Scope.nameOf(call);
            out.accept(source.replacing(end - name.length(), end, METHODS.getOrDefault(name, name), Sort.ARITHMETIC));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            keepOnly(tree, choice.getTrueExpression(), choice.getFalseExpression());
        }
    }

    private boolean isTarget(Tree tree) {
        return STEPS.contains(parent.getKind())
                || (parent instanceof AssignmentTree assignment
                        && assignment.getVariable().equals(tree))
                || (parent instanceof CompoundAssignmentTree compound
                        && compound.getVariable().equals(tree))
                || (parent instanceof MethodInvocationTree call
                        && call.getMethodSelect().equals(tree));
    }

    /** Once for a whole sum, and once for a comparison. Where there is a number, the slips move that. */
    private void moveByOne(ExpressionTree tree) {
        boolean hasNumber = tree instanceof LiteralTree
                || (tree instanceof BinaryTree sum
                        && SUMS.contains(sum.getKind())
                        && sum.getRightOperand() instanceof LiteralTree);
        boolean comparedFirst = parent instanceof BinaryTree test
                && scope.typeOf(test).isEmpty()
                && test.getLeftOperand().equals(tree)
                && scope.typeOf(test.getRightOperand()).equals("int");
        if (!hasNumber && !comparedFirst && !SUMS.contains(parent.getKind())) {
            out.accept(source.replacing(tree, "((" + source.text(tree) + ") + 1)", Sort.ARITHMETIC));
            out.accept(source.replacing(tree, "((" + source.text(tree) + ") - 1)", Sort.ARITHMETIC));
        }
    }

    private void swapVariable(IdentifierTree tree) {
        boolean assigned = isTarget(tree);
        scope.ofType(scope.typeOf(tree)).stream()
                .filter(other -> !tree.getName().contentEquals(other.name()) && (other.assignable() || !assigned))
                .limit(MOST_VARIABLES)
                .forEach(other -> out.accept(source.replacing(tree, other.name(), Sort.VARIABLE)));
    }

    private void changeLiteral(LiteralTree tree) {
        if (tree.getValue() instanceof Boolean truth) {
            out.accept(source.replacing(tree, String.valueOf(!truth), Sort.ARITHMETIC));
        } else if (tree.getValue() instanceof Integer value && value >= LEAST_SIZE && value < AMPLE_SIZE) {
            out.accept(source.replacing(tree, String.valueOf(AMPLE_SIZE), Sort.ROOM));
            out.accept(source.replacing(tree, String.valueOf(3 * value), Sort.ROOM));
        } else if (tree.getValue() instanceof Integer value) {
            if (value == 0) {
                out.accept(source.replacing(tree, "(-1)", Sort.BOUNDARY));
            }
            if (parent instanceof AssignmentTree || parent instanceof VariableTree || parent instanceof ReturnTree) {
                scope.ofType("int").stream()
                        .limit(MOST_VARIABLES)
                        .forEach(other -> out.accept(source.replacing(tree, other.name(), Sort.REWRITE)));
            }
        }
    }

    private void changeBinary(BinaryTree tree) {
        String left = scope.typeOf(tree.getLeftOperand());
        Kind kind = tree.getKind();
        if (kind != Kind.PLUS || !scope.typeOf(tree).isEmpty()) {
            swapOperator(tree.getLeftOperand(), OPERATORS.getOrDefault(kind, List.of()));
        }
        if ((kind == Kind.EQUAL_TO || kind == Kind.NOT_EQUAL_TO) && left.equals("int")) {
            swapOperator(
                    tree.getLeftOperand(), kind == Kind.EQUAL_TO ? List.of("==", ">=", "<=") : List.of("!=", ">", "<"));
        } else if (kind == Kind.CONDITIONAL_AND || kind == Kind.CONDITIONAL_OR) {
            keepOnly(tree, tree.getLeftOperand(), tree.getRightOperand());
        } else if ((kind == Kind.MULTIPLY || kind == Kind.LEFT_SHIFT)
                && scope.typeOf(tree).equals("int")) {
            out.accept(source.replacing(tree, "(long) " + source.text(tree), Sort.ROOM));
        } else if (kind == Kind.REMAINDER) {
            String operands = source.text(tree.getLeftOperand()) + ", " + source.text(tree.getRightOperand());
            out.accept(source.replacing(tree, "Math.floorMod(" + operands + ")", Sort.REWRITE));
        }
    }

    private void changeUnary(UnaryTree tree) {
        String operand = source.text(tree.getExpression());
        List<String> others = switch (tree.getKind()) {
            case POSTFIX_INCREMENT -> List.of(operand + "--", "++" + operand);
            case POSTFIX_DECREMENT -> List.of(operand + "++", "--" + operand);
            case PREFIX_INCREMENT -> List.of("--" + operand, operand + "++");
            case PREFIX_DECREMENT -> List.of("++" + operand, operand + "--");
            case LOGICAL_COMPLEMENT, UNARY_MINUS -> List.of(operand);
            default -> List.of();
        };
        others.stream()
                .limit(standsAlone ? 1 : 2)
                .forEach(other -> out.accept(source.replacing(tree, other, Sort.ARITHMETIC)));
    }

    private void swapOperator(Tree leftOperand, List<String> operators) {
        operators.stream()
                .skip(1)
                .forEach(other ->
                        out.accept(source.replacingAfter(leftOperand, operators.get(0), other, Sort.ARITHMETIC)));
    }

    private void keepOnly(Tree tree, Tree... parts) {
        for (Tree part : parts) {
            out.accept(source.replacing(tree, source.text(part), Sort.REWRITE));
        }
    }
}
