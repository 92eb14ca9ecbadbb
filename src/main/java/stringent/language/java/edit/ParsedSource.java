package stringent.language.java.edit;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import stringent.files.UserError;
import stringent.language.Mutant;
import stringent.language.java.source.SourceText;

/** One source with its syntax tree, and the means to make mutants of it. Nothing of it is compiled or run here. */
final class ParsedSource {
    private final SourceText source;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;

    ParsedSource(SourceText source) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new UserError("Making mutants needs a JDK, and this Java has no compiler.");
        }
        JavaFileObject file = new SimpleJavaFileObject(URI.create("text:/Main.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source.text();
            }
        };
        List<String> options = List.of("-proc:none", "-XDallowStringFolding=false");
        JavacTask task = (JavacTask) compiler.getTask(null, null, note -> {}, options, null, List.of(file));
        this.source = source;
        this.positions = Trees.instance(task).getSourcePositions();
        try {
            this.unit = task.parse().iterator().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (IllegalStateException e) {
            // So javac reports that its stack ran out.
            throw new UserError(source.name() + " is nested too deeply to make mutants of.");
        }
    }

    String name() {
        return source.name();
    }

    String text() {
        return source.text();
    }

    CompilationUnitTree unit() {
        return unit;
    }

    String text(Tree tree) {
        return text().substring(start(tree), end(tree));
    }

    /** What the parser made up, such as the value of an enum's constant, has none. */
    boolean hasText(Tree tree) {
        return start(tree) >= 0 && end(tree) > start(tree);
    }

    int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    int lineOf(int offset) {
        return (int) unit.getLineMap().getLineNumber(offset);
    }

    Mutant replacing(Tree tree, String replacement, Mutant.Sort sort) {
        return replacing(start(tree), end(tree), replacement, sort);
    }

    Mutant replacing(int start, int end, String replacement, Mutant.Sort sort) {
        return mutant(start, end, replacement, text().substring(start, end) + " to " + replacement, sort);
    }

    /** The operator that follows an operand. */
    Mutant replacingAfter(Tree operand, String operator, String replacement, Mutant.Sort sort) {
        int start = text().indexOf(operator, end(operand));
        return replacing(start, start + operator.length(), replacement, sort);
    }

    Mutant mutant(int start, int end, String replacement, String change, Mutant.Sort sort) {
        int lineStart = text().lastIndexOf('\n', start - 1) + 1;
        int lineEnd = text().indexOf('\n', end);
        String changed = text().substring(lineStart, start)
                + replacement
                + text().substring(end, lineEnd < 0 ? text().length() : lineEnd);
        String place = lineOf(start) + ":" + (start - lineStart + 1);
        return new Mutant(
                name(),
                lineOf(start) + (sort.addsStatement() && end == lineEnd ? 1 : 0),
                place + " " + change,
                changed.lines().findFirst().orElse("").strip(),
                start,
                end,
                replacement,
                sort);
    }
}
