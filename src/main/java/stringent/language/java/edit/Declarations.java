package stringent.language.java.edit;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a whole source says of its variables, by their names. It only spares mutants that would not compile. */
final class Declarations extends TreePathScanner<@Nullable Void, @Nullable Void> {
    /** A variable that begins as anything else, and is never set, is a constant. */
    private static final Set<String> USUAL_STARTS = Set.of("0", "1", "-1");

    private final ParsedSource source;
    private final Map<String, String> fieldTypes = new HashMap<>();
    private final Set<Tree> withoutValue = new HashSet<>();
    private final Map<String, TreeSet<Integer>> assignmentEnds = new HashMap<>();
    private final Set<String> inClosures = new HashSet<>();
    private final Set<String> grown = new HashSet<>();
    private final Map<String, TreeSet<Integer>> changes = new HashMap<>();
    private final Map<Tree, Integer> scopeEnds = new HashMap<>();
    private int closureDepth;

    Declarations(ParsedSource source) {
        this.source = source;
        scan(source.unit(), null);
    }

    /** Empty if no class of this source has such a field. */
    String typeOfField(String name) {
        return fieldTypes.getOrDefault(name, "");
    }

    boolean hasValueAt(VariableTree local, int offset) {
        int declared = source.end(local);
        Integer assigned = assignmentEnds
                .getOrDefault(local.getName().toString(), new TreeSet<>())
                .ceiling(declared);
        return declared <= offset && (!withoutValue.contains(local) || (assigned != null && assigned <= offset));
    }

    boolean isCaptured(VariableTree local) {
        return inClosures.contains(local.getName().toString());
    }

    /** Whether something is added to it or multiplies it, so that it may overflow. */
    boolean grows(VariableTree variable) {
        return grown.contains(variable.getName().toString());
    }

    /** Such a variable is a sign that a statement was forgotten. */
    boolean isIdle(VariableTree variable) {
        Tree value = variable.getInitializer();
        boolean beginsEmpty =
                (value instanceof LiteralTree start && USUAL_STARTS.contains(String.valueOf(start.getValue())))
                        || (value instanceof NewArrayTree array && array.getInitializers() == null)
                        || (value == null
                                && variable.getType() instanceof ArrayTypeTree
                                && fieldTypes.containsKey(variable.getName().toString()));
        Integer change = changes.getOrDefault(variable.getName().toString(), new TreeSet<>())
                .ceiling(source.end(variable));
        return beginsEmpty && (change == null || change > scopeEnds.getOrDefault(variable, Integer.MAX_VALUE));
    }

    /** Making an array does not count, and nor does setting an entry at a fixed place. */
    private void noteChange(ExpressionTree target, Tree change) {
        Tree changed = target instanceof ArrayAccessTree entry && !(entry.getIndex() instanceof LiteralTree)
                ? entry.getExpression()
                : target;
        if (!(change instanceof AssignmentTree assignment && assignment.getExpression() instanceof NewArrayTree)) {
            String name = changed instanceof MemberSelectTree field
                    ? field.getIdentifier().toString()
                    : changed.toString();
            changes.computeIfAbsent(name, none -> new TreeSet<>()).add(source.end(change));
        }
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
        if (tree.getKind().name().endsWith("CREMENT")) {
            noteChange(tree.getExpression(), tree);
        }
        return super.visitUnary(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        Tree parent = getCurrentPath().getParentPath().getLeaf();
        scopeEnds.put(tree, source.end(parent));
        if (parent instanceof ClassTree) {
            fieldTypes.put(tree.getName().toString(), String.valueOf(tree.getType()));
        } else if (parent instanceof BlockTree && tree.getInitializer() == null) {
            withoutValue.add(tree);
        }
        return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
        if (tree.getVariable() instanceof IdentifierTree target) {
            String name = target.getName().toString();
            assignmentEnds.computeIfAbsent(name, none -> new TreeSet<>()).add(source.end(tree));
            if (tree.getExpression() instanceof BinaryTree) {
                grown.add(name);
            }
        }
        noteChange(tree.getVariable(), tree);
        return super.visitAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree tree, @Nullable Void unused) {
        if (tree.getVariable() instanceof IdentifierTree target) {
            grown.add(target.getName().toString());
        }
        noteChange(tree.getVariable(), tree);
        return super.visitCompoundAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        if (closureDepth > 0) {
            inClosures.add(tree.getName().toString());
        }
        return null;
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
        closureDepth++;
        super.visitLambdaExpression(tree, null);
        closureDepth--;
        return null;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        int anonymous = tree.getSimpleName().isEmpty() ? 1 : 0;
        closureDepth += anonymous;
        super.visitClass(tree, null);
        closureDepth -= anonymous;
        return null;
    }
}
