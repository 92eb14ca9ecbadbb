package stringent.language.java.edit;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree.Kind;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stringent.language.Mutant;
import stringent.language.Mutant.Sort;

/** The short statements that might be missing at one place in a block. */
final class MissingStatements {
    private static final int MOST_VARIABLES = 6;
    private static final int MOST_TABLES = 3;
    /** For a table that is set elsewhere too, and so is less likely to lack anything. */
    private static final int FEW = 3;

    private final ParsedSource source;
    private final Scope scope;
    private final TreePath path;
    private final int offset;
    private final Consumer<Mutant> out;
    private final List<String> names;

    MissingStatements(ParsedSource source, Declarations declarations, TreePath path, int offset, Consumer<Mutant> out) {
        this.source = source;
        this.scope = new Scope(source, declarations, path, offset);
        this.path = path;
        this.offset = offset;
        this.out = out;
        this.names = scope.ofType("int").stream()
                .limit(MOST_VARIABLES)
                .map(Scope.Declared::name)
                .toList();
    }

    void add() {
        List<Scope.Declared> numbers = Stream.concat(scope.ofType("int").stream(), scope.ofType("long").stream())
                .filter(variable -> variable.assignable() && (variable.idle() || names.contains(variable.name())))
                .toList();
        numbers.forEach(this::set);
        List<Scope.Declared> tables = Stream.concat(scope.ofType("int[]").stream(), scope.ofType("long[]").stream())
                .toList();
        tables.stream().filter(Scope.Declared::idle).limit(MOST_TABLES).forEach(this::fill);
        tables.stream().filter(table -> !table.idle()).limit(MOST_TABLES).forEach(this::complete);
        if (path.getLeaf() instanceof WhileLoopTree loop) {
            mismatches(loop.getCondition()).forEach(mismatch -> extendMatch(mismatch, numbers));
        }
    }

    private void set(Scope.Declared variable) {
        String name = variable.name();
        Sort sort = variable.idle() ? Sort.OMISSION : Sort.ADDITION;
        Stream.of("++", "--", " = 0").forEach(change -> add(name + change, sort));
        for (String other : names.stream().filter(other -> !other.equals(name)).toList()) {
            add("%s = %s".formatted(name, other), sort);
            if (variable.idle()) {
                add("%s += %s".formatted(name, other), sort);
                add("%1$s = Math.max(%1$s, %2$s)".formatted(name, other), sort);
            }
        }
    }

    private void fill(Scope.Declared table) {
        for (String index : names) {
            add("%s[%s]++".formatted(table.name(), index), Sort.OMISSION);
            names.forEach(value -> add("%s[%s] = %s".formatted(table.name(), index, value), Sort.OMISSION));
        }
    }

    private void complete(Scope.Declared table) {
        Stream.of("1", "-1").forEach(first -> add("%s[0] = %s".formatted(table.name(), first), Sort.ADDITION));
        List<String> nearest = names.stream().limit(FEW).toList();
        for (String index : nearest) {
            nearest.stream()
                    .filter(value -> !value.equals(index))
                    .forEach(value -> add("%s[%s] = %s".formatted(table.name(), index, value), Sort.ADDITION));
        }
    }

    /** A loop that falls back while two letters differ is followed by a step forward where they agree. */
    private void extendMatch(BinaryTree mismatch, List<Scope.Declared> numbers) {
        String match = source.text(mismatch.getLeftOperand()) + " == " + source.text(mismatch.getRightOperand());
        numbers.forEach(variable -> add("if (%s) %s++".formatted(match, variable.name()), Sort.OMISSION));
    }

    private static Stream<BinaryTree> mismatches(ExpressionTree condition) {
        if (condition instanceof ParenthesizedTree inner) {
            return mismatches(inner.getExpression());
        }
        if (!(condition instanceof BinaryTree test)) {
            return Stream.empty();
        }
        return test.getKind() == Kind.NOT_EQUAL_TO
                ? Stream.of(test)
                : Stream.concat(mismatches(test.getLeftOperand()), mismatches(test.getRightOperand()));
    }

    private void add(String statement, Sort sort) {
        out.accept(source.replacing(offset, offset, " " + statement + ";", sort));
    }
}
