package stringent.language.java.edit;

import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.language.Mutant;

/** The parts of a source that can be chosen among several versions while the program runs. */
final class Junctions extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /** One such part. A gap between statements is an empty statement. */
    record Junction(int start, int end, boolean isStatement) {
        boolean holds(Mutant mutant) {
            return start <= mutant.start() && mutant.end() <= end;
        }
    }

    /** Each mutant repeats its junction. */
    static final int MOST_CHARS = 4000;

    private final ParsedSource source;
    private final List<Junction> found = new ArrayList<>();

    Junctions(ParsedSource source) {
        this.source = source;
        scan(source.unit(), null);
        found.sort(Comparator.comparingInt(junction -> junction.end() - junction.start()));
    }

    /** The smallest around a mutant. A declaration cannot have versions, so a mutant of its type has none. */
    Optional<Junction> of(Mutant mutant) {
        if (mutant.sort().addsStatement()) {
            return Optional.of(new Junction(mutant.start(), mutant.end(), true));
        }
        return mutant.replacement().equals("long")
                ? Optional.empty()
                : found.stream().filter(junction -> junction.holds(mutant)).findFirst();
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        // What a pattern binds would not be known outside the choice.
        if (tree != null
                && getCurrentPath() != null
                && source.hasText(tree)
                && source.end(tree) - source.start(tree) <= MOST_CHARS
                && !source.text(tree).contains("instanceof")) {
            Tree parent = getCurrentPath().getLeaf();
            if (isStatement(tree, parent)) {
                found.add(new Junction(source.start(tree), source.end(tree), true));
            } else if (tree instanceof ExpressionTree expression && isValue(expression, parent)) {
                found.add(new Junction(source.start(tree), source.end(tree), false));
            }
        }
        return super.scan(tree, null);
    }

    private boolean isStatement(Tree tree, Tree parent) {
        return switch (tree.getKind()) {
            case IF, WHILE_LOOP, FOR_LOOP, BREAK, CONTINUE -> !(parent instanceof LabeledStatementTree);
            case EXPRESSION_STATEMENT ->
                source.text(tree).endsWith(";") && !source.text(tree).matches("(?s)(this|super)\\s*\\(.*");
            default -> false;
        };
    }

    /** Conditions, results and the values of variables. Their parts share their junction, and so need no known type. */
    private boolean isValue(ExpressionTree tree, Tree parent) {
        if (tree.getKind() == Tree.Kind.BOOLEAN_LITERAL
                && !(parent instanceof VariableTree || parent instanceof ReturnTree)) {
            return false;
        }
        Tree holder = parent instanceof ParenthesizedTree
                ? getCurrentPath().getParentPath().getLeaf()
                : parent;
        if (holder instanceof VariableTree variable) {
            return tree.equals(variable.getInitializer()) && !source.text(tree).startsWith("{");
        }
        boolean isCondition = parent instanceof ParenthesizedTree
                && (holder instanceof IfTree || holder instanceof WhileLoopTree || holder instanceof DoWhileLoopTree);
        return isCondition
                || parent instanceof ReturnTree
                || parent instanceof ForLoopTree
                || parent instanceof EnhancedForLoopTree;
    }
}
