package stringent.language.java.edit;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;
import stringent.language.Mutant;
import stringent.language.Mutant.Sort;

/**
 * Makes the slips of a source: comparisons, off-by-one, {@code while} to {@code if}, dropped statements and {@code long}
 * to {@code int}.
 */
final class Mutator extends TreeScanner<@Nullable Void, @Nullable Void> {
    static final String DROPPED = "/* dropped */";

    private record Swap(String from, String to) {}

    private static final Map<Kind, Swap> COMPARISONS = Map.of(
            Kind.LESS_THAN, new Swap("<", "<="),
            Kind.LESS_THAN_EQUAL, new Swap("<=", "<"),
            Kind.GREATER_THAN, new Swap(">", ">="),
            Kind.GREATER_THAN_EQUAL, new Swap(">=", ">"),
            Kind.EQUAL_TO, new Swap("==", "!="),
            Kind.NOT_EQUAL_TO, new Swap("!=", "=="));

    /** What makes a loop stop one step early, for the comparisons where a swap makes it stop late. */
    private static final Map<Kind, String> EARLY_STOPS = Map.of(Kind.LESS_THAN, " - 1", Kind.GREATER_THAN, " + 1");

    private static final Set<Kind> DROPPABLE = Set.of(Kind.EXPRESSION_STATEMENT, Kind.IF, Kind.BREAK, Kind.CONTINUE);

    private final ParsedSource source;
    /** A set, since the variables of "long a, b" share one type. */
    private final Set<Mutant> mutants = new LinkedHashSet<>();

    private Mutator(ParsedSource source) {
        this.source = source;
    }

    static List<Mutant> mutantsOf(ParsedSource source) {
        Mutator mutator = new Mutator(source);
        mutator.scan(source.unit(), null);
        return List.copyOf(mutator.mutants);
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
        Swap swap = COMPARISONS.get(tree.getKind());
        if (swap != null) {
            mutants.add(source.replacingAfter(tree.getLeftOperand(), swap.from(), swap.to(), Sort.BOUNDARY));
        }
        return super.visitBinary(tree, null);
    }

    @Override
    public @Nullable Void visitLiteral(LiteralTree tree, @Nullable Void unused) {
        if (tree.getValue() instanceof Integer value) {
            mutants.add(source.replacing(tree, String.valueOf(value + 1), Sort.BOUNDARY));
            // A start or an index of -1 would only crash, which measures nothing.
            if (value != 0) {
                mutants.add(source.replacing(tree, String.valueOf(value - 1), Sort.BOUNDARY));
            }
        } else if (tree.getValue() instanceof Long) {
            String text = source.text(tree);
            mutants.add(source.replacing(tree, text.substring(0, text.length() - 1), Sort.ROOM));
        }
        return null;
    }

    @Override
    public @Nullable Void visitPrimitiveType(PrimitiveTypeTree tree, @Nullable Void unused) {
        if (tree.getPrimitiveTypeKind() == TypeKind.LONG) {
            mutants.add(source.replacing(tree, "int", Sort.ROOM));
        }
        return null;
    }

    @Override
    public @Nullable Void visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
        mutants.add(source.replacing(source.start(tree), source.start(tree) + "while".length(), "if", Sort.BOUNDARY));
        stopEarly(tree.getCondition());
        return super.visitWhileLoop(tree, null);
    }

    @Override
    public @Nullable Void visitForLoop(ForLoopTree tree, @Nullable Void unused) {
        stopEarly(tree.getCondition());
        return super.visitForLoop(tree, null);
    }

    @Override
    public @Nullable Void visitBlock(BlockTree tree, @Nullable Void unused) {
        for (StatementTree statement : tree.getStatements()) {
            if (DROPPABLE.contains(statement.getKind())) {
                mutants.add(source.mutant(
                        source.start(statement), source.end(statement), DROPPED, "dropped", Sort.REWRITE));
            }
        }
        return super.visitBlock(tree, null);
    }

    private void stopEarly(@Nullable ExpressionTree condition) {
        if (condition instanceof ParenthesizedTree inner) {
            stopEarly(inner.getExpression());
        } else if (condition instanceof BinaryTree test && test.getKind() == Kind.CONDITIONAL_AND) {
            stopEarly(test.getLeftOperand());
            stopEarly(test.getRightOperand());
        } else if (condition instanceof BinaryTree test
                && EARLY_STOPS.containsKey(test.getKind())
                && !(test.getRightOperand() instanceof LiteralTree)) {
            int end = source.end(test);
            mutants.add(source.mutant(
                    end, end, EARLY_STOPS.getOrDefault(test.getKind(), ""), "stops early", Sort.BOUNDARY));
        }
    }
}
