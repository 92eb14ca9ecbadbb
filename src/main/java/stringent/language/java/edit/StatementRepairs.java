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
import java.util.stream.Stream;
import stringent.language.Mutant;
import stringent.language.Mutant.Sort;

/** The changes to one statement that might mend it, and the short statements that might be missing after it. */
final class StatementRepairs {
    private static final int MOST_VARIABLES = 6;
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
            addAt(source.start(block) + 1);
        } else if (parent instanceof BlockTree && !JUMPS.contains(tree.getKind()) && isTerminated(tree)) {
            addAt(source.end(tree));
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

    private void addAt(int offset) {
        Scope scope = new Scope(source, declarations, path, offset);
        List<Scope.Declared> numbers =
                scope.ofType("int").stream().limit(MOST_VARIABLES).toList();
        List<String> names = numbers.stream().map(Scope.Declared::name).toList();
        for (Scope.Declared variable :
                numbers.stream().filter(Scope.Declared::assignable).toList()) {
            Sort sort = variable.idle() ? Sort.OMISSION : Sort.ADDITION;
            List<String> others = names.stream()
                    .filter(other -> !other.equals(variable.name()))
                    .toList();
            Stream.of("++", "--", " = 0").forEach(change -> add(offset, variable.name() + change, sort));
            for (String other : others) {
                add(offset, "%s = %s".formatted(variable.name(), other), sort);
                if (variable.idle()) {
                    add(offset, "%s += %s".formatted(variable.name(), other), sort);
                    add(offset, "%1$s = Math.max(%1$s, %2$s)".formatted(variable.name(), other), sort);
                }
            }
        }
        for (Scope.Declared table : scope.ofType("int[]").stream()
                .filter(Scope.Declared::idle)
                .limit(MOST_TABLES)
                .toList()) {
            for (String index : names) {
                add(offset, "%s[%s]++".formatted(table.name(), index), Sort.OMISSION);
                names.forEach(value -> add(offset, "%s[%s] = %s".formatted(table.name(), index, value), Sort.OMISSION));
            }
        }
    }

    private void add(int offset, String statement, Sort sort) {
        out.accept(source.replacing(offset, offset, " " + statement + ";", sort));
    }
}
