package stringent.language.java.edit;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import stringent.language.Mutant;

/** Walks a source, and has each part of the wanted lines changed in the ways that might mend it. */
final class Repairs extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /** Far more than can be tried. A longer list would only cost memory. */
    private static final int MOST = 20_000;

    private final ParsedSource source;
    private final Declarations declarations;
    private final IntPredicate wanted;
    private final Set<Mutant> mutants = new LinkedHashSet<>();

    private Repairs(ParsedSource source, IntPredicate wanted) {
        this.source = source;
        this.declarations = new Declarations(source);
        this.wanted = wanted;
    }

    static List<Mutant> of(ParsedSource source, IntPredicate wantedLines) {
        Repairs repairs = new Repairs(source, wantedLines);
        // Narrowing a number mends nothing.
        Mutator.mutantsOf(source).stream()
                .filter(slip -> slip.sort() != Mutant.Sort.ROOM && wantedLines.test(slip.line()))
                .forEach(repairs.mutants::add);
        repairs.scan(source.unit(), null);
        return List.copyOf(repairs.mutants);
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree == null || mutants.size() >= MOST) {
            return null;
        }
        if (getCurrentPath() != null && source.hasText(tree) && isWanted(tree)) {
            change(new TreePath(getCurrentPath(), tree));
        }
        return super.scan(tree, null);
    }

    /** A constant's line never runs, and an expression of several lines may be counted under its first. */
    private boolean isWanted(Tree tree) {
        for (Tree around : new TreePath(getCurrentPath(), tree)) {
            if (wanted.test(source.lineOf(Math.max(0, source.start(around))))) {
                return true;
            }
            if (around instanceof StatementTree) {
                return around instanceof VariableTree || around instanceof BlockTree;
            }
        }
        return false;
    }

    private void change(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof ExpressionTree expression
                && source.end(tree) - source.start(tree) <= Junctions.MOST_CHARS) {
            Scope scope = new Scope(source, declarations, path, source.start(tree));
            new ExpressionRepairs(source, scope, path, mutants::add).change(expression);
        } else if (tree instanceof StatementTree statement) {
            new StatementRepairs(source, declarations, path, mutants::add).change(statement);
        }
    }
}
