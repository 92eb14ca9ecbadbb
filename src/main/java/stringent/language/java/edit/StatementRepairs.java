package stringent.language.java.edit;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import stringent.language.Mutant;
import stringent.language.Mutant.Sort;

/** The changes to one statement that might mend it, and the short statements that might be missing after it. */
final class StatementRepairs {
    private static final int MOST_TABLES = 3;
    private static final Set<Kind> JUMPS = Set.of(Kind.RETURN, Kind.BREAK, Kind.CONTINUE, Kind.THROW);

    private final ParsedSource source;
    private final Declarations declarations;
    private final TreePath path;
    private final Consumer<Mutant> out;

    StatementRepairs(ParsedSource source, Declarations declarations, TreePath path, Consumer<Mutant> out) {
        this.source = source;
        this.declarations = declarations;
        this.path = path;
        this.out = out;
    }

    void change(StatementTree tree) {
        Tree parent = path.getParentPath().getLeaf();
        if (tree instanceof IfTree choice) {
            repeat(choice);
        } else if (tree instanceof ExpressionStatementTree statement && !(parent instanceof ForLoopTree)) {
            fallBack(statement);
        } else if (tree instanceof BreakTree && source.text(tree).equals("break;")) {
            out.accept(source.replacing(tree, "continue;", Sort.ARITHMETIC));
        } else if (tree instanceof ContinueTree && source.text(tree).equals("continue;")) {
            out.accept(source.replacing(tree, "break;", Sort.ARITHMETIC));
        } else if (tree instanceof VariableTree variable
                && variable.getType() instanceof PrimitiveTypeTree type
                && source.hasText(type)
                && source.text(type).equals("int")
                && declarations.grows(variable)) {
            out.accept(source.replacing(type, "long", Sort.ROOM));
        }
        if (tree instanceof BlockTree block
                && !block.isStatic()
                && !(parent instanceof ClassTree)
                && !opensConstructor(parent)) {
            new MissingStatements(source, declarations, path, source.start(block) + 1, out).add();
        } else if (parent instanceof BlockTree && !JUMPS.contains(tree.getKind()) && isTerminated(tree)) {
            new MissingStatements(source, declarations, path, source.end(tree), out).add();
        }
    }

    /** Nothing may come before a call of another constructor. */
    private static boolean opensConstructor(Tree parent) {
        return parent instanceof MethodTree method && method.getReturnType() == null;
    }

    /** The first variable of "int a, b;" is not. */
    private boolean isTerminated(Tree statement) {
        char last = source.text().charAt(source.end(statement) - 1);
        return last == ';' || last == '}';
    }

    private void repeat(IfTree tree) {
        int start = source.start(tree);
        if (tree.getElseStatement() == null) {
            out.accept(source.replacing(start, start + "if".length(), "while", Sort.BOUNDARY));
        }
    }

    /** Where a length is reset or lowered, a table of borders or links may have been meant. */
    private void fallBack(ExpressionStatementTree statement) {
        ExpressionTree target = statement.getExpression() instanceof AssignmentTree assignment
                ? assignment.getVariable()
                : statement.getExpression() instanceof UnaryTree step
                                && source.text(step).contains("--")
                        ? step.getExpression()
                        : statement.getExpression();
        Scope scope = new Scope(source, declarations, path, source.start(statement));
        if (target instanceof IdentifierTree && scope.typeOf(target).equals("int")) {
            String name = source.text(target);
            for (Scope.Declared table :
                    scope.ofType("int[]").stream().limit(MOST_TABLES).toList()) {
                for (String index : List.of(name, name + " - 1")) {
                    out.accept(source.replacing(
                            statement, "%s = %s[%s];".formatted(name, table.name(), index), Sort.VARIABLE));
                }
            }
        }
    }
}
