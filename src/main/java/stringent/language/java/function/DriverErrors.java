package stringent.language.java.function;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.inside.CompileReply;
import stringent.language.CompileError;
import stringent.language.Diagnostic;
import stringent.language.Harness;
import stringent.language.JudgeFault;
import stringent.language.SourceFile;
import stringent.language.java.bytecode.DriverNeeds;
import stringent.language.java.source.SourceText;

/** Says what a problem's included code needs of a solution that does not fit it, and shows no line of that code. */
final class DriverErrors {
    /** The complaints that are about the solution's declaration, and quote nothing but that. */
    private static final String TELLING =
            ".*(non-static\\.cant\\.be\\.ref|report\\.access|unreported\\.exception|prob\\.found\\.req).*";

    private final Harness harness;
    private final Compilation javac;

    DriverErrors(Harness harness, Compilation javac) {
        this.harness = harness;
        this.javac = javac;
    }

    /** For an error in the included code. If that lacks nothing of a solution's, it is broken, and nobody is blamed. */
    RuntimeException misfit(
            CompileReply.Message error, IncludedFiles included, List<String> replaced, boolean forAuthor) {
        String text = included.texts().getOrDefault(error.file(), "");
        String complaint = error.text().strip().replaceAll("\\s*\\n\\s*", "; ").replaceAll(" +", " ");
        String inFull = "The included file %s, line %d: %s."
                .formatted(
                        included.realName(error.file()),
                        new SourceText("", text).lineOf(Math.max(0, Math.min(error.offset(), text.length()))),
                        complaint);
        Optional<String> needs = needs();
        if (needs.isEmpty()) {
            return new JudgeFault(inFull);
        }
        String message = "Your code does not fit what this problem calls. It needs:\n%s".formatted(needs.get());
        if (!replaced.isEmpty()) {
            message += "\nThe problem has its own %s, so yours was left out with all that is in it."
                    .formatted(String.join(", ", replaced));
        }
        if (forAuthor) {
            return new CompileError(message + "\n" + inFull);
        }
        return new CompileError(
                error.code().matches(TELLING)
                        ? message + "\n" + "The compiler says: %s.".formatted(complaint)
                        : message);
    }

    /** For a solution that declares a class of the included code again, most often because it is a whole program. */
    CompileError clash(Diagnostic duplicate) {
        String advice = needs().map(
                        "This problem brings a class of that name, so remove yours. What it needs is:\n%s"::formatted)
                .orElse("This problem brings a class of that name, so remove yours.");
        return new CompileError(duplicate.message() + ". " + advice, List.of(duplicate.withAdvice(advice)));
    }

    private Optional<String> needs() {
        Map<String, Set<String>> needs = harness.signature()
                .filter(unused -> harness.hasDriver())
                .map(signature -> Map.of("Solution", Set.of(signature.declared())))
                .or(() -> harness.models().stream()
                        .map(this::neededOf)
                        .filter(found -> !found.isEmpty())
                        .findFirst())
                .orElseGet(() -> new StubProbe(
                                new IncludedFiles(harness.included(), List.of(), Set.of()).texts(), javac)
                        .needs());
        return Optional.of(needs.entrySet().stream()
                        .map(type -> type.getValue().stream()
                                .map(member -> " " + member + ";")
                                .collect(Collectors.joining("", "class " + type.getKey() + " {", " }")))
                        .collect(Collectors.joining("\n")))
                .filter(text -> !text.isEmpty())
                .map(text -> text.contains(StubProbe.UNKNOWN)
                        ? text + "\nSee the statement for the types left open."
                        : text);
    }

    private Map<String, Set<String>> neededOf(List<SourceFile> model) {
        Map<String, SourceText> sources = new LinkedHashMap<>();
        model.stream().map(SourceText::of).forEach(source -> sources.put(source.name(), source));
        Assembly built = new Assembly(harness, sources, javac);
        return DriverNeeds.of(built.classes(), built.includedClasses());
    }
}
