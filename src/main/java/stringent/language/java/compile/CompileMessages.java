package stringent.language.java.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stringent.inside.CompileReply;
import stringent.language.CompileError;
import stringent.language.Diagnostic;
import stringent.language.java.source.SourceText;

/** Puts the compiler's errors at their lines, and says in plain words what they are about. */
public final class CompileMessages {
    private static final Pattern IMPORT = Pattern.compile("\\s*import\\s+(?:static\\s+)?([\\w.]+)\\.(\\w+|\\*)\\s*;.*");

    private CompileMessages() {}

    public static CompileError describe(List<CompileReply.Message> errors, Map<String, SourceText> sources, int jdk) {
        Set<String> advised = new HashSet<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (CompileReply.Message error : errors) {
            diagnostics.add(diagnose(error, sources.get(error.file()), jdk, advised));
        }
        return of(diagnostics);
    }

    /** Its message is the first of them. */
    public static CompileError of(List<Diagnostic> diagnostics) {
        return new CompileError(inOneLine(diagnostics.get(0)), diagnostics);
    }

    private static Diagnostic diagnose(
            CompileReply.Message error, @Nullable SourceText source, int jdk, Set<String> advised) {
        if (source == null || error.offset() < 0) {
            return new Diagnostic(source == null ? error.file() : source.name(), 0, 0, error.text(), "", "");
        }
        int offset = Math.min(error.offset(), source.text().length());
        int line = source.lineOf(offset);
        String sourceLine = source.line(line);
        String advice = StrayCharacters.advice(error, source, offset)
                .orElseGet(() -> advice(error, sourceLine, source.text(), jdk));
        return new Diagnostic(
                source.name(),
                line,
                source.columnOf(offset),
                error.text(),
                sourceLine,
                advised.add(advice) ? advice : "");
    }

    private static String inOneLine(Diagnostic error) {
        String where = error.line() == 0 ? "" : error.file() + ", line " + error.line() + ": ";
        String what = error.message().strip().replaceAll("\\s*\\n\\s*", "; ").replaceAll(" +", " ");
        return (where + what + (what.endsWith(".") ? " " : ". ") + error.advice()).strip();
    }

    private static String advice(CompileReply.Message error, String sourceLine, String text, int jdk) {
        String code = error.code();
        Matcher imported = IMPORT.matcher(sourceLine);
        if (imported.matches() && code.matches(".*(doesnt\\.exist|cant\\.resolve|not\\.visible).*")) {
            boolean unused = Pattern.compile("\\b" + Pattern.quote(imported.group(2)) + "\\b")
                            .matcher(text)
                            .results()
                            .count()
                    == 1;
            if (!unused && imported.group(1).startsWith("java.") && !code.contains("not.visible")) {
                return "Java " + jdk + " has nothing of that name. Check its spelling, capitals included.";
            }
            return unused
                    ? "The import is unused; an IDE may have added it. Delete that line."
                    : "Only the standard library of Java " + jdk + " can be imported. If an IDE added this import and"
                            + " it is unused, delete that line.";
        }
        if (code.endsWith("expected4") && sourceLine.contains("main(")) {
            return "In Java " + jdk + ", every method must be inside a class.";
        }
        return "";
    }
}
